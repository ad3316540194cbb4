import { describe, expect, it } from 'vitest';
import { range, sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import { toProjectData } from '../project/project';
import { timeInUnits } from '../project/ticks';
import { Simulation } from '../risk/simulation';
import { runPass, startsOf } from '../rules/pass';
import { RULES } from '../rules/registry';
import { makespanOf } from '../schedule/schedule';
import { bruteForce } from '../testing/brute-force';
import { EXAMPLES } from '.';

const example = (id) => EXAMPLES.find((candidate) => candidate.id === id);
const starts = ({ project, pass }) => startsOf(project, runPass(project, pass));
const makespan = (run) => makespanOf(run.project, starts(run));
const makespans = (id) => [makespan(example(id)), makespan(example(id).contrast)];

describe('the examples', () => {
  it('have distinct ids, 4 to 120 activities, and a name for each of our own', () => {
    expect(new Set(EXAMPLES.map(({ id }) => id)).size).toBe(EXAMPLES.length);
    expect(EXAMPLES.map(({ project }) => project.activities.length)).toEqual([6, 4, 6, 7, 7, 7, 7, 7, 6, 9, 30, 120]);
    for (const { project } of EXAMPLES.slice(1)) expect(project.activities.filter(({ name }) => !name)).toEqual([]);
  });

  it("solve the chapter's example optimally with the parallel scheme alone", () => {
    expect(makespans('chapter')).toEqual([13, 16]);
    expect(bruteForce(example('chapter').project)).toBe(13);
  });

  it('include one where no non-delay schedule is optimal', () => {
    const { project } = example('waiting-pays');
    expect(makespans('waiting-pays')).toEqual([12, 9]);
    expect(bruteForce(project)).toBe(9);
    expect(bruteForce(project, 'parallel')).toBe(12);
  });

  it('include one where the last choice fills the first gap', () => {
    const last = ({ project, pass }) => [...runPass(project, pass)].at(-1).placement;
    expect(last(example('earlier-gap'))).toMatchObject({ choice: { activity: 5 }, start: 0 });
    expect(last(example('earlier-gap').contrast)).toMatchObject({ choice: { activity: 5 }, start: 16 });
  });

  it('include one where serial wins, because the van does not wait for the painting', () => {
    const { contrast } = example('serial-wins');
    expect([example('serial-wins').pass.scheme, contrast.pass.scheme]).toEqual(['serial', 'parallel']);
    expect(makespans('serial-wins')).toEqual([12, 15]);
    const [, , loading, , painting] = starts(contrast);
    expect([painting, loading]).toEqual([2, 7]);
  });

  it('include one where parallel wins, because the counter is not left to the end', () => {
    const { contrast } = example('parallel-wins');
    expect([example('parallel-wins').pass.scheme, contrast.pass.scheme]).toEqual(['parallel', 'serial']);
    expect(makespans('parallel-wins')).toEqual([12, 16]);
    expect(starts(example('parallel-wins'))[4]).toBeLessThan(starts(contrast)[4]);
  });

  it('include one where only the tie-break differs', () => {
    const { project, pass, contrast } = example('tie-break');
    expect({ ...contrast.pass, tieRule: pass.tieRule }).toEqual(pass);
    expect(criticalPath(project).latestFinish.slice(2, 6)).toEqual([7, 7, 7, 7]);
    expect(makespans('tie-break')).toEqual([14, 11]);
  });

  it.each([
    ['more-capacity', (data) => data.resources[0].capacity++],
    ['shorter-activity', (data) => data.activities[1].duration--],
  ])('include one where %s makes the same pass longer, however ties fall', (id, ease) => {
    const { project, pass, contrast } = example(id);
    const eased = structuredClone(toProjectData(project));
    ease(eased);
    expect([toProjectData(contrast.project), contrast.pass]).toEqual([eased, pass]);
    for (const tieRule of [undefined, 'SPT', 'LPT']) {
      const tied = { ...pass, tieRule };
      expect(makespan({ project: contrast.project, pass: tied })).toBeGreaterThan(makespan({ project, pass: tied }));
    }
  });

  it('include one where links alone make faster work end the project later', () => {
    const runs = [example('links'), example('links').contrast];
    const inDays = (run) => starts(run).map((start) => timeInUnits(run.project, start));
    expect(runs.map(inDays)).toEqual([
      [0, 1, 2, 3, 5, 7],
      [0, 1, 3, 4, 5, 8],
    ]);
    expect(runs.map(({ project }) => timeInUnits(project, criticalPath(project).length))).toEqual([8.5, 9.5]);
  });

  it('include one where merging paths and waiting for resources each make the mean finish later', () => {
    const { project, contrast } = example('uncertain');
    expect(starts(example('uncertain'))).toEqual(criticalPath(project).earliestStart);
    expect(makespans('uncertain')).toEqual([20, 21]);
    expect(criticalPath(contrast.project).length).toBe(20);
    const simulation = new Simulation(project);
    const outcomes = range(2000).map((replication) => simulation.outcome(replication));
    const mean = (field) => sumOf(outcomes, (outcome) => outcome[field]) / outcomes.length;
    expect(mean('makespanWithoutResources')).toBeCloseTo(21.6, 0);
    expect(mean('makespan')).toBeCloseTo(22.4, 0);
  });

  it('include one where rules differ widely', () => {
    const { project } = example('rules-differ');
    const [spt, lft] = makespans('rules-differ');
    expect(spt / lft).toBeGreaterThan(4 / 3);
    const serialRules = RULES.filter(({ schemes }) => schemes.includes('serial'));
    const results = serialRules.map(({ id }) => makespan({ project, pass: { scheme: 'serial', rule: id } }));
    expect(new Set(results).size).toBeGreaterThan(5);
  });

  it('include a large one where the scheme is worth about 20 days', () => {
    expect(makespans('full-size')).toEqual([163, 184]);
  });
});
