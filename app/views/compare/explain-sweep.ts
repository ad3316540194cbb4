import { findAnomalies, type SweepPoint } from '@core/search/capacity-sweep';
import { formatExact as number, plural } from '@core/text';

export const isProven = ({ lower, upper }: SweepPoint) => lower === upper;

export const rangeText = ({ lower, upper }: SweepPoint) => `${number(lower)} to ${number(upper)}`;

/** What is known of the optimum, as a legend words it. */
export function boundsEntry(point: SweepPoint): [title: string, value: string] {
  return isProven(point) ? ['Optimum', number(point.upper)] : ['Unproven range', rangeText(point)];
}

export function describePoint(point: SweepPoint, titles: readonly string[]): string {
  const runs = titles.map((title, run) => `${title} ${number(point.makespans[run])}`);
  return `Capacity ${number(point.capacity)}: ${[...runs, boundsEntry(point).join(' ')].join(', ')}`;
}

export function explainSweep(points: readonly SweepPoint[], titles: readonly string[], done: boolean): string {
  const [anomaly, ...others] = findAnomalies(points);
  if (anomaly) {
    const { run, from, to } = anomaly;
    const [before, after] = [from, to].map((at) => `${number(at.makespans[run])} with ${plural(at.capacity, 'unit')}`);
    const more = others.length > 0 ? ` A makespan rises in ${plural(others.length, 'more place')}.` : '';
    return `More capacity makes ${titles[run]} longer: ${before}, but ${after}.${more} The optimum never rises.`;
  }
  if (!done) return '';
  const last = points[points.length - 1];
  const enough = points.find(({ upper }) => upper === last.lower);
  const steady = titles.length > 0 ? 'No run gets longer with more capacity at these points. ' : '';
  return enough
    ? `${steady}With ${plural(enough.capacity, 'unit')} the optimum is ${number(enough.upper)}, and more units gain nothing.`
    : `${steady}The shortest possible makespan lies within the band.`;
}
