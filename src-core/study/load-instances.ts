import { type ArchivedFile, checkArchiveSize, isArchiveName, naturalOrder, readArchive } from '../formats/archive';
import { checkFileSize, readProject } from '../formats/read';
import { isInputError, messageOf } from '../input-error';
import { criticalPath } from '../project/critical-path';
import { generateProject } from '../project/generator/generate';
import { indicators } from '../project/indicators';
import { featuresOf } from '../project/links';
import type { Project } from '../project/model';
import { toProjectData } from '../project/project';
import { timeInUnits } from '../project/ticks';
import { type BoundsList, isBoundsFile, readBounds } from './bounds';
import { type Design, designProjects } from './design';
import type { StudyInstance } from './study';

export interface PickedFile {
  /** Relative to the chosen folder, with forward slashes. */
  readonly path: string;
  readonly content: Blob;
}

export interface LoadedInstance {
  readonly instance: StudyInstance;
  /** The project's data as JSON, which is cheap to keep, store and send to a worker. */
  readonly source: string;
  /** The file, folder or archive that the user chose it with. */
  readonly origin?: string;
  /** Set if the project has links, release times or fractions, which a study of version 1 cannot hold. */
  readonly needsVersion2?: true;
}

export interface LoadedFiles {
  readonly members: readonly LoadedInstance[];
  readonly lists: readonly BoundsList[];
  /** For each file that cannot be used, its name and the reason. */
  readonly skipped: readonly string[];
  /** What was assumed or left out in the files that were read, each note after its file's name. */
  readonly notes?: readonly string[];
}

function loadedInstance(name: string, project: Project): LoadedInstance {
  const activities = project.activities.length;
  return {
    instance: {
      name,
      activities,
      criticalPath: timeInUnits(project, criticalPath(project).length),
      ...indicators(project),
    },
    source: JSON.stringify(toProjectData(project)),
    ...(Object.values(featuresOf(project)).some(Boolean) && { needsVersion2: true }),
  };
}

export function generateSet(design: Design): LoadedInstance[] {
  return designProjects(design).map(({ name, settings }) =>
    loadedInstance(name, { ...generateProject(settings), name }),
  );
}

/** Reads files and zip archives as projects or lists of bounds, and notes those it skips. Names may repeat. */
export async function loadFiles(picked: readonly PickedFile[]): Promise<LoadedFiles> {
  const members: LoadedInstance[] = [];
  const lists: BoundsList[] = [];
  const skipped: string[] = [];
  const notes: string[] = [];
  const skip = (path: string, error: unknown) =>
    skipped.push(isInputError(error) ? error.message : `${path}: The file cannot be read. ${messageOf(error)}`);
  for (const one of picked.toSorted((a, b) => naturalOrder(a.path, b.path))) {
    const files = await filesIn(one).catch((error) => void skip(one.path, error));
    for (const { file, load } of files ?? []) {
      try {
        const bytes = await load();
        if (isBoundsFile(bytes)) lists.push(readBounds(bytes, file));
        else {
          const ofFile: string[] = [];
          const project = await readProject(bytes, file, { onNote: (note) => ofFile.push(`${file}: ${note}`) });
          const name = file.slice(file.lastIndexOf('/') + 1);
          members.push({ ...loadedInstance(name, project), origin: one.path.split('/')[0] });
          for (const note of ofFile) notes.push(note);
        }
      } catch (error) {
        skip(file, error);
      }
    }
  }
  return { members, lists, skipped, ...(notes.length > 0 && { notes }) };
}

async function filesIn({ path, content }: PickedFile): Promise<ArchivedFile[]> {
  const load = async () => new Uint8Array(await content.arrayBuffer());
  if (!isArchiveName(path)) {
    checkFileSize(content.size, path);
    return [{ file: path, load }];
  }
  checkArchiveSize(path, content.size);
  return readArchive(path, await load());
}
