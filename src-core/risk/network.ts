import { linksInto } from '../project/links';
import type { Link, Project } from '../project/model';

/** Times closer than this, in ticks, are the same moment. Sums of fractions differ in their last binary digits. */
export const TOLERANCE = 1e-7;

/** What a link's successor waits for before it starts. */
export const AFTER_START = 0;
export const AFTER_FINISH = 1;
/** A time after the predecessor's start that the means give, or the predecessor's finish if that comes first. */
export const OVERLAPPING = 2;

/** The times of one replication, in ticks. */
export class Times {
  readonly starts: Float64Array;
  /** Later than start + duration if a link made the activity wait to finish. */
  readonly finishes: Float64Array;

  constructor(count: number) {
    this.starts = new Float64Array(count);
    this.finishes = new Float64Array(count);
  }
}

/**
 * The links of a project whose durations are not known in advance. A start that depends on an unknown duration (FF, SF
 * or a lead) is planned with the means, and the successor then waits to finish until the link allows.
 */
export class Network {
  /** The links into activity j are those from `first[j]` up to `first[j + 1]`. */
  readonly first: Int32Array;
  readonly predecessors: Int32Array;
  readonly kinds: Uint8Array;
  readonly releases: Float64Array;
  /** 1 for an activity with a release time, or with a link that is not plain. */
  readonly timed: Uint8Array;
  readonly topologicalOrder: Int32Array;
  readonly links: readonly Link[];
  private readonly offsets: Float64Array;

  constructor(project: Project, means: Float64Array) {
    const { activities } = project;
    const into = activities.map((_, j) => linksInto(project, j));
    this.links = into.flat();
    this.first = new Int32Array(activities.length + 1);
    this.predecessors = Int32Array.from(this.links, ({ predecessor }) => predecessor);
    this.kinds = new Uint8Array(this.links.length);
    this.offsets = new Float64Array(this.links.length);
    this.releases = Float64Array.from(activities, ({ release = 0 }) => release);
    this.timed = Uint8Array.from(activities, ({ links, release }) => (links || release ? 1 : 0));
    this.topologicalOrder = Int32Array.from(project.topologicalOrder);
    into.forEach((links, j) => {
      this.first[j + 1] = this.first[j] + links.length;
      links.forEach(({ predecessor, type, lag }, place) => {
        const gap = type[1] === 'F' ? lag - means[j] : lag;
        const kind = type[0] === 'S' ? AFTER_START : gap >= 0 ? AFTER_FINISH : OVERLAPPING;
        this.kinds[this.first[j] + place] = kind;
        this.offsets[this.first[j] + place] = kind === OVERLAPPING ? gap + means[predecessor] : gap;
      });
    });
  }

  /** The earliest start that a link allows. It is never before the predecessor's start. */
  startAllowedBy(link: number, { starts, finishes }: Times): number {
    const i = this.predecessors[link];
    const kind = this.kinds[link];
    if (kind === AFTER_FINISH) return finishes[i] + this.offsets[link];
    const planned = starts[i] + Math.max(0, this.offsets[link]);
    return kind === AFTER_START ? planned : Math.min(planned, finishes[i]);
  }

  /** The earliest finish that a link allows, or -Infinity if its start is all that it restricts. */
  finishAllowedBy(link: number, duration: number, { starts, finishes }: Times): number {
    const { predecessor, type, lag } = this.links[link];
    if (type === 'SF') return starts[predecessor] + lag;
    if (type === 'SS' || (type === 'FS' && lag >= 0)) return -Infinity;
    const remaining = type === 'FS' ? duration + lag : lag;
    // A finish before the predecessor's would give away when that one will finish.
    return remaining >= 0 ? finishes[predecessor] + remaining : -Infinity;
  }

  /** The predecessors must all have started. */
  readyTime(j: number, times: Times): number {
    let ready = this.releases[j];
    for (let link = this.first[j]; link < this.first[j + 1]; link++) {
      ready = Math.max(ready, this.startAllowedBy(link, times));
    }
    return ready;
  }

  finishTime(j: number, duration: number, times: Times): number {
    let finish = times.starts[j] + duration;
    // A milestone takes no time, so it never waits to finish.
    if (duration === 0) return finish;
    for (let link = this.first[j]; link < this.first[j + 1]; link++) {
      finish = Math.max(finish, this.finishAllowedBy(link, duration, times));
    }
    return finish;
  }

  /** Starts every activity as soon as its links allow, without resources. Returns the makespan. */
  run(durations: Float64Array, times: Times): number {
    const { topologicalOrder, first, predecessors, timed } = this;
    const { starts, finishes } = times;
    let makespan = 0;
    for (let place = 0; place < topologicalOrder.length; place++) {
      const j = topologicalOrder[place];
      if (timed[j]) {
        starts[j] = this.readyTime(j, times);
        finishes[j] = this.finishTime(j, durations[j], times);
      } else {
        let start = 0;
        for (let link = first[j]; link < first[j + 1]; link++) {
          const finish = finishes[predecessors[link]];
          if (finish > start) start = finish;
        }
        starts[j] = start;
        finishes[j] = start + durations[j];
      }
      if (finishes[j] > makespan) makespan = finishes[j];
    }
    return makespan;
  }
}
