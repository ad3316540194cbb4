import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readProject } from '../formats/read';
import { writeProject } from '../formats/write';
import { range } from '../numbers';
import { generateProject } from '../project/generator/generate';
import { solve } from '../search/solve';
import { CHAPTER_RCP, SMALL_SM } from '../testing/sample-files';
import { CHAPTER_STUDY } from './design';
import { generateSet, loadFiles } from './load-instances';
import { mergeLoaded, NOTHING_LOADED } from './merge-loaded';
import { redoTasks, runTasks } from './run-tasks';
import { taskAt } from './tasks';

const picked = (path, content) => ({ path, content: new Blob([content]) });
const namesOf = (members) => members.map(({ instance }) => instance.name);

it('sorts files into projects, bounds and bad ones', async () => {
  const zip = zipSync({ 'set/b.sm': Buffer.from(SMALL_SM), 'bad.rcp': Buffer.from('8 1\n') });
  const { members, lists, skipped } = await loadFiles([
    picked('set.zip', zip),
    picked('a.rcp', CHAPTER_RCP),
    picked('broken.zip', 'no'),
    picked('known.csv', 'instance,optimum\na,13\n'),
  ]);
  expect(namesOf(members)).toEqual(['a.rcp', 'b.sm']);
  expect(lists.map(({ name }) => name)).toEqual(['known.csv']);
  expect(skipped).toEqual([expect.stringContaining('broken.zip: This is no zip'), expect.stringContaining('bad.rcp')]);
});

it('counts a repeated file once, and numbers another of the same name', async () => {
  const found = await loadFiles([picked('x/a', CHAPTER_RCP), picked('y/a', SMALL_SM)]);
  expect(namesOf(mergeLoaded(mergeLoaded(NOTHING_LOADED, found), found).members)).toEqual(['a', 'a (2)']);
});

it('keeps the projects of a design when it grows', () => {
  const design = { ...CHAPTER_STUDY.design, activities: 12, networkComplexity: [1], replications: 1 };
  const small = generateSet(design);
  const large = generateSet({ ...design, networkComplexity: [0.5, 1], replications: 2 });
  expect(small[0].instance.name).toBe('n12_nc1_rf0.25_rs0.2_1');
  expect(new Set(namesOf(large)).size).toBe(64);
  expect(large).toEqual(expect.arrayContaining(small));
});

it('numbers every task once, instance by instance', () => {
  const tasks = range(24).map((index) => taskAt({ methods: ['a', 'b'], budgets: [1, 2], seeds: [1, 2, 3] }, index));
  expect(new Set(tasks.map((task) => JSON.stringify(task))).size).toBe(24);
  expect(tasks.map(({ instance }) => instance)).toEqual([...Array(12).fill(0), ...Array(12).fill(1)]);
});

it('gives in a trial what solve gives on the file, whatever ran before', async () => {
  const file = Buffer.from(writeProject(generateProject({ resourceFactor: 1 }), 'sm'));
  const [{ source }] = (await loadFiles([picked('p.sm', file)])).members;
  const methods = [...CHAPTER_STUDY.plan.methods, 'best', 'serial:RAND', 'exact'];
  const tasks = methods.map((method) => ({ instance: 0, method, budget: 60, seed: 4 }));
  const results = runTasks(source, tasks);
  const schedules = redoTasks(source, tasks);
  for (const [place, method] of methods.entries()) {
    const project = await readProject(file, 'p.sm');
    const { makespan, starts } = solve(project, method, { schedules: 60, seed: 4 });
    expect([results[place].makespan, schedules[place]]).toEqual([makespan, starts]);
  }
});

it("keeps a study's times in the file's unit", async () => {
  const content = new Blob(['id,duration,after,Crew (1)\nA,0.1,,1\nB,0.2,A SS,1']);
  const [{ instance, source, needsVersion2 }] = (await loadFiles([{ path: 'a.csv', content }])).members;
  expect([instance.criticalPath, needsVersion2]).toEqual([0.2, true]);
  expect(runTasks(source, [{ instance: 0, method: 'serial:LFT', budget: 1, seed: 1 }])).toMatchObject([
    { makespan: 0.3, lowerBound: 0.3, improvements: [{ makespan: 0.3 }] },
  ]);
});

it('keeps the notes of the files that it reads, once each', async () => {
  const found = await loadFiles([picked('a.csv', 'id,duration\nA,1 week\nB,2 days'), picked('b.rcp', CHAPTER_RCP)]);
  expect(found.notes).toContainEqual(expect.stringMatching(/^a\.csv: .*week/));
  expect(found.notes.filter((note) => !note.startsWith('a.csv: '))).toEqual([]);
  expect(mergeLoaded(found, found).notes).toEqual(found.notes);
});
