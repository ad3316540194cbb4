import { insertSorted } from '../numbers';
import type { Project } from '../project/model';

/** The activities not yet taken whose predecessors are all done, in project order. */
export class Frontier {
  private readonly open: number[];
  private readonly members: number[];

  constructor(private readonly project: Project) {
    this.open = project.activities.map(({ predecessors }) => predecessors.length);
    this.members = [...this.open.keys()].filter((activity) => this.open[activity] === 0);
  }

  get activities(): number[] {
    return [...this.members];
  }

  take(activity: number): void {
    const place = this.members.indexOf(activity);
    if (place < 0) throw new Error(`A chooser took activity ${activity}, which is not eligible.`);
    this.members.splice(place, 1);
  }

  /** Keeps `activity` out for good, because the other side of a bidirectional pass has taken it. */
  exclude(activity: number): void {
    if (this.open[activity] === 0) this.take(activity);
    this.open[activity] = Infinity;
  }

  /** Adds each successor of `activity` whose predecessors are now all done. */
  markDone(activity: number): void {
    for (const successor of this.project.activities[activity].successors) {
      if (--this.open[successor] === 0) insertSorted(this.members, successor);
    }
  }
}
