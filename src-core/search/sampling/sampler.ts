import { ABANDONED } from '../../kernel/decoder';
import { flatten } from '../../kernel/flat-project';
import { ParallelDecoder } from '../../kernel/parallel-decoder';
import type { Picker } from '../../kernel/picker';
import { serialDecoder } from '../../kernel/serial-decoder';
import type { Project } from '../../project/model';
import type { Random } from '../../random';
import { DEFAULT_SEED, type Pass, runPass } from '../../rules/pass';
import { ruleFor } from '../../rules/registry';
import type { Rule } from '../../rules/rule';
import type { Sampling } from '../../rules/sampling';
import { rouletteIndex, weigh } from '../../rules/sampling-weights';
import { emptySchedule } from '../../schedule/schedule';
import type { Scheme } from '../../sgs/stage';
import { fastPass } from '../fast-pass';
import { staticValues } from '../static-keys';
import { DrawnLists } from './drawn-lists';
import { WorstCaseSlack } from './worst-case-slack';

/** What kind of pass to make. Without `sampling`, the rule itself chooses. */
export interface SamplingSettings {
  readonly scheme: Scheme;
  readonly rule: string;
  readonly sampling?: Sampling;
}

/** Makes passes with fixed settings. Its fields describe the last pass, and the next pass overwrites them. */
export interface Sampler {
  readonly starts: ArrayLike<number>;
  /** The activities in the order they were chosen, at least as far as the pass got. */
  readonly order: Int32Array;
  /** The seed that a random rule, such as RAND, used in the last pass. */
  readonly seed: number;
  /** Returns the makespan, or ABANDONED once it is sure to reach `cutoff`. */
  pass(cutoff?: number): number;
}

/** The fastest sampler for `settings`. */
export function samplerFor(project: Project, settings: SamplingSettings, random: Random): Sampler {
  const { scheme, sampling } = settings;
  const rule = ruleFor(scheme, settings.rule);
  if (!sampling || (rule.timing === 'dynamic' && rule.id !== 'WCS')) return readableSampler(project, settings, random);
  return (scheme === 'serial' ? serialSampler : parallelSampler)(project, rule, sampling, random);
}

function* placementsOf(project: Project, pass: Pass): Generator<[activity: number, start: number]> {
  const fast = fastPass(project, pass);
  if (fast) for (const activity of fast.order) yield [activity, fast.starts[activity]];
  else
    for (const { placement } of runPass(project, pass))
      if (placement) yield [placement.choice.activity, placement.start];
}

/** Can run the schemes that Step shows, and so takes any rule. */
export function readableSampler(project: Project, settings: SamplingSettings, random: Random): Sampler {
  const { tails, durations, count } = flatten(project);
  const sampler = {
    starts: emptySchedule(project),
    order: new Int32Array(count),
    seed: DEFAULT_SEED,
    pass(cutoff = Infinity) {
      sampler.seed = random.below(2 ** 32);
      let makespan = 0;
      let decisions = 0;
      for (const [activity, start] of placementsOf(project, { ...settings, seed: sampler.seed })) {
        const finish = start + durations[activity];
        sampler.order[decisions++] = activity;
        sampler.starts[activity] = start;
        if (finish + tails[activity] >= cutoff) return ABANDONED;
        makespan = Math.max(makespan, finish);
      }
      return makespan;
    },
  };
  return sampler;
}

function serialSampler(project: Project, rule: Rule, sampling: Sampling, random: Random): Sampler {
  const lists = new DrawnLists(project, rule, sampling, random);
  const decoder = serialDecoder(project);
  const order = new Int32Array(project.activities.length);
  return {
    starts: decoder.starts,
    order,
    seed: DEFAULT_SEED,
    pass: (cutoff) => decoder.decode(lists.draw(order), cutoff),
  };
}

function parallelSampler(project: Project, rule: Rule, sampling: Sampling, random: Random): Sampler {
  const decoder = new ParallelDecoder(project);
  const slack = rule.id === 'WCS' ? new WorstCaseSlack(project, decoder) : undefined;
  const values = slack ? new Float64Array() : staticValues(project, rule);
  const order = new Int32Array(project.activities.length);
  const weights = new Float64Array(order.length);
  const pick: Picker = ({ eligible, eligibleCount, decisions }) => {
    let drawn = 0;
    if (eligibleCount > 1) {
      if (slack) slack.fill(weights);
      else for (let place = 0; place < eligibleCount; place++) weights[place] = values[eligible[place]];
      const sum = weigh(sampling, rule.takes, weights, eligibleCount);
      drawn = rouletteIndex(weights, eligibleCount, random.fraction() * sum);
    }
    order[decisions] = eligible[drawn];
    return drawn;
  };
  return { starts: decoder.starts, order, seed: DEFAULT_SEED, pass: (cutoff) => decoder.decode(pick, cutoff) };
}
