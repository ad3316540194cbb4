import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { LINK_TYPES } from '../project/model';
import { createProject, toProjectData } from '../project/project';
import { reversed } from '../project/reversed';
import { choicesOf, runPass, startsOf } from '../rules/pass';
import { isFeasible } from '../schedule/feasibility';
import { makespanOf } from '../schedule/schedule';
import { randomLinkedProjects, randomProjects, smallProject } from '../testing/projects';
import { ABANDONED } from './decoder';
import { flatten } from './flat-project';
import { Justifier } from './justifier';
import { ParallelDecoder } from './parallel-decoder';
import { PlainSerial } from './plain-serial';
import { batchDecoder, serialDecoder } from './serial-decoder';
import { simdSerialDecoder } from './simd-serial';

const listOf = (project, seed) => choicesOf([...runPass(project, { scheme: 'serial', rule: 'RAND', seed })]);

/** One decoder takes several lists, whole and abandoned, so that anything left over from a pass would show. */
function expectReadable(project, scheme, decoder, decode) {
  for (const seed of [1, 2, 3]) {
    const order = listOf(project, seed);
    const starts = startsOf(
      project,
      runPass(project, { scheme, rule: 'LFT', list: order.map((j) => project.activities[j].id) }),
    );
    const makespan = makespanOf(project, starts);
    expect(decode(Int32Array.from(order), makespan)).toBe(ABANDONED);
    expect(decode(Int32Array.from(order), seed === 1 ? undefined : makespan + 1)).toBe(makespan);
    expect([...decoder.starts]).toEqual(starts);
  }
}

/** Each activity follows up to eight others, past the three that the vector path reads without a loop. */
const denselyLinked = (project) => {
  const data = toProjectData(project);
  const rank = new Map(project.topologicalOrder.map((j, place) => [j, place]));
  const before = (j) =>
    project.topologicalOrder
      .slice(0, rank.get(j) & ~7)
      .slice(-8)
      .map((i) => data.activities[i].id);
  return createProject({
    ...data,
    activities: data.activities.map((activity, j) => ({ ...activity, predecessors: before(j) })),
  });
};

/** Gives the links of a plain project every type, and lags from -3 to 3. */
const withLags = (project) => {
  const data = toProjectData(project);
  const activities = data.activities.map((activity, j) => ({
    ...activity,
    predecessors: [],
    links: activity.predecessors.map((predecessor, place) => ({
      predecessor,
      type: LINK_TYPES[(j + place) % 4],
      lag: ((3 * j + 5 * place) % 7) - 3,
    })),
  }));
  return createProject({ ...data, activities });
};

const IN_SIMD_RANGE = {
  'small numbers': randomProjects({ activities: 30 }),
  'the largest bytes and windows': randomProjects({ activities: 30, duration: 48, capacity: 255 }),
  'the edges of the lean path': randomProjects({ activities: 30, duration: 16, capacity: 255, resources: 4 }),
  'durations round one block': randomProjects({ activities: 30, duration: 18 }),
  'many resources': randomProjects({ activities: 20, duration: 20, resources: 13 }),
  'many predecessors': randomProjects({ activities: 30 }).map(denselyLinked),
  'lags and release times': randomLinkedProjects({ activities: 20 }),
  'reversed lags': randomLinkedProjects({ activities: 20 }).map(reversed),
  'long lags and many resources': randomLinkedProjects({ duration: 48, resources: 9, lag: 900, release: 5000 }),
  'lags longer than the work': randomLinkedProjects({ duration: 2, lag: 200, release: 300 }),
  'many lags into one activity': randomProjects({ activities: 30 }).map(denselyLinked).map(withLags),
};
const ANY_RANGE = {
  ...IN_SIMD_RANGE,
  'huge numbers': randomProjects({ activities: 30, duration: 1e6, capacity: 5e5 }),
  'huge lags': randomLinkedProjects({ activities: 20, duration: 1e6, lag: 1e6, release: 1e6 }),
};

