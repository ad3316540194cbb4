import { expect, it } from 'vitest';
import { builtProgram } from './testing/program';

const { run, json } = builtProgram({
  'plan.csv': 'id,duration,after,Bench,Remark\nA,0.1,,1,first\nB,0.2,A,1,\nC,1.25,B SS+0.1,0.5,',
  'optima.csv': 'file,optimum\nplan.csv,1.45',
});
const PLAN = ['plan.csv', '--capacity', '1.5'];
const NOTE = 'Left out 1 column: "Remark".';

it("solves in the file's unit, with notes in the JSON or else on standard error", () => {
  const { activities, ...report } = json('solve', ...PLAN);
  expect(activities.map(({ finish }) => finish)).toEqual([0.1, 0.3, 1.45]);
  expect(report).toMatchObject({ makespan: 1.45, criticalPath: 1.45, lowerBound: 1.45, notes: [NOTE] });
  const { stdout, stderr } = run('solve', ...PLAN);
  expect(stdout).toMatch(/█ = 0.05 periods.*\nB +0.1 +0.3 +··████·/s);
  expect(stderr).toBe(`plan.csv: ${NOTE}\n`);
});

it("prints info, trace and bench in the file's unit", () => {
  expect(json('info', ...PLAN)).toMatchObject({
    arcs: 2,
    criticalPath: 1.45,
    resources: [{ capacity: 1.5, workloadBound: 0.65 }],
    notes: [NOTE],
  });
  expect(run('trace', ...PLAN).stdout).toContain('Makespan 1.45');
  const { summary } = json('bench', 'plan.csv', 'plan.csv', ...PLAN, '--bounds', 'optima.csv');
  expect(summary).toMatchObject({ makespanSum: 4.35, bounds: { reached: 3 } });
});

it('refuses a format that has no place for lags', () => {
  const { status, stderr } = run('convert', ...PLAN, 'plan.sm');
  expect([status, stderr]).toEqual([2, expect.stringContaining('plan.sm: A .sm file has no place for link types')]);
});
