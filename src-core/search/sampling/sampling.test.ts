import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ParallelDecoder } from '../../kernel/parallel-decoder';
import { range, sumOf } from '../../numbers';
import { generateProject } from '../../project/generator/generate';
import { Random } from '../../random';
import { choicesOf, runPass } from '../../rules/pass';
import { findRule } from '../../rules/registry';
import { SAMPLING_SCHEMES } from '../../rules/sampling';
import { probabilitiesOf } from '../../rules/sampling-weights';
import { isFeasible } from '../../schedule/feasibility';
import { SCHEMES } from '../../sgs/stage';
import { randomLinkedProjects, randomProjects, smallProject } from '../../testing/projects';
import { findMethod } from '../registry';
import { openSearch, solve } from '../solve';
import { adaptivePhases } from './adaptive';
import { replay } from './draws';
import { Histogram } from './histogram';
import { readableSampler, samplerFor } from './sampler';
import { WorstCaseSlack } from './worst-case-slack';

const contested = smallProject(
  [4],
  [
    ['a', 3, [2]],
    ['b', 5, [3]],
    ['c', 2, [2]],
    ['d', 4, [1], 'a'],
  ],
);
const tight = (activities, more = {}) =>
  generateProject({ activities, resourceStrength: 0.2, resourceFactor: 1, seed: 3, ...more });

function reportsOf(project, method, options) {
  const reports = [];
  for (const report of openSearch(project, method, options).iterations) reports.push(report());
  return reports;
}

describe.each([
  ['fast', samplerFor],
  ['readable', readableSampler],
])('the %s sampler', (_, makeSampler) => {
  const PASSES = 3000;
  test.each([
    ...SAMPLING_SCHEMES.map((sampling) => ['serial', 'LST', sampling]),
    ['parallel', 'GRPW', 'brs'],
    ['parallel', 'WCS', 'rbrs'],
    ['serial', 'max(1 / (duration - 2) * 0 + duration)', 'rbrs'],
  ])('draws each order of %s %s under %s as often as its probabilities say', (scheme, rule, name) => {
    const settings = { scheme, rule, sampling: { scheme: name, alpha: 1.5, epsilon: 2 } };
    const sampler = makeSampler(contested, settings, new Random(1));
    const counts = new Map();
    for (const _ of range(PASSES)) {
      sampler.pass();
      counts.set(sampler.order.join(), (counts.get(sampler.order.join()) ?? 0) + 1);
    }
    let covered = 0;
    for (const [order, count] of counts) {
      const { draws } = replay(contested, settings, { order: order.split(',').map(Number) }, Infinity);
      const probability = draws.reduce(
        (product, { eligible, values, activity }) =>
          product * probabilitiesOf(settings.sampling, findRule(rule).takes, values)[eligible.indexOf(activity)],
        1,
      );
      const deviation = Math.sqrt(PASSES * probability * (1 - probability));
      expect(Math.abs(count - PASSES * probability)).toBeLessThanOrEqual(4 * deviation);
      covered += probability;
    }
    expect(covered).toBeGreaterThan(0.99);
  });

  test('cuts off exactly the passes that reach the cutoff', () => {
    fc.assert(
      fc.property(randomProjects(), fc.constantFrom(...SCHEMES), (project, scheme) => {
        const settings = { scheme, rule: 'LFT', sampling: { scheme: 'rbrs' } };
        const pass = (cutoff) => makeSampler(project, settings, new Random(2)).pass(cutoff);
        const makespan = pass();
        expect([pass(makespan + 1), pass(makespan)]).toEqual([makespan, Infinity]);
      }),
    );
  });
});

describe('the fast WCS', () => {
  function expectReadableValues(project) {
    const decoder = new ParallelDecoder(project);
    const slack = new WorstCaseSlack(project, decoder);
    const values = new Float64Array(project.activities.length);
    const stages = [...runPass(project, { scheme: 'parallel', rule: 'WCS', sampling: { scheme: 'rs' } })].filter(
      ({ placement }) => placement,
    );
    decoder.decode(({ eligible: places, decisions }) => {
      const { eligible, placement } = stages[decisions];
      slack.fill(values);
      if (eligible.length > 1) expect(eligible.map((j) => values[places.indexOf(j)])).toEqual(placement.choice.values);
      return places.indexOf(placement.choice.activity);
    });
  }

  test('gives the values of the readable rule', () => {
    fc.assert(fc.property(randomProjects({ activities: 20 }), expectReadableValues), { numRuns: 300 });
  });

  test('gives them with lags and release times', () => {
    fc.assert(fc.property(randomLinkedProjects({ activities: 20 }), expectReadableValues));
  });

  test('gives them for large eligible sets too', () => {
    const random = new Random(5);
    for (const capacity of [9, 12, 25]) {
      const rows = range(70).map((j) => [`a${j}`, random.below(9), [random.below(9), random.below(9)]]);
      expectReadableValues(smallProject([capacity, capacity], rows));
    }
  });
});