describe('each fast path equals the readable scheme', () => {
  test.each(Object.entries(IN_SIMD_RANGE))('vector serial, with %s', (_, projects) => {
    fc.assert(
      fc.property(projects, (project) => {
        const decoder = simdSerialDecoder(flatten(project), 1);
        expectReadable(project, 'serial', decoder, (list, cutoff) => decoder.decode(list, cutoff));
      }),
      { numRuns: 100 },
    );
  });

  test.each(Object.entries(ANY_RANGE))('batches of any size, some lists abandoned, with %s', (_, projects) => {
    const batches = fc.array(
      fc.array(fc.tuple(fc.nat(), fc.constantFrom(-3, 0, 1, Infinity)), { minLength: 1, maxLength: 4 }),
      { minLength: 3, maxLength: 3 },
    );
    fc.assert(
      fc.property(projects, batches, (project, batches) => {
        const decoder = batchDecoder(project);
        for (const batch of batches) {
          const expected = batch.map(([seed, room], index) => {
            const stages = [...runPass(project, { scheme: 'serial', rule: 'RAND', seed })];
            const starts = startsOf(project, stages);
            const makespan = makespanOf(project, starts);
            decoder.lanes[index].list.set(choicesOf(stages));
            decoder.lanes[index].cutoff = Math.max(0, makespan + room);
            return room > 0 ? [makespan, ...starts] : ABANDONED;
          });
          decoder.decodeLanes(batch.length);
          const lanes = decoder.lanes.slice(0, batch.length);
          expect(
            lanes.map(({ makespan, starts }) => (makespan === ABANDONED ? makespan : [makespan, ...starts])),
          ).toEqual(expected);
        }
      }),
      { numRuns: 60 },
    );
  });

  test.each(Object.entries(ANY_RANGE))('plain serial and parallel, with %s', (_, projects) => {
    fc.assert(
      fc.property(projects, (project) => {
        const serial = new PlainSerial(flatten(project));
        expectReadable(project, 'serial', serial, (list, cutoff) => serial.decode(list, cutoff));
        const parallel = new ParallelDecoder(project);
        expectReadable(project, 'parallel', parallel, (list, cutoff) => parallel.decodeList(list, cutoff));
      }),
      { numRuns: 60 },
    );
  });
});

test.each([
  [255, 48, true],
  [256, 48, false],
  [255, 49, false],
])('capacity %i and duration %i take the vector path: %s', (capacity, duration, vector) => {
  const project = smallProject(
    [capacity],
    Array.from({ length: 40 }, (_, j) => [`a${j}`, j % 3 ? duration : 15, [capacity - (j % 2)]]),
  );
  const decoder = serialDecoder(project);
  expect(decoder instanceof PlainSerial).toBe(!vector);
  expectReadable(project, 'serial', decoder, (list, cutoff) => decoder.decode(list, cutoff));
});

test('times past 2^32 stay exact', () => {
  const project = smallProject(
    [1],
    Array.from({ length: 4400 }, (_, j) => [`a${j}`, 1e6, [1], j ? `a${j - 1}` : '']),
  );
  const list = Int32Array.from(project.topologicalOrder);
  expect([serialDecoder(project).decode(list), new ParallelDecoder(project).decodeList(list)]).toEqual([4.4e9, 4.4e9]);
});

test('without WebAssembly the plain path takes over', () => {
  vi.stubGlobal('WebAssembly', undefined);
  const decoder = serialDecoder(smallProject([1], [['a', 1, [1]]]));
  vi.unstubAllGlobals();
  expect(decoder).toBeInstanceOf(PlainSerial);
});

test.each(['small numbers', 'huge numbers', 'lags and release times', 'reversed lags', 'huge lags'])(
  'justification is feasible and never lengthens a schedule, with %s',
  (range) => {
    fc.assert(
      fc.property(ANY_RANGE[range], (project) => {
        const starts = startsOf(project, runPass(project, { scheme: 'serial', rule: 'RAND' }));
        const justifier = new Justifier(project);
        const justified = justifier.justify(starts, makespanOf(project, starts));
        expect(justified).toBeLessThanOrEqual(makespanOf(project, starts));
        expect(justified).toBe(makespanOf(project, [...justifier.forward.starts]));
        expect(isFeasible(project, [...justifier.forward.starts])).toBe(true);
      }),
    );
  },
);

test.each([
  [4096, true],
  [4097, false],
])('%i activities of 16 periods, one after another, take the vector path: %s', (length, vector) => {
  const project = smallProject(
    [1, 1],
    Array.from({ length }, (_, j) => [`a${j}`, 16, [1, 1], j % 2 ? `a${j - 1}` : '']),
  );
  const decoder = serialDecoder(project);
  expect(decoder instanceof PlainSerial).toBe(!vector);
  for (const _ of [1, 2]) expect(decoder.decode(Int32Array.from(project.topologicalOrder))).toBe(16 * length);
  const batch = batchDecoder(project);
  for (const { list } of batch.lanes) list.set(project.topologicalOrder);
  batch.decodeLanes(4);
  expect(batch.lanes.map(({ makespan }) => makespan)).toEqual(Array(4).fill(16 * length));
});
