import { restoreDraft, storeDraft } from '@core/formats/restore';
import { InputError } from '@core/input-error';
import type { Draft } from '@core/project/draft';
import * as v from 'valibot';

/**
 * Identifies a version of a project. `writer` is a random id for one opening of it in one tab, and `edit` counts that
 * writer's edits.
 */
const revisionSchema = v.object({ writer: v.string(), edit: v.number() });
const recordSchema = v.object({ revision: revisionSchema, savedAt: v.number(), project: v.unknown() });

/** `id` is the key of a project's record. `spareId` is the key to use instead after a conflict. */
export const recordKeysSchema = v.object({ id: v.string(), spareId: v.string() });

/** A record on its way into storage. `base` is the revision that it was edited from. */
export const saveSchema = v.object({
  ...recordSchema.entries,
  ...recordKeysSchema.entries,
  base: v.optional(revisionSchema),
});

export type Revision = v.InferOutput<typeof revisionSchema>;
export type RecordKeys = v.InferOutput<typeof recordKeysSchema>;
export type Save = v.InferOutput<typeof saveSchema>;

export interface SavedProject {
  readonly id: string;
  readonly draft: Draft;
  readonly savedAt: number;
  readonly revision: Revision;
}

/** `crypto.randomUUID` is missing on plain http, as on a classroom's network. */
export const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

export const copyName = (name: string) => `${name} (copy)`;

export const draftText = (draft: Draft) => JSON.stringify(storeDraft(draft));

export const recordOf = ({ revision, savedAt, project }: Save) => ({ revision, savedAt, project });

/** Throws an InputError for a damaged record. */
export function readRecord(id: string, raw: unknown): SavedProject {
  if (!v.is(recordSchema, raw)) throw new InputError('The record does not have the form of a saved project.');
  return { id, draft: restoreDraft(raw.project), savedAt: raw.savedAt, revision: raw.revision };
}

/**
 * Compares `save` with `raw`, the record stored under its key. `held` means that the record already holds this save or
 * a later one, and `taken` that writing would overwrite someone else's changes.
 */
export function checkSave(save: Save, raw: unknown): 'write' | 'held' | 'taken' {
  if (raw === undefined) return 'write';
  let stored: SavedProject;
  try {
    stored = readRecord(save.id, raw);
  } catch {
    return 'taken';
  }
  const { writer, edit } = stored.revision;
  if (writer === save.revision.writer) return edit < save.revision.edit ? 'write' : 'held';
  if (writer === save.base?.writer && edit === save.base.edit) return 'write';
  return draftText(stored.draft) === JSON.stringify(save.project) ? 'held' : 'taken';
}
