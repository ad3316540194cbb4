import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chapterExample } from '../project/chapter-example';
import { createProject, idsOf, toProjectData } from '../project/project';
import { runPass, startsOf } from '../rules/pass';
import { readProjectAt } from '../testing/benchmarks';
import { hasInstances, instancePath } from '../testing/instances';
import { randomLinkedProjects, randomProjects, rescaled, smallProject } from '../testing/projects';
import { CHAPTER_RCP } from '../testing/sample-files';
import { forwardOrder } from './numbered-jobs';
import { readProject } from './read';
import { lossesOf, WRITABLE_FORMATS, writeProject } from './write';

const roundTrip = (project, format) => readProject(Buffer.from(writeProject(project, format)), 'Test');

const awkwardText = fc
  .array(fc.constantFrom('=', '"', "'", ',', ';', 'é', 'Ž', '\\', '+1', 'a b', '__proto__', '<b>'), {
    minLength: 1,
    maxLength: 4,
  })
  .map((pieces) => pieces.join(''));

const namedProjects = fc.tuple(randomProjects(), fc.array(awkwardText, { minLength: 12 })).map(([project, texts]) => {
  const { resources, activities } = toProjectData(project);
  return createProject({
    name: 'Test',
    resources: resources.map((resource, k) => ({ ...resource, name: `${texts[k]} ${k}` })),
    activities: activities.map((activity, j) => ({ ...activity, name: texts[j] })),
  });
});

/** What is left without ids and names, with the activities in `order`. */
const structure = ({ resources, activities }, order = [...activities.keys()]) => ({
  capacities: resources.map(({ capacity }) => capacity),
  activities: order.map((j) => {
    const { duration, demands, predecessors } = activities[j];
    return { duration, demands, predecessors: new Set(predecessors.map((i) => order.indexOf(i))) };
  }),
});

describe('writing and reading back', () => {
  it.each(['json', 'csv'])('keeps a whole project in %s', (format) =>
    fc.assert(
      fc.asyncProperty(namedProjects, async (project) => {
        expect(await roundTrip(project, format)).toEqual(project);
        expect(lossesOf(project, format)).toEqual([]);
      }),
    ),
  );

  it.each(['sm', 'rcp', 'dzn'])('keeps all but the labels in %s', (format) =>
    fc.assert(
      fc.asyncProperty(namedProjects, async (project) => {
        const read = await roundTrip(project, format);
        expect(structure(read)).toEqual(structure(project, format === 'dzn' ? undefined : forwardOrder(project)));
        expect(lossesOf(read, format)).toEqual([]);
        expect(writeProject(read, format)).toBe(writeProject(project, format));
        if (format !== 'dzn')
          expect(read.activities.every(({ predecessors }, j) => predecessors.every((i) => i < j))).toBe(true);
      }),
    ),
  );

  it.each(['json', 'csv'])('keeps links, release times and fractions in %s', (format) =>
    fc.assert(
      fc.asyncProperty(randomLinkedProjects(), fc.constantFrom(1, 0.125, 1.001, 1 / 3), async (whole, scale) => {
        const project = { ...rescaled(whole, scale, 1.5), name: 'Test' };
        expect(await roundTrip(project, format)).toEqual(project);
      }),
    ),
  );

  it.each(['sm', 'rcp', 'dzn'])(
    'refuses lags and release times in %s, and says how it holds fractions',
    async (format) => {
      const withB = (fields) =>
        createProject({
          name: 'Test',
          resources: [],
          activities: [
            { id: 'a', duration: 1.5, demands: [], predecessors: [] },
            { id: 'b', duration: 1, demands: [], predecessors: [], ...fields },
          ],
        });
      const links = [{ predecessor: 'a', type: 'SS', lag: 0 }];
      expect(() => writeProject(withB({ links }), format)).toThrow('no place for link types and lags');
      expect(() => writeProject(withB({ release: 1 }), format)).toThrow('no place for release times');
      expect(lossesOf(withB({}), format)[0]).toContain('durations are multiplied by 2');
      expect((await roundTrip(withB({}), format)).activities.map(({ duration }) => duration)).toEqual([3, 2]);
    },
  );

  const readable = WRITABLE_FORMATS.filter(({ writeOnly }) => !writeOnly).map(({ id }) => id);
  it.each(readable)('keeps the largest numbers apart in %s', async (format) => {
    const project = smallProject([1e6, 1e6], [['a', 1e6, [1e6, 1e6]]]);
    expect(structure(await roundTrip(project, format))).toEqual(structure(project));
  });
});

describe('the benchmark formats', () => {
  it('get dummies, and keep an order that already suits them', () => {
    expect(writeProject(chapterExample, 'rcp')).toBe(CHAPTER_RCP);
  });

  it('say what they lose', () => {
    expect(lossesOf(chapterExample, 'dzn')).toEqual(['A .dzn file has no place for the resource names.']);
    const backwards = smallProject(
      [1],
      [
        ['b', 1, [1], 'a'],
        ['a', 1, [1]],
      ],
    );
    expect(idsOf(backwards, forwardOrder(backwards))).toEqual(['a', 'b']);
    expect(lossesOf(backwards, 'sm')).toEqual([
      'The activities are numbered anew: "a" is 2 and "b" is 3.',
      expect.stringContaining('reordered'),
    ]);
  });

  it.skipIf(!hasInstances('j30', 'other')).each(['serial', 'parallel'])(
    'give one %s schedule for j301_1',
    async (scheme) => {
      const paths = ['j30/j301_1.sm', 'other/j30_1_1.rcp', 'other/J30_1_1.dzn'];
      const projects = await Promise.all(paths.map((path) => readProjectAt(instancePath(path))));
      const [sm, rcp, dzn] = projects.map((project) => startsOf(project, runPass(project, { scheme, rule: 'LFT' })));
      expect(sm).toHaveLength(30);
      expect([rcp, dzn]).toEqual([sm, sm]);
    },
  );
});
