import { clamp } from '@core/numbers';
import type { Snapshot } from './search-session';

/** A report grows with the project, so a larger project keeps fewer. */
export const historyCapacity = (activities: number) => clamp(Math.round(6000 / activities), 4, 100);

/** A bounded number of snapshots of one run: the first, the furthest, and most of the others near the cursor. */
export class RunHistory {
  /** In the order of their iterations. */
  private snapshots: Snapshot[] = [];

  constructor(readonly capacity: number) {}

  get furthest(): Snapshot | undefined {
    return this.snapshots.at(-1);
  }

  /** The run's last iteration, once that is known. */
  get length(): number | undefined {
    return this.furthest?.finished ? this.furthest.iterations : undefined;
  }

  /** The length, or else a guess from the share of the budget spent. */
  get expectedLength(): number {
    const { iterations = 0, progress = 0 } = this.furthest ?? {};
    return this.length ?? Math.max(iterations + 1, progress > 0 ? Math.round(iterations / progress) : 0);
  }

  at(iteration: number): Snapshot | undefined {
    return this.snapshots.find(({ iterations }) => iterations === iteration);
  }

  /** The snapshot at `target`, or else the next one beyond it as seen from the iteration `from`. */
  towards(target: number, from: number): Snapshot | undefined {
    return target < from
      ? this.snapshots.findLast(({ iterations }) => iterations <= target)
      : this.snapshots.find(({ iterations }) => iterations >= target);
  }

  add(snapshot: Snapshot): void {
    const cursor = snapshot.iterations;
    // A replay reaches the last iteration without learning that it is the last.
    if (cursor === this.length) return;
    const all = [...this.snapshots.filter(({ iterations }) => iterations !== cursor), snapshot].sort(
      (a, b) => a.iterations - b.iterations,
    );
    if (all.length > this.capacity) {
      // Drops the one that leaves the smallest gap for its distance from the cursor.
      const gaps = all
        .slice(1, -1)
        .map(({ iterations }, i) => (all[i + 2].iterations - all[i].iterations) / Math.abs(iterations - cursor));
      all.splice(1 + gaps.indexOf(Math.min(...gaps)), 1);
    }
    this.snapshots = all;
  }
}
