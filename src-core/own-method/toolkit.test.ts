import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  createProject,
  createToolkit,
  criticalPath,
  findViolations,
  generateProject,
  solve,
  toProjectData,
} from '../index';
import { randomLinkedProjects, rescaled } from '../testing/projects';

const anyProject = fc
  .tuple(randomLinkedProjects(), fc.constantFrom(1, 3, 10))
  .map(([whole, parts]) => createProject(toProjectData(rescaled(whole, 1 / parts, 0.5))));

const forAny = (test) =>
  fc.assert(
    fc.property(anyProject, (project) => test(project, createToolkit(project))),
    { numRuns: 60 },
  );

const refusal = (message) => expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) });

describe('with fractions, lags and release times', () => {
  it('decodes as the built-in passes do', () =>
    forAny((project, kit) => {
      for (const scheme of ['serial', 'parallel']) {
        for (const rule of ['LFT', 'MTS', 'GRPW', 'MSLK-D']) {
          const { makespan, starts } = solve(project, `${scheme}:${rule}`);
          const ways =
            rule === 'MSLK-D' ? [rule] : [rule, kit.rule(rule), ...(scheme === 'serial' ? [kit.listBy(rule)] : [])];
          for (const way of ways) expect([kit[scheme](way), kit.lastStarts()]).toEqual([makespan, starts]);
        }
      }
      expect(project.activities.map((_, j) => kit.rule('LFT')(j))).toEqual(criticalPath(project).latestFinish);
      expect(kit.project).toEqual(project);
    }));

  it('makes only feasible lists, and feasible schedules of them', () =>
    forAny((project, kit) => {
      const [mother, father] = [Object.freeze(kit.randomList()), Int32Array.from(kit.randomList(() => 0))];
      const children = ['one-point', 'two-point', 'uniform'].map((kind) => kit.crossover(mother, father, kind));
      for (const list of [...children, kit.mutate(mother, 1), kit.mutate(father, 0.3), kit.shift(mother)]) {
        for (const decode of [kit.serial, kit.parallel]) {
          let makespan = decode(list);
          for (let round = 0; round < 3; round++) {
            const starts = kit.lastStarts();
            expect(findViolations(project, starts)).toEqual([]);
            expect(Math.max(...starts.map((start, j) => start + project.activities[j].duration))).toBeCloseTo(
              makespan,
              9,
            );
            expect(kit.isFeasibleList(kit.lastList())).toBe(true);
            const ordered = kit.lastList().map((j) => starts[j]);
            if (project.activities.every(({ links = [] }) => links.every(({ distance }) => distance >= 0)))
              expect(ordered).toEqual(starts.toSorted((a, b) => a - b));
            if (round === 2) expect(kit.submit(starts)).toBe(makespan);
            const justified = kit.justify();
            expect(justified).toBeLessThanOrEqual(makespan);
            makespan = justified;
          }
        }
      }
    }));

  it('shows a rule the partial schedule', () =>
    forAny((_, kit) => {
      for (const scheme of ['serial', 'parallel']) {
        const seen = [];
        kit[scheme]((j, { eligible, starts, time }) => {
          if (j === eligible[0]) seen.push({ j, starts, time });
          return j;
        });
        const final = kit.lastStarts();
        for (const [stage, { j, starts, time }] of seen.entries()) {
          const placed = seen.slice(0, stage).map((earlier) => earlier.j);
          expect(starts).toEqual(final.map((start, i) => (placed.includes(i) ? start : -1)));
          expect(time).toBe(scheme === 'serial' ? null : final[j]);
        }
      }
    }));
});

it('mutates at the rate, and crosses at two points', () => {
  const kit = createToolkit(generateProject({ activities: 100, networkComplexity: 0 }));
  const list = kit.listBy((j) => j);
  const swaps = Array.from({ length: 500 }, () => kit.mutate(list, 0.1).filter((j, place) => j === place + 1).length);
  expect(swaps.reduce((sum, count) => sum + count) / 500).toBeCloseTo(9.9, 0);
  expect(kit.mutate(list, 0)).toEqual(list);
  const child = kit.crossover(list, list.toReversed());
  const [from, length] = [child.indexOf(99), 99 - child.at(-1)];
  expect(Math.min(from, length)).toBeGreaterThan(0);
  expect(child).toEqual([...list.slice(0, from), ...list.slice(-length).reverse(), ...list.slice(from, -length)]);
});

