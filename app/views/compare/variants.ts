import { messageOf } from '@core/input-error';
import { memoize } from '@core/memo';
import type { Project } from '@core/project/model';
import { indexById } from '@core/project/project';
import { applyChanges, type Change, isInEffect, resourceOf } from '@core/project/variant';
import { formatNumber, plural, shorten } from '@core/text';

export interface Variant {
  /** The open project itself, if there is no change or there is a fault. */
  readonly project: Project;
  /** Why the changes give no valid project. */
  readonly fault?: string;
}

const MAX_CACHED = 8;
const cacheOf = memoize((_: Project) => new Map<string, Variant>());

/** The same changes give the same object, so that the sides share a variant's optimum and nothing runs twice. */
export function variantOf(project: Project, changes: readonly Change[] = []): Variant {
  const cache = cacheOf(project);
  const effective = changes.filter((change) => change.kind === 'arc' || !isInEffect(project, change));
  const key = JSON.stringify(effective.map((change) => JSON.stringify(change, Object.keys(change).sort())).sort());
  const variant = cache.get(key) ?? tryChanges(project, effective);
  // A map keeps the order of insertion, so the first key is the one used longest ago.
  cache.delete(key);
  cache.set(key, variant);
  if (cache.size > MAX_CACHED) cache.delete([...cache.keys()][0]);
  return variant;
}

function tryChanges(project: Project, changes: readonly Change[]): Variant {
  try {
    return { project: applyChanges(project, changes) };
  } catch (error) {
    return { project, fault: messageOf(error) };
  }
}

/** Such as "Gardeners at capacity 5 instead of 4". */
export function changeLabel(project: Project, change: Change): string {
  const name = (text: string) => shorten(text, 24);
  const amount = (value: number, before = value) =>
    formatNumber(value) + (before === value ? '' : ` instead of ${formatNumber(before)}`);
  if (change.kind === 'arc')
    return `arc ${name(change.from)} → ${name(change.to)} ${change.present ? 'added' : 'removed'}`;
  if (change.kind === 'capacity') {
    const before = project.resources[resourceOf(project, change)]?.capacity;
    return `${name(change.resource)} at capacity ${amount(change.capacity, before)}`;
  }
  const before = project.activities[indexById(project).get(change.id) ?? -1]?.duration;
  return `activity ${name(change.id)} takes ${amount(change.duration, before)}`;
}

const MAX_LABELS = 2;

export function variantLabel(project: Project, changes: readonly Change[]): string {
  const labels = changes.slice(0, MAX_LABELS).map((change) => changeLabel(project, change));
  return (
    labels.join(', ') + (changes.length > MAX_LABELS ? `, ${plural(changes.length - MAX_LABELS, 'more change')}` : '')
  );
}
