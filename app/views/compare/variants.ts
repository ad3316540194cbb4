import { messageOf } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { memoize } from '@core/memo';
import { maxOf } from '@core/numbers';
import { finestTicks, inTicks } from '@core/project/finer-ticks';
import { linkLabel } from '@core/project/links';
import type { Link, Project } from '@core/project/model';
import { indexById } from '@core/project/project';
import { amountInUnits, timeInUnits } from '@core/project/ticks';
import { applyChanges, type Change, isInEffect, resourceOf } from '@core/project/variant';
import { formatExact, listWords, plural, shorten } from '@core/text';

export interface Variant {
  /** The open project itself, if there is no change or there is a fault. */
  readonly project: Project;
  /** Why the changes give no valid project. */
  readonly fault?: string;
}

const MAX_CACHED = 8;
const cacheOf = memoize((_: Project) => new Map<string, Variant>());

const refinementsOf = memoize((_: Project) => new Map<string, Project>());

/** The open project in ticks that hold both sides' changes, so that the sides share one time scale. */
export function inSharedTicks(open: Project, sides: readonly { changes?: readonly Change[] }[]): Project {
  const ticks = finestTicks(sides.map(({ changes }) => cachedVariant(open, changes).project));
  const key = JSON.stringify(ticks);
  const refinements = refinementsOf(open);
  const refined = refinements.get(key) ?? inTicks(open, ticks);
  if (refinements.size >= MAX_CACHED && !refinements.has(key)) refinements.clear();
  refinements.set(key, refined);
  const fits = (project: Project) =>
    project.resources.every(({ capacity }) => capacity <= LIMITS.capacity) &&
    project.activities.every(
      ({ duration, release = 0, links = [] }) =>
        maxOf(links, ({ lag }) => Math.abs(lag), Math.max(duration, release)) <= LIMITS.duration,
    );
  return refined === open ||
    (Number.isFinite(ticks.time * ticks.amount) &&
      sides.every(({ changes }) => fits(cachedVariant(refined, changes).project)))
    ? refined
    : open;
}

const TOO_FINE = 'The fractions of the two sides and the project are too fine for one scale. Round them.';

/** `project` must come from `inSharedTicks`, unless the changes bring no finer fractions. */
export function variantOf(project: Project, changes?: readonly Change[]): Variant {
  const variant = cachedVariant(project, changes);
  const { ticks } = variant.project;
  return ticks?.time === project.ticks?.time && ticks?.amount === project.ticks?.amount
    ? variant
    : { project, fault: TOO_FINE };
}

/** The same changes give the same object, so that the sides share a variant's optimum and nothing runs twice. */
function cachedVariant(project: Project, changes: readonly Change[] = []): Variant {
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
    formatExact(value) + (before === value ? '' : ` instead of ${formatExact(before)}`);
  if (change.kind === 'arc' && change.link)
    return `link ${name(change.from)} → ${name(change.to)} is ${linkLabel(change.link.type, change.link.lag) || 'FS'}`;
  if (change.kind === 'arc')
    return `arc ${name(change.from)} → ${name(change.to)} ${change.present ? 'added' : 'removed'}`;
  if (change.kind === 'capacity') {
    const before = project.resources[resourceOf(project, change)]?.capacity;
    return `${name(change.resource)} at capacity ${amount(change.capacity, before && amountInUnits(project, before))}`;
  }
  const before = project.activities[indexById(project).get(change.id) ?? -1]?.duration;
  return `activity ${name(change.id)} takes ${amount(change.duration, before && timeInUnits(project, before))}`;
}

/** Such as "SS+1 and FF". Empty without links. */
export const linksLabel = (project: Project, links: readonly Link[]) =>
  listWords(links.map(({ type, lag }) => linkLabel(type, timeInUnits(project, lag)) || 'FS'));

const MAX_LABELS = 2;

export function variantLabel(project: Project, changes: readonly Change[]): string {
  const labels = changes.slice(0, MAX_LABELS).map((change) => changeLabel(project, change));
  return (
    labels.join(', ') + (changes.length > MAX_LABELS ? `, ${plural(changes.length - MAX_LABELS, 'more change')}` : '')
  );
}
