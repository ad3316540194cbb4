import type { Times } from '../../kernel/decoder';
import { flatten } from '../../kernel/flat-project';
import { ListBuilder } from '../../kernel/list-builder';
import type { Picker } from '../../kernel/picker';
import { PlainSerial } from '../../kernel/plain-serial';
import type { Project } from '../../project/model';
import { endsOf, PARALLEL, pairIn, relationIn, type ScheduleScheme } from './schedule-scheme-relations';

/**
 * A serial pass over the network with the scheme's conjunctions added, so all conjunctions and disjunctions hold. It
 * prefers activities that are parallel to a scheduled one, and then the smallest latest start in that network.
 */
export class ScheduleSchemeDecoder {
  readonly starts: Times;
  private readonly serial: PlainSerial;
  private readonly builder: ListBuilder;
  /** The arcs and conjunctions, as `serial` and `builder` read them. Rewritten for each scheme. */
  private readonly network: Record<'predecessors' | 'successors', WritableArcs>;
  private readonly before: number[][];
  private readonly after: number[][];
  private readonly partners: number[][];
  /** The longest path from each activity's start to the end. */
  private readonly tails: Float64Array;
  /** 1 for an activity that is parallel to one already in the list. */
  private readonly urgent: Uint8Array;
  private readonly list: Int32Array;

  constructor(private readonly project: Project) {
    const flat = flatten(project);
    const emptyArcs = () => ({ first: new Int32Array(flat.count + 1), targets: new Int32Array() });
    this.network = { predecessors: emptyArcs(), successors: emptyArcs() };
    this.serial = new PlainSerial({ ...flat, ...this.network });
    this.builder = new ListBuilder({ ...flat, ...this.network });
    this.starts = this.serial.starts;
    this.before = project.activities.map(({ predecessors }) => [...predecessors]);
    this.after = project.activities.map(({ successors }) => [...successors]);
    this.partners = project.activities.map(() => []);
    this.tails = new Float64Array(flat.count);
    this.urgent = new Uint8Array(flat.count);
    this.list = new Int32Array(flat.count);
  }

  /** Returns the makespan. */
  decode(scheme: ScheduleScheme): number {
    this.link(scheme, (list, activity) => list.push(activity));
    const maxArcs = flatten(this.project).predecessors.targets.length + scheme.length;
    writeArcs(this.before, this.network.predecessors, maxArcs);
    writeArcs(this.after, this.network.successors, maxArcs);
    this.measureTails();
    this.urgent.fill(0);
    const makespan = this.serial.decode(this.builder.build(this.pickMostUrgent, this.list));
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

  private measureTails(): void {
    const { tails, list } = this;
    const { first, targets } = this.network.successors;
    const { durations } = flatten(this.project);
    this.builder.build(pickFirst, list);
    for (let place = list.length - 1; place >= 0; place--) {
      const j = list[place];
      let tail = 0;
      for (let arc = first[j]; arc < first[j + 1]; arc++) tail = Math.max(tail, tails[targets[arc]]);
      tails[j] = durations[j] + tail;
    }
  }

  private readonly pickMostUrgent: Picker = ({ eligible, eligibleCount }) => {
    const { urgent, tails } = this;
    let best = 0;
    for (let place = 1; place < eligibleCount; place++) {
      const j = eligible[place];
      const leader = eligible[best];
      if ((urgent[j] - urgent[leader] || tails[j] - tails[leader] || leader - j) > 0) best = place;
    }
    for (const j of this.partners[eligible[best]]) urgent[j] = 1;
    return best;
  };
}

type WritableArcs = { first: Int32Array; targets: Int32Array };

const pickFirst: Picker = () => 0;

function writeArcs(neighbours: readonly number[][], arcs: WritableArcs, maxArcs: number): void {
  if (arcs.targets.length < maxArcs) arcs.targets = new Int32Array(2 * maxArcs);
  const { first, targets } = arcs;
  for (let j = 0, arc = 0; j < neighbours.length; j++) {
    for (const i of neighbours[j]) targets[arc++] = i;
    first[j + 1] = arc;
  }
}
