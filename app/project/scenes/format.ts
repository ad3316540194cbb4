import { checkJsonSize } from '@core/formats/json-size';
import { restoreDraft } from '@core/formats/restore';
import { InputError, messageOf } from '@core/input-error';
import { LIMITS } from '@core/limits';
import type { Draft } from '@core/project/draft';
import { formatNumber, quote } from '@core/text';
import * as v from 'valibot';
import type { Settings } from '../links/link';
import { countSchema } from '../links/linked-stores';
import { draftText } from '../saving/record';
import { SCENES_FORMAT } from './recognise';

const VERSION = 1;
export const MAX_SCENES = 200;
export const MAX_NAME = 80;
/** Two lines in the bar above a wide slide. */
export const MAX_CAPTION = 120;
/** Scenes share localStorage with unsaved edits, so they must not fill it. */
const MAX_CHARACTERS = 1_000_000;

export interface Scene {
  readonly id: string;
  readonly name: string;
  readonly caption: string;
  readonly view: string;
  readonly settings: Settings;
  readonly draft: Draft;
  /** The step at which the scene opens, if its view has steps. */
  readonly step?: number;
  /** Whether the clicker steps through the run before it goes on to the next scene. */
  readonly stepping: boolean;
}

const textUpTo = (length: number) =>
  v.pipe(v.string('must be text'), v.maxLength(length, `must have at most ${length} characters`));

const scenesSchema = v.object(
  {
    format: v.literal(SCENES_FORMAT, `must be "${SCENES_FORMAT}"`),
    version: v.literal(VERSION, `must be ${VERSION}`),
    projects: v.array(v.unknown(), 'must be a list'),
    scenes: v.array(
      v.object(
        {
          id: textUpTo(MAX_NAME),
          name: textUpTo(MAX_NAME),
          caption: textUpTo(MAX_CAPTION),
          view: textUpTo(MAX_NAME),
          settings: v.record(v.string(), v.unknown(), 'must be an object'),
          project: v.message(countSchema, 'must be a whole number'),
          step: v.optional(v.message(countSchema, 'must be a whole number')),
          stepping: v.boolean('must be true or false'),
        },
        'must be an object',
      ),
      'must be a list',
    ),
  },
  'must be an object',
);

function checkSize(sceneCount: number, characters: number): void {
  if (sceneCount > MAX_SCENES)
    throw new InputError(`That makes ${formatNumber(sceneCount)} scenes; the limit is ${MAX_SCENES}.`);
  if (characters > MAX_CHARACTERS) {
    throw new InputError(
      `The scenes and their projects take ${formatNumber(characters)} characters; the limit is ${formatNumber(MAX_CHARACTERS)}.`,
    );
  }
}

/** The form that files, links and browser storage hold. A project that several scenes show is stored once. */
export function storeScenes(scenes: readonly Scene[]) {
  const texts = scenes.map(({ draft }) => draftText(draft));
  const projects = [...new Set(texts)];
  const stored = {
    format: SCENES_FORMAT,
    version: VERSION,
    projects: projects.map((text): unknown => JSON.parse(text)),
    scenes: scenes.map(({ draft: _, ...scene }, index) => ({ ...scene, project: projects.indexOf(texts[index]) })),
  };
  checkSize(scenes.length, JSON.stringify(stored).length);
  return stored;
}

/** Throws an InputError that names the place and the cause. */
export function restoreScenes(data: unknown): Scene[] {
  const { version } = Object(data);
  if (typeof version === 'number' && version > VERSION) {
    throw new InputError(
      `The scenes were saved by a newer Makespan Lab, in format version ${version}. This one reads up to version ${VERSION}.`,
    );
  }
  const { success, output, issues } = v.safeParse(scenesSchema, data, { abortEarly: true });
  if (!success) {
    const [issue] = issues;
    const place = v.getDotPath(issue)?.replace(/\.(\d+)/, '[$1]') ?? 'The content';
    throw new InputError(`${place} ${issue.input === undefined ? 'is missing' : issue.message}.`);
  }
  checkSize(output.scenes.length, JSON.stringify(data).length);
  const drafts = output.projects.map((project, index) => {
    try {
      return restoreDraft(project);
    } catch (error) {
      throw new InputError(`projects[${index}]: ${messageOf(error)}`);
    }
  });
  return output.scenes.map(({ project, ...scene }, index, all) => {
    if (!drafts[project]) throw new InputError(`scenes[${index}] shows projects[${project}], which is missing.`);
    if (all.findIndex(({ id }) => id === scene.id) < index) throw new InputError(`scenes[${index}].id is used twice.`);
    return { ...scene, draft: drafts[project] };
  });
}

/** Like `restoreScenes`, but a damaged scene goes to `onFault` and the others are kept. */
export function salvageScenes(data: unknown, onFault: (fault: string) => void): Scene[] {
  const { projects, scenes, ...header } = Object(data);
  if (header.version !== VERSION || !Array.isArray(scenes) || scenes.length > MAX_SCENES) return restoreScenes(data);
  return scenes.flatMap((scene, index) => {
    try {
      return restoreScenes({ ...header, projects: [projects[scene.project]], scenes: [{ ...scene, project: 0 }] });
    } catch {
      const name = typeof scene?.name === 'string' ? ` (${quote(scene.name)})` : '';
      onFault(`Scene ${index + 1}${name} is damaged, or from a newer Makespan Lab.`);
      return [];
    }
  });
}

export async function readScenesFile(file: File): Promise<Scene[]> {
  try {
    if (file.size > LIMITS.fileBytes)
      throw new InputError(`The file is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
    const text = await file.text();
    checkJsonSize(text);
    return restoreScenes(JSON.parse(text));
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'The file is damaged or was cut short.' : messageOf(error);
    throw new InputError(`${file.name}: ${cause}`);
  }
}
