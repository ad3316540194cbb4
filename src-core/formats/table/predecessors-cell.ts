import { memoize } from '../../memo';
import type { Amount, DraftActivity, DraftLink } from '../../project/draft';
import { isPlainLink, linkLabel, statedLinks } from '../../project/links';
import { exactly } from '../../project/ticks';
import { asDecimal, inQuotes, joinPredecessors, parseAmount, parseNumber } from './cells';
import { LinkReader } from './links';

/** What a predecessors cell holds. `links` is absent if all links are finish-to-start without a lag. */
export type Predecessors = Pick<DraftActivity, 'predecessors' | 'links'>;

type Activities = readonly Pick<DraftActivity, 'id' | 'name' | 'duration'>[];

const readerOf = memoize((activities: Activities) => new LinkReader(activities));
const durationsOf = memoize((activities: Activities) => new Map(activities.map(({ id, duration }) => [id, duration])));

/** Reads a lag such as "50%" of `duration`. Undefined for any other text. */
export function parsePercentLag(lag: string, duration: Amount | undefined): number | undefined {
  const percent = lag.endsWith('%') ? parseNumber(lag.slice(0, -1)) : undefined;
  return percent === undefined || typeof duration !== 'number' ? undefined : exactly((percent * duration) / 100);
}

/** Sorts links into an activity's two fields, and drops repeats. */
export function predecessorsFrom(all: readonly DraftLink[]): Predecessors {
  if (all.every(isPlainLink)) return { predecessors: [...new Set(all.map(({ predecessor }) => predecessor))] };
  const predecessors = [...new Set(all.filter(isPlainLink).map(({ predecessor }) => predecessor))];
  const others = new Map(all.filter((link) => !isPlainLink(link)).map((link) => [JSON.stringify(link), link]));
  return { predecessors, links: [...others.values()] };
}

/** Reads a cell such as "A, B SS+1". An unknown id or a lag that is no number is kept as typed. */
export function readPredecessors(text: string, activities: Activities): Predecessors {
  const lagOf = (lag: string, id: string) =>
    parsePercentLag(lag, durationsOf(activities).get(id)) ?? parseAmount(asDecimal(lag));
  return predecessorsFrom(
    readerOf(activities)
      .read(text.trim(), text.includes(';'))
      .map(({ id, type = 'FS', lag = '0' }) => ({ predecessor: id, type, lag: lagOf(lag, id) })),
  );
}

/** The inverse of `readPredecessors`. Given `activities`, it quotes an id wherever the link could be read as another. */
export function writePredecessors(activity: Predecessors, activities?: Activities): string {
  const texts = statedLinks(activity).map(({ predecessor, type, lag }) => {
    const id = joinPredecessors([predecessor]);
    const label =
      typeof lag === 'number' ? linkLabel(type, lag, '-') : `${type}${lag.startsWith('-') ? '' : '+'}${lag}`;
    if (label === '') return id;
    const read = activities && readerOf(activities).read(`${id} ${label}`);
    const isMisread = read && (read.length > 1 || read[0].id !== predecessor || read[0].type !== type);
    return `${isMisread ? inQuotes(predecessor) : id} ${label}`;
  });
  return texts.join(', ');
}
