import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generateProject } from '../../project/generator/generate';
import { DEFAULT_SETTINGS } from '../../project/generator/settings';
import { createProject, toProjectData } from '../../project/project';
import { Random } from '../../random';
import { isFeasible } from '../../schedule/feasibility';
import { makespanOf } from '../../schedule/schedule';
import { exhaustiveOptimum } from '../../testing/exhaustive';
import { randomLinkedProjects, rescaled, smallProject } from '../../testing/projects';
import { allSchedules, crowdedProjects } from '../../testing/small-schedules';
import { Bottlenecks } from '../relaxation/bottlenecks';
import { realResources, surrogatesFor } from '../relaxation/preemptive-bound';
import { Search } from '../search';
import { solve } from '../solve';
import { openSolver } from './solver';

/** The surrogate for the whole project, and then real resources, however little they are loaded. */
function energyResources(project) {
  const durations = project.activities.map(({ duration }) => duration);
  const surrogates = [...surrogatesFor(new Search(project, { seed: 1 }), durations, () => 0)].filter(Boolean);
  return [...surrogates.slice(-1), ...realResources(project)].slice(0, 4);
}

/** The optimum by the solver alone. Each schedule that it finds is checked, and sets the next deadline. */
function descend(project, { energy, ...options } = {}) {
  let { makespan } = solve(project, 'serial:SPT');
  const solver = openSolver(project, makespan, options);
  if (energy) solver.watchEnergy(energyResources(project));
  for (let deadline = makespan; deadline >= 0; deadline = makespan - solver.unit) {
    solver.setDeadline(deadline);
    const status = solver.run(1e7);
    if (status === 'infeasible' && deadline < makespan) break;
    expect(status).toBe('feasible');
    expect(isFeasible(project, solver.starts())).toBe(true);
    makespan = makespanOf(project, solver.starts());
    expect(makespan).toBeLessThanOrEqual(deadline);
  }
  solver.close();
  return makespan;
}

/** Adds a resource that has no capacity, and that only milestones ask for. */
function withEmptyResource(project) {
  const data = toProjectData(project);
  return createProject({
    ...data,
    resources: [{ name: 'None', capacity: 0 }, ...data.resources],
    activities: data.activities.map((a) => ({ ...a, demands: [a.duration === 0 ? 1 : 0, ...a.demands] })),
  });
}

describe('agrees with trying every start', () => {
  let runs = 0;
  const agrees = (plain, empty) => {
    const project = empty ? withEmptyResource(plain) : plain;
    const optimum = exhaustiveOptimum(project);
    expect(descend(project)).toBe(optimum);
    expect(descend(project, { energy: true, pairs: [] })).toBe(optimum);
    // Its genetic algorithm would take most of this test's time.
    if (++runs % 10 === 0)
      expect(solve(project, 'exact', { schedules: 1e6 })).toMatchObject({ makespan: optimum, optimal: true });
  };

  test('with every link type, milestones and zero capacities', () => {
    const projects = randomLinkedProjects({
      activities: 6,
      duration: 3,
      capacity: 3,
      resources: 6,
      lag: 2,
      release: 3,
    });
    fc.assert(fc.property(projects, fc.boolean(), agrees), { numRuns: 1500 });
  });

  test('where resources decide the makespan', () => {
    fc.assert(fc.property(crowdedProjects, fc.boolean(), agrees), { numRuns: 1000 });
  });
});

const holdsIn =
  ({ activities }, starts) =>
  (literal) => {
    if (literal.kind === 'order')
      return starts[literal.before] + activities[literal.before].duration <= starts[literal.after];
    return literal.kind === 'earliest'
      ? starts[literal.activity] >= literal.start
      : starts[literal.activity] <= literal.start;
  };

/** Notes each explanation and nogood that one of `schedules` contradicts, and counts them all by reason. */
function checker(project, schedules, counts = {}) {
  const faults = [];
  const tests = schedules.map((starts) => holdsIn(project, starts));
  const count = (reason) => {
    counts[reason] = (counts[reason] ?? 0) + 1;
  };
  const check = (deduction) => {
    if (deduction.reason === 'given') return;
    count(deduction.reason);
    if (tests.some((holds) => deduction.because.every(holds) && !holds(deduction.literal))) faults.push(deduction);
  };
  const learned = (nogood) => {
    count('nogood');
    if (tests.some((holds) => nogood.every(holds))) faults.push(nogood);
  };
  return { faults, observer: { deduced: check, explained: check, learned } };
}

/** Tight projects of 14 to 19 activities. Every second one has lags, and every third six resources. */
const tightProject = (seed) =>
  generateProject({
    ...DEFAULT_SETTINGS,
    ...{ activities: 14 + (seed % 6), networkComplexity: 1.2, resourceFactor: 1, resourceStrength: 0.25, seed },
    ...(seed % 2 && { typeShare: 0.4, lagShare: 0.4, releaseShare: 0.2, maxRelease: 6 }),
    ...(seed % 3 === 0 && { resources: 6 }),
  });

