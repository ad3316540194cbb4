import { ABANDONED } from '../../kernel/decoder';
import { Mirror } from '../../kernel/mirror';
import { ParallelDecoder } from '../../kernel/parallel-decoder';
import { serialDecoder } from '../../kernel/serial-decoder';
import { TimeOrder } from '../../kernel/time-order';
import type { Project, Starts } from '../../project/model';
import { reversed } from '../../project/reversed';
import { makespanOf } from '../../schedule/schedule';
import type { Scheme } from '../../sgs/stage';
import { type IterationReport, LINK_FEATURES, type MethodKind, recordPass } from '../method';

export interface DirectedPass {
  /** Counted from 1. */
  readonly number: number;
  /** `closing` is the serial pass that turns the best backward schedule into an active one. */
  readonly direction: 'forward' | 'backward' | 'closing';
  readonly makespan: number;
  /** In forward time. A backward schedule is aligned to end with the previous schedule, unless it is longer. */
  readonly starts: Starts;
}

export interface ForwardBackwardReport extends IterationReport {
  readonly kind: 'forward-backward';
  /** The latest comes last. */
  readonly passes: readonly DirectedPass[];
  /** Whether the last round brought no gain. */
  readonly settled: boolean;
}

const MAX_SHOWN_PASSES = 12;

function listScheduler(project: Project, scheme: Scheme) {
  const decoder = scheme === 'serial' ? serialDecoder(project) : new ParallelDecoder(project);
  return (list: Int32Array) => {
    const makespan = decoder instanceof ParallelDecoder ? decoder.decodeList(list) : decoder.decode(list);
    return { makespan, starts: Array.from(decoder.starts) };
  };
}

export const forwardBackward: MethodKind = {
  prefix: 'fb',
  title: 'Forward-backward',
  family: 'multi-pass',
  supports: LINK_FEATURES,
  about:
    'Builds a schedule with a rule, pushes every activity to the right, last finish first, and then back to the left, first start first. Gaps close on the way. It repeats this until a round brings no gain.',
  slots: 'scheme:rule',
  *run(search, { scheme, rule }) {
    const { project } = search;
    const scheduleForward = listScheduler(project, scheme);
    const scheduleBackward = listScheduler(reversed(project), scheme);
    const order = new TimeOrder(project);
    const backwardOrder = new TimeOrder(reversed(project));
    const mirror = new Mirror(project);
    const list = Int32Array.from(project.topologicalOrder);
    const backwardList = list.slice();
    const passes: DirectedPass[] = [];
    let settled = false;
    const show = (direction: DirectedPass['direction'], schedule: Pick<DirectedPass, 'makespan' | 'starts'>) => {
      if (passes.push({ number: (passes.at(-1)?.number ?? 0) + 1, direction, ...schedule }) > MAX_SHOWN_PASSES)
        passes.shift();
      return (): ForwardBackwardReport => ({ kind: 'forward-backward', passes: [...passes], settled });
    };

    const first = recordPass(search, { scheme, rule });
    let forward = { starts: first, makespan: makespanOf(project, first) };
    let shortest = forward.makespan;
    yield show('forward', forward);

    while (!settled && !search.done) {
      order.byDecreasingFinish(forward.starts, forward.makespan, list, backwardList);
      const backward = scheduleBackward(backwardList);
      backward.makespan = mirror.makespan(backward.starts, backward.makespan);
      // The backward schedule is not active, so it only counts against the budget. The next forward pass picks up its
      // gain.
      search.record(backward.starts, ABANDONED);
      const starts = mirror.starts(backward.starts, Math.max(forward.makespan, backward.makespan));
      yield show('backward', { starts, makespan: backward.makespan });

      if (search.done) return;
      backwardOrder.byDecreasingFinish(backward.starts, backward.makespan, backwardList, list);
      forward = scheduleForward(list);
      search.record(forward.starts, forward.makespan);
      // The parallel scheme can lose what the backward pass gained, and with negative distances the serial one too.
      const lostGain = backward.makespan < Math.min(shortest, forward.makespan);
      settled = !lostGain && forward.makespan >= shortest;
      yield show('forward', forward);

      if (lostGain && !search.done) {
        const saved = mirror.forwardMayLose && mirror.leftJustified(backward.starts, backward.makespan);
        forward = saved
          ? { starts: saved, makespan: makespanOf(project, saved) }
          : listScheduler(project, 'serial')(list);
        search.record(forward.starts, forward.makespan);
        yield show('closing', forward);
      }
      shortest = Math.min(shortest, forward.makespan);
    }
  },
};
