import type { Times } from '../../kernel/decoder';
import { flatten } from '../../kernel/flat-project';
import { PlainSerial } from '../../kernel/plain-serial';
import type { Project } from '../../project/model';
import { endsOf, PARALLEL, pairIn, relationIn, type ScheduleScheme } from './schedule-scheme-relations';

/**
 * A serial pass over the network with the scheme's conjunctions added, so all conjunctions and disjunctions hold. It
 * prefers activities that are parallel to a scheduled one, and then the smallest latest start in that network. It
 * tracks the eligible set itself: `ListBuilder` would need the successors flattened for every scheme, which made
 * `ts:schedule-scheme` 10 to 20% slower on j60.
 */
export class ScheduleSchemeDecoder {
  readonly starts: Times;
  private readonly serial: PlainSerial;
  /** The arcs and conjunctions, which `serial` reads as the predecessors. Rewritten for each scheme. */
  private readonly arcs: { first: Int32Array; targets: Int32Array; gaps: Int32Array };
  private readonly before: number[][];
  private readonly after: number[][];
  private readonly partners: number[][];
  private readonly open: Int32Array;
  /** The longest path from each activity's start to the end. */
  private readonly tails: Float64Array;
  /** 1 for an activity that is parallel to a scheduled one. */
  private readonly urgent: Uint8Array;
  private readonly eligible: Int32Array;

  constructor(private readonly project: Project) {
    const flat = flatten(project);
    const { first, targets, gaps } = flat.predecessors;
    this.arcs = { first: first.slice(), targets: targets.slice(), gaps: gaps.slice() };
    this.serial = new PlainSerial({ ...flat, predecessors: this.arcs });
    this.starts = this.serial.starts;
    this.before = project.activities.map(({ predecessors }) => [...predecessors]);
    this.after = project.activities.map(({ successors }) => [...successors]);
    this.partners = project.activities.map(() => []);
    this.open = new Int32Array(flat.count);
    this.tails = new Float64Array(flat.count);
    this.urgent = new Uint8Array(flat.count);
    this.eligible = new Int32Array(flat.count);
  }

  /** Returns the makespan. */
  decode(scheme: ScheduleScheme): number {
    this.link(scheme, (list, activity) => list.push(activity));
    this.writeArcs(scheme.length);
    this.measureTails();
    const makespan = this.placeAll();
    this.link(scheme, (list) => list.pop());
    return makespan;
  }

  private link(scheme: ScheduleScheme, change: (list: number[], activity: number) => void): void {
    for (const entry of scheme) {
      const [from, to] = endsOf(pairIn(entry), relationIn(entry));
      const parallel = relationIn(entry) === PARALLEL;
      change((parallel ? this.partners : this.after)[from], to);
      change((parallel ? this.partners : this.before)[to], from);
    }
  }

  private writeArcs(maxAdded: number): void {
    const { arcs, before } = this;
    const { linked, predecessors: own } = flatten(this.project);
    const needed = own.targets.length + maxAdded;
    if (arcs.targets.length < needed) {
      arcs.targets = new Int32Array(2 * needed);
      arcs.gaps = new Int32Array(2 * needed);
    }
    if (linked) arcs.gaps.fill(0);
    let arc = 0;
    for (let j = 0; j < before.length; j++) {
      // The project's own arcs come first. A conjunction has no gap.
      if (linked) for (let at = own.first[j], to = arc; at < own.first[j + 1]; at++) arcs.gaps[to++] = own.gaps[at];
      for (const i of before[j]) arcs.targets[arc++] = i;
      arcs.first[j + 1] = arc;
    }
  }

  private measureTails(): void {
    const { after, open, tails, eligible } = this;
    const { first, targets, gaps } = this.arcs;
    let size = 0;
    tails.fill(0);
    for (let j = 0; j < open.length; j++) {
      open[j] = after[j].length;
      if (open[j] === 0) eligible[size++] = j;
    }
    while (size > 0) {
      const j = eligible[--size];
      tails[j] += this.project.activities[j].duration;
      for (let arc = first[j]; arc < first[j + 1]; arc++) {
        const i = targets[arc];
        tails[i] = Math.max(tails[i], gaps[arc] + tails[j]);
        if (--open[i] === 0) eligible[size++] = i;
      }
    }
  }

  private placeAll(): number {
    const { before, after, partners, open, tails, urgent, eligible, serial } = this;
    let size = 0;
    let makespan = 0;
    urgent.fill(0);
    for (let j = 0; j < open.length; j++) {
      open[j] = before[j].length;
      if (open[j] === 0) eligible[size++] = j;
    }
    serial.begin();
    while (size > 0) {
      let best = 0;
      for (let place = 1; place < size; place++) {
        const j = eligible[place];
        const leader = eligible[best];
        if ((urgent[j] - urgent[leader] || tails[j] - tails[leader] || leader - j) > 0) best = place;
      }
      const activity = eligible[best];
      eligible[best] = eligible[--size];
      makespan = Math.max(makespan, serial.place(activity));
      for (const j of partners[activity]) urgent[j] = 1;
      for (const j of after[activity]) if (--open[j] === 0) eligible[size++] = j;
    }
    return makespan;
  }
}
