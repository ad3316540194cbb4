import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  createProject,
  criticalPath,
  findViolations,
  indicators,
  lowerBounds,
  readProject,
  solve,
  toProjectData,
  trace,
  writeProject,
} from './index';
import { randomLinkedProjects, rescaled } from './testing/projects';

const TABLE = 'id,duration,after,release,Crew (1.5)\nA,0.1,,,1\nB,0.2,A,,1\nC,1.25,A SS+0.05,0.25,0.75';
const read = () => readProject(Buffer.from(TABLE), 'plan.csv');

it("takes and returns the file's unit", async () => {
  const project = await read();
  expect(project.resources[0].capacity).toBe(1.5);
  expect(project.activities[2]).toMatchObject({ duration: 1.25, holds: [0.75], release: 0.25, links: [{ lag: 0.05 }] });
  expect(createProject(toProjectData(project))).toEqual(project);
  expect(criticalPath(project)).toMatchObject({ length: 1.5, earliestFinish: [0.1, 0.3, 1.5] });
  expect(lowerBounds(project).best).toBe(1.5);
  const seen = [];
  const solution = solve(structuredClone(project), 'list:A,B,C', {}, (soFar) => seen.push(soFar().makespan));
  expect([solution.starts, solution.makespan, seen.at(-1)]).toEqual([[0, 0.1, 0.3], 1.55, 1.55]);
  expect(trace(project, 'list:A,B,C').map(({ finish }) => finish)).toEqual([0.1, 0.3, 1.55]);
  expect(await readProject(Buffer.from(writeProject(project, 'csv')), 'plan.csv')).toEqual(project);
  expect(() => writeProject(project, 'rcp')).toThrow('no place for');
});

it('checks starts that are finer than the project', async () => {
  const project = await read();
  expect(findViolations(project, [0, 0.101, 0.301])).toEqual([]);
  expect(findViolations(project, [0, 0.101, 0.3])).toEqual([
    { kind: 'overload', resource: 0, from: 0.3, to: 0.301, used: 1.75 },
  ]);
  expect(findViolations(project, [0, Number.NaN])).toEqual([1, 2].map((activity) => ({ kind: 'start', activity })));
});

it('gives the same schedule in any unit', () =>
  fc.assert(
    fc.property(randomLinkedProjects(), fc.constantFrom(2, 3, 10), (whole, parts) => {
      const project = createProject(toProjectData(rescaled(whole, 1 / parts, 0.5)));
      const { starts } = solve(project, 'parallel:LFT');
      expect(starts).toEqual(solve(whole, 'parallel:LFT').starts.map((start) => start / parts));
      expect(findViolations(project, starts)).toEqual([]);
      expect(indicators(project).resourceStrength).toBeCloseTo(indicators(whole).resourceStrength);
    }),
    { seed: 1 },
  ));
