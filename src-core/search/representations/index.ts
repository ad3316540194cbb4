import { InputError } from '../../input-error';
import { listWords, quote } from '../../text';
import { activityList } from './activity-list';
import { priorityRule } from './priority-rule';
import { randomKey } from './random-key';
import type { RepresentationKind } from './representation';
import { scheduleScheme } from './schedule-scheme';
import { shiftVector } from './shift-vector';

/** In the chapter's order. */
export const REPRESENTATIONS: readonly RepresentationKind[] = [
  activityList,
  randomKey,
  priorityRule,
  shiftVector,
  scheduleScheme,
];

export function findRepresentation(id: string): RepresentationKind {
  const kind = REPRESENTATIONS.find((candidate) => candidate.id === id);
  if (kind) return kind;
  const known = listWords(REPRESENTATIONS.map((candidate) => candidate.id));
  throw new InputError(`There is no representation ${quote(id)}. There are ${known}.`);
}