/** With durations that share no divisor, over a horizon far too long for a table by period. */
function stretched(project, seed, spread = 5000) {
  const random = new Random(seed);
  const data = toProjectData(rescaled(project, 10_000));
  const activities = data.activities.map((a) => ({ ...a, duration: a.duration + random.below(spread) }));
  return createProject({ ...data, activities });
}

describe('no explanation or learned clause rules out', () => {
  test('any schedule that meets the deadline', () => {
    fc.assert(
      fc.property(crowdedProjects, fc.boolean(), (project, paired) => {
        const deadline = exhaustiveOptimum(project);
        const { faults, observer } = checker(project, [...allSchedules(project, deadline)]);
        const solver = openSolver(project, deadline, { observer, ...(!paired && { pairs: [] }) });
        // A solver that counts in a larger unit rightly rules out the starts between its multiples.
        if (solver.unit === 1) {
          solver.watchEnergy(energyResources(project));
          solver.setDeadline(deadline);
          expect(solver.run(1e6)).toBe('feasible');
        }
        solver.close();
        expect(faults).toEqual([]);
      }),
    );
  });

  test.each([
    ['a known optimal schedule', (project) => project],
    ['a known optimal schedule in fine time units', stretched],
  ])('%s', (_, adapt) => {
    const counts = {};
    for (let seed = 1; seed <= Number(process.env.SOLVER_SEEDS ?? 12); seed++) {
      const project = adapt(tightProject(seed), seed);
      // The branch and bound shares no reasoning with the solver, but takes no lags.
      const known = solve(project, seed % 2 ? 'best' : 'branch-and-bound', { schedules: seed % 2 ? 5000 : 1e6 });
      const { faults, observer } = checker(project, [known.starts], counts);
      const solver = openSolver(project, known.makespan, { observer });
      solver.watchEnergy(seed % 4 < 3 ? energyResources(project) : []);
      solver.setDeadline(known.makespan);
      expect(solver.run(1500), `seed ${seed}`).not.toBe('infeasible');
      solver.close();
      expect(faults, `seed ${seed}`).toEqual([]);
      if (known.optimal) expect(descend(project, { energy: true }), `seed ${seed}`).toBe(known.makespan);
    }
    for (const reason of ['precedence', 'order', 'clause', 'resource', 'energy', 'nogood'])
      expect(counts[reason], reason).toBeGreaterThan(100);
  });
});

test('a checkpoint brings back the clauses of its deadline, and none of an earlier one', () => {
  for (let seed = 2; seed <= 24; seed += 2) {
    const project = tightProject(seed);
    const { makespan, starts } = solve(project, 'branch-and-bound', { schedules: 1e6 });
    const { faults, observer } = checker(project, [starts]);
    let watching = true;
    const solver = openSolver(project, makespan, { observer: { deduced: (d) => watching && observer.deduced(d) } });
    solver.setDeadline(makespan);
    solver.run(40);
    solver.saveCheckpoint();
    watching = false;
    solver.setDeadline(makespan - 1);
    expect(solver.run(1e7)).toBe('infeasible');
    watching = true;
    solver.setDeadline(makespan);
    expect(solver.run(1e7)).toBe('feasible');
    solver.close();
    expect(faults).toEqual([]);
  }
});

test('the work hardly depends on the time unit', () => {
  const stepsToRefute = (project, deadline) => {
    const solver = openSolver(project, deadline);
    solver.setDeadline(deadline);
    expect(solver.run(1e7)).toBe('infeasible');
    solver.close();
    return solver.steps;
  };
  const steps = { plain: 0, multiplied: 0, uneven: 0 };
  for (let seed = 2; seed <= 12; seed += 2) {
    const project = tightProject(seed);
    const deadline = descend(project) - 1;
    steps.plain += stepsToRefute(project, deadline);
    steps.multiplied += stepsToRefute(rescaled(project, 10_000), 10_000 * deadline);
    steps.uneven += stepsToRefute(stretched(project, seed, 2), 10_000 * deadline + 100);
  }
  expect(steps.multiplied).toBe(steps.plain);
  expect(steps.uneven).toBeLessThan(2 * steps.plain);
});

test('huge amounts and times are scaled down without a false proof', () => {
  const rows = [1, 2, 3, 4].map((j) => [`a${j}`, 999_990 + j, [j < 3 ? 500_001 : 499_999]]);
  const project = smallProject([1_000_000], rows);
  const solver = openSolver(project, 4_000_000);
  solver.watchEnergy(new Bottlenecks(new Search(project, { seed: 1 })).resources);
  // The first runs beside the fourth, and the second beside the third.
  solver.setDeadline(1_999_985);
  expect(solver.run(1e6)).toBe('feasible');
  solver.setDeadline(1_999_984);
  expect(solver.run(1e6)).toBe('infeasible');
  solver.close();
});