describe('misuse', () => {
  const project = createProject({
    name: '',
    resources: [{ name: 'Crew', capacity: 1 }],
    activities: [
      { id: 'A', duration: 2, demands: [1], predecessors: [] },
      { id: 'B', duration: 0.5, demands: [1], predecessors: ['A'] },
      { id: 'C', duration: 1, demands: [1], predecessors: [], release: 1 },
    ],
  });

  it.each([
    [[1, 0, 2], /activity 1 \(id "B"\) before its predecessor, activity 0/],
    [[0, 0, 2], /twice, at places 0 and 1/],
    [[0, 1], /has 2 entries, but the project has 3 activities/],
    [[0, 1, 3], /has 3 at place 2/],
    [[0, 1, 1.5], /has 1.5 at place 2/],
    [[0, 1, '2'], /has "2" at place 2/],
    [[0, 1, undefined], /has undefined at place 2/],
    [null, /is null, but must be an array/],
  ])('refuses the list %j, and counts no pass', (list, message) => {
    const kit = createToolkit(project);
    const uses = [
      kit.serial,
      kit.parallel,
      kit.shift,
      () => kit.mutate(list, 0.5),
      () => kit.crossover([0, 1, 2], list),
    ];
    for (const use of uses) expect(() => use(list)).toThrow(refusal(message));
    expect([kit.isFeasibleList(list), kit.passes()]).toEqual([false, 0]);
  });

  it('never hangs or decodes wrongly once the operators have stopped checking', () => {
    const kit = createToolkit(project);
    for (let turn = 0; turn < 400; turn++) kit.shift([0, 1, 2]);
    const entries = fc.array(fc.constantFrom(0, 1, 2, 3, -1, 0.5, '1', 'length', null, undefined), {
      minLength: 3,
      maxLength: 3,
    });
    fc.assert(
      fc.property(entries, entries, (one, other) => {
        for (const make of [() => kit.crossover(one, other), () => kit.mutate(one, 1), () => kit.shift(one)]) {
          try {
            kit.serial(make());
          } catch (error) {
            expect(error.name).toBe('InputError');
            continue;
          }
          expect(findViolations(project, kit.lastStarts())).toEqual([]);
        }
      }),
      { numRuns: 1000 },
    );
  });

  it.each([
    [(kit) => kit.submit([0, 1.5, 3]), /"B"\) starts at 1.5, too early for its link from activity 0/],
    [(kit) => kit.submit([1, 3, 0]), /before its release time 1/],
    [(kit) => kit.submit([0, 2, 1]), /from time 1 to 2 it uses 2 of "Crew", whose capacity is 1/],
    [(kit) => kit.submit([0, 2.2, 3]), /multiple of 1\/2/],
    [(kit) => kit.justify(), /needs a finished pass/],
    [(kit) => kit.serial(() => undefined), /gave undefined for activity 0/],
    [(kit) => kit.parallel(() => kit.serial('LFT')), /cannot start a pass/],
    [(kit) => kit.serial('WCS'), /cannot run in the serial scheme/],
    [(kit) => kit.rule('WCS'), /change during a pass/],
    [(kit) => kit.listBy([1, 2]), /3 keys, not 2 keys/],
    [(kit) => kit.randomList([1, 2, Number.NaN]), /got NaN for activity 2/],
    [(kit) => kit.mutate([0, 1, 2]), /rate given to mutate is undefined/],
    [(kit) => kit.crossover([0, 1, 2], [0, 1, 2], 'pmx'), /crossover is "pmx"/],
  ])('refuses %s', (use, message) => expect(() => use(createToolkit(project))).toThrow(refusal(message)));
});
