import { minOf, range } from '../../numbers';
import { percentAbove } from '../../statistics';
import { NOISE, type Scores } from './ranks';

export interface ProfilePoint {
  /** Percent above the shortest makespan of the methods compared. */
  readonly gap: number;
  /** The percentage of instances on which the method is within that gap. */
  readonly share: number;
}

/** A point at a gap of 0, and one wherever the share rises. */
export type Profile = readonly ProfilePoint[];

/** Dolan and Moré's performance profile of each method, with the ratio to the best as a percentage. */
export function performanceProfiles(makespans: Scores): Profile[] {
  const shortest = range(makespans[0].length).map((at) => minOf(makespans, (row) => row[at]));
  return makespans.map((row) => {
    const gaps = row.map((makespan, at) => percentAbove(makespan, shortest[at])).sort((a, b) => a - b);
    const points = [{ gap: 0, share: 0 }];
    for (const [place, gap] of gaps.entries()) {
      if (gap - points[points.length - 1].gap > NOISE) points.push({ gap, share: 0 });
      points[points.length - 1].share = (100 * (place + 1)) / gaps.length;
    }
    return points;
  });
}

export const shareWithin = (profile: Profile, gap: number) =>
  profile.findLast((point) => point.gap <= gap + NOISE)?.share ?? 0;

export const largestGap = (profile: Profile) => profile[profile.length - 1].gap;
