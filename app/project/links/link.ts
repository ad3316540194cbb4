import { restoreDraft, storeDraft } from '@core/formats/restore';
import { InputError } from '@core/input-error';
import { memoize } from '@core/memo';
import type { Draft } from '@core/project/draft';
import { DAMAGED_LINK, pack, unpack } from './pack';

const LINK_VERSION = 1;

/** Every current browser keeps a URL of this length. */
export const MAX_LINK_CHARACTERS = 65_000;

/** Written in place of a project that is too large for a link. */
const LEFT_OUT = 'too-large';

export type Settings = Readonly<Record<string, unknown>>;

export interface Link {
  readonly view: string;
  readonly settings: Settings;
  /** Absent when it was too large for the link. */
  readonly draft?: Draft;
  /** What was left out of its project. */
  readonly notes?: readonly string[];
}

/** The part of a link that all views share. */
export interface LinkBody {
  readonly text: string;
  readonly holdsProject: boolean;
}

// The project is compressed separately from the settings, so that stepping does not compress it again.
const packDraft = memoize((draft: Draft) => pack(storeDraft(draft)));

export async function writeBody(draft: Draft, settings: Settings): Promise<LinkBody> {
  const [packedSettings, project] = await Promise.all([pack(settings), packDraft(draft)]);
  const holdsProject = packedSettings.length + project.length <= MAX_LINK_CHARACTERS;
  return { text: `${packedSettings}/${holdsProject ? project : LEFT_OUT}`, holdsProject };
}

/** Builds `#v1/view/settings/project`. The project comes last, so a truncated link always fails its checksum. */
export const fragmentOf = (view: string, body?: LinkBody) =>
  body ? `#v${LINK_VERSION}/${view}/${body.text}` : `#${view}`;

export const isLink = (fragment: string) => /^#v\d/.test(fragment);

/** A link copied out of a sentence may bring its punctuation. */
export const withoutPunctuation = (fragment: string) => fragment.replace(/[.,;:!?)\]]{1,4}$/, '');

export async function readLink(fragment: string): Promise<Link> {
  const [version, view, settings, project] = withoutPunctuation(fragment).split('/');
  if (Number(version.slice(2)) > LINK_VERSION) {
    throw new InputError('The link was made by a newer Makespan Lab. Reload the page, then open the link again.');
  }
  if (!project) throw new InputError(DAMAGED_LINK);
  const notes: string[] = [];
  const draft = project === LEFT_OUT ? undefined : await readProjectPart(project, (note) => notes.push(note));
  return { view, settings: Object(await unpack(settings)), draft, notes };
}

async function readProjectPart(packed: string, onNote: (note: string) => void): Promise<Draft> {
  const draft = restoreDraft(await unpack(packed), onNote);
  const ids = new Set(draft.activities.map(({ id }) => id));
  // Only a link that another program made needs the reader of "A SS+1", so it is loaded on demand.
  if (draft.activities.every(({ predecessors }) => predecessors.every((id) => ids.has(id)))) return draft;
  return (await import('@core/formats/written-links')).withWrittenLinks(draft);
}
