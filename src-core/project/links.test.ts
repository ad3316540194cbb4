import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runPass, startsOf } from '../rules/pass';
import { RULES } from '../rules/registry';
import { classify } from '../schedule/classes';
import { findViolations } from '../schedule/feasibility';
import { leftJustify } from '../schedule/left-justify';
import { lowerBounds } from '../schedule/lower-bounds';
import { makespanOf } from '../schedule/schedule';
import { exhaustiveOptimum } from '../testing/exhaustive';
import { randomLinkedProjects, rescaled } from '../testing/projects';
import { criticalPath } from './critical-path';
import { createProject, toProjectData } from './project';
import { reversed } from './reversed';
import { denominatorOf, formatTime, timeInTicks, timeInUnits } from './ticks';

const link = (predecessor, type, lag) => ({ predecessor, type, lag });
const projectOf = (...activities) =>
  createProject({
    name: 'Links',
    resources: [{ name: 'Crew', capacity: 4 }],
    activities: activities.map((activity, j) => ({ id: `T${j}`, demands: [0], predecessors: [], ...activity })),
  });
const passes = fc.constantFrom(...RULES.flatMap(({ id, schemes }) => schemes.map((scheme) => ({ scheme, rule: id }))));
const schedule = (project, pass) => startsOf(project, runPass(project, pass));

describe('links', () => {
  test.each([
    ['FS', 1, 6],
    ['SS', 1, 1],
    ['FF', 1, 4],
    ['SF', 3, 1],
    ['FS', -2, 3],
    ['SF', 0, 0],
  ])('%s with lag %i from an activity of 5 lets one of 2 start at %i', (type, lag, start) => {
    const project = projectOf({ duration: 5 }, { duration: 2, links: [link('T0', type, lag)] });
    expect(criticalPath(project).earliestStart).toEqual([0, start]);
    for (const scheme of ['serial', 'parallel']) expect(schedule(project, { scheme, rule: 'LFT' })).toEqual([0, start]);
  });

  test('an activity with a successor can be the last to finish, and then has no float', () => {
    const times = criticalPath(projectOf({ duration: 5 }, { duration: 2, links: [link('T0', 'SS', 1)] }));
    expect(times).toMatchObject({ length: 5, latestStart: [0, 3], slack: [0, 2], freeFloat: [0, 2] });
  });

  test('the clock stops at ready times as well as at finishes', () => {
    const project = projectOf(
      { duration: 5, release: 1 },
      { duration: 9, links: [link('T0', 'SS', 2)] },
      { duration: 1, release: 8 },
    );
    expect([...runPass(project, { scheme: 'parallel', rule: 'LFT' })].map(({ time }) => time)).toEqual([0, 1, 3, 6, 8]);
  });

  test('the serial scheme tries finishes, and not the starts that lags make', () => {
    const project = projectOf(
      { duration: 5, demands: [3] },
      { duration: 1, demands: [1], release: 2 },
      { duration: 1, demands: [2] },
    );
    const [, , { attempts }] = runPass(project, { scheme: 'serial', rule: 'FIFO' });
    expect(attempts.map(({ start }) => start)).toEqual([0, 3]);
  });

  test.each([
    [{ links: [link('T0', 'XS', 1)] }, 'The type of the link from "T0" to "T1" is "XS"'],
    [{ links: [link('T0', 'SS', Number.NaN)] }, 'The lag of the link from "T0" to "T1" is missing or not a number.'],
    [{ links: [link('T9', 'SS', 1)] }, '"T1" has the predecessor "T9"'],
    [{ links: [link('T1', 'FF', -1)] }, 'cycle: T1 → T1'],
    [{ release: -1 }, 'The release time of "T1" is -1, but cannot be negative.'],
    [{ duration: 0.0000001 }, 'The duration of "T1" is 1e-7, a fraction too fine for the limits'],
    [{ release: Math.PI }, 'The release time of "T1" is 3.141592653589793, a fraction too fine'],
  ])('names a fault (%#)', (change, message) => {
    expect(() => projectOf({ duration: 1 }, { duration: 1, ...change })).toThrow(message);
  });

  test('every rule gives a feasible schedule, and no bound exceeds the optimum', () => {
    fc.assert(
      fc.property(randomLinkedProjects({ activities: 5, duration: 3, release: 3, lag: 2 }), passes, (project, pass) => {
        const starts = schedule(project, pass);
        const optimum = exhaustiveOptimum(project);
        expect(findViolations(project, starts)).toEqual([]);
        expect(makespanOf(project, starts)).toBeGreaterThanOrEqual(optimum);
        expect(lowerBounds(project).best).toBeLessThanOrEqual(optimum);
      }),
    );
  });

  test('left-justifying gives an active schedule, with no start later than before', () => {
    fc.assert(
      fc.property(randomLinkedProjects(), passes, (project, pass) => {
        const starts = schedule(project, pass).map((start) => start + 2);
        const justified = leftJustify(project, starts);
        expect(findViolations(project, justified)).toEqual([]);
        expect(justified.every((start, j) => start <= starts[j])).toBe(true);
        expect(['active', 'non-delay']).toContain(classify(project, justified).class);
      }),
    );
  });

  test('a schedule of the reversed project, mirrored, keeps every link', () => {
    fc.assert(
      fc.property(randomLinkedProjects({ release: 0 }), passes, (project, pass) => {
        const starts = schedule(reversed(project), pass);
        const end = makespanOf(project, starts);
        expect(
          findViolations(
            project,
            starts.map((start, j) => end - start - project.activities[j].duration),
          ),
        ).toEqual([]);
      }),
    );
  });
});

describe('fractions', () => {
  test('are exact: 0.1 and 0.2 make 0.3', () => {
    const project = projectOf({ duration: 0.1 }, { duration: 0.2, predecessors: ['T0'] });
    expect(timeInUnits(project, criticalPath(project).length)).toBe(0.3);
    expect([timeInTicks(project, 0.1 + 0.2), timeInTicks(project, 0.25)]).toEqual([3, 2.5]);
  });

  test('that no decimal holds print to four places, and others in full', () => {
    const project = projectOf({ duration: 13 / 6 }, { duration: 1 / 64 });
    expect(project.activities.map(({ duration }) => formatTime(project, duration))).toEqual(['2.1667', '0.015625']);
  });

  test('get their least denominator', () => {
    const divisor = (a, b) => (b === 0 ? a : divisor(b, a % b));
    fc.assert(
      fc.property(fc.nat(1e6), fc.integer({ min: 1, max: 1e6 }), (p, q) => denominatorOf(p / q) === q / divisor(p, q)),
      { numRuns: 20_000 },
    );
  });

  test('give the schedule of the same project in whole units, and survive a round trip', () => {
    fc.assert(
      fc.property(randomLinkedProjects(), passes, fc.constantFrom(0.5, 0.1, 1 / 3), (project, pass, factor) => {
        const scaled = rescaled(project, factor, 0.5);
        const inWhole = (time) => Math.round(time / (scaled.ticks?.time ?? 1) / factor);
        expect(schedule(scaled, pass).map(inWhole)).toEqual(schedule(project, pass));
        expect(toProjectData(createProject(toProjectData(scaled)))).toEqual(toProjectData(scaled));
      }),
    );
  });
});