describe('a sampled pass in Step', () => {
  const pass = { scheme: 'serial', rule: 'LPT', sampling: { scheme: 'brs' } };

  test('carries the probabilities, through an override too', () => {
    const [drawn] = runPass(contested, pass);
    const other = (drawn.placement.choice.activity + 1) % 3;
    const [overridden] = runPass(contested, { ...pass, overrides: [{ decision: 0, id: 'abc'[other] }] });
    const probabilities = [0.3, 0.5, 0.2].map((share) => expect.closeTo(share));
    expect(drawn.placement.choice).toMatchObject({ reason: 'draw', probabilities });
    expect(overridden.placement.choice).toMatchObject({ reason: 'override', activity: other, probabilities });
  });

  test('repeats with its seed and changes with another', () => {
    const orderAt = (seed) => choicesOf([...runPass(tight(20), { ...pass, seed })]);
    expect(orderAt(1)).toEqual(orderAt(1));
    expect(orderAt(1)).not.toEqual(orderAt(2));
  });
});

describe('the sampling methods', () => {
  test.each(['rbrs:serial:MSLK-D', 'mrbrs:parallel:ACS', 'brs:serial:RAND', 'nbrs:parallel:min(slack / slack)'])(
    '%s takes a rule without a fast path, or with undefined values',
    (method) => {
      const project = tight(20);
      const { starts, schedules } = solve(project, method, { schedules: 10 });
      expect([isFeasible(project, starts), schedules]).toEqual([true, 10]);
    },
  );

  test('the histogram counts every pass', () => {
    const reports = reportsOf(tight(20), 'rs:serial', { schedules: 40 });
    const { bins, mean } = reports.at(-1).histogram;
    for (const { from, count } of bins) expect(reports.filter(({ makespan }) => makespan === from)).toHaveLength(count);
    expect(mean).toBeCloseTo(sumOf(reports, ({ makespan }) => makespan) / 40);
  });

  test('the histogram stays small however far the makespans spread', () => {
    const histogram = new Histogram();
    for (const step of range(5000)) histogram.add(3e9 + 997 * step);
    expect(histogram.data.bins.length).toBeLessThan(50);
    expect(sumOf(histogram.data.bins, ({ count }) => count)).toBe(5000);
  });
});

describe.each(['adaptive:kolisch-drexl', 'adaptive:schirmer'])('%s', (method) => {
  test('begins with the rule alone, and counts the passes that it cuts off', () => {
    const project = tight(30);
    const reports = reportsOf(project, method, { schedules: 60 });
    const [{ phase, makespan }] = reports;
    expect(makespan).toBe(solve(project, `${phase.scheme}:${phase.rule}`).makespan);
    const cutOff = reports.filter(({ makespan }) => makespan === undefined);
    expect(reports.at(-1)).toMatchObject({ passes: 60, passesCutOff: cutOff.length });
    expect(cutOff.length).toBeGreaterThan(30);
    for (const { cut, best } of cutOff) expect(cut.finish + cut.tail).toBeGreaterThanOrEqual(best);
  });

  test('ends in the serial scheme on a small project with few demands, and in the parallel on a large tight one', () => {
    const lastScheme = (project) => reportsOf(project, method, { schedules: 25 }).at(-1).phase.scheme;
    expect([lastScheme(tight(30, { resourceFactor: 0.35 })), lastScheme(tight(120))]).toEqual(['serial', 'parallel']);
  });

  test('cuts nothing off when schedules are justified', () => {
    expect(reportsOf(tight(30), method, { schedules: 60, justify: true }).at(-1).passesCutOff).toBe(0);
  });
});

test.each([
  [30, 0.35, 0.1, 'serial LST mrbrs 1'],
  [30, 1, 0.1, 'parallel WCS rbrs 1'],
  [30, 1, 0.7, 'serial LST mrbrs 1'],
  [60, 0.35, 0.1, 'serial LST rbrs 2'],
  [60, 0.6, 0.1, 'parallel LFT mrbrs 2'],
  [60, 1, 0.7, 'parallel LFT mrbrs 2'],
  [60, 0.6, 0.7, 'serial LST rbrs 2'],
  [120, 0.6, 0.7, 'parallel LFT mrbrs 2'],
])(
  'adaptive:schirmer gives %i activities with RF %f and RS %f to %s',
  (size, resourceFactor, resourceStrength, wanted) => {
    const project = tight(size, { resourceFactor, resourceStrength });
    const { scheme, rule, sampling } = adaptivePhases(findMethod('adaptive:schirmer').kind, project).at(-1);
    expect(`${scheme} ${rule} ${sampling.scheme} ${sampling.alpha}`).toBe(wanted);
  },
);
