import type { ReadOptions } from '@core/formats/format';
import { readProject } from '@core/formats/read';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { toProjectData } from '@core/project/project';
import { timeInUnits } from '@core/project/ticks';
import { instanceChecksum } from '@core/study/provenance';
import type { Skipped } from '../skipped';

/** What the output needs of an instance, so that `merge` does without its file. */
export interface InstanceFacts extends Pick<Project, 'ticks'> {
  readonly file: string;
  readonly checksum: string;
  /** In the file's unit. */
  readonly criticalPath: number;
  readonly notes: readonly string[];
  /** The id, the name and the duration in ticks. */
  readonly activities: readonly (readonly [string, string, number])[];
}

export type InstanceOrSkipped = InstanceFacts | Skipped;

export interface InstanceFile {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly options: ReadOptions;
}

export async function readInstance({ file, bytes, options }: InstanceFile) {
  const notes: string[] = [];
  const project = await readProject(bytes, file, { ...options, onNote: (note) => notes.push(note) });
  const facts: InstanceFacts = {
    file,
    checksum: instanceChecksum(toProjectData(project)),
    criticalPath: timeInUnits(project, criticalPath(project).length),
    notes,
    ticks: project.ticks,
    activities: project.activities.map(({ id, name, duration }) => [id, name, duration]),
  };
  return { project, facts };
}
