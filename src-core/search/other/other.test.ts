import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sumOf } from '../../numbers';
import { chapterExample } from '../../project/chapter-example';
import { criticalPath } from '../../project/critical-path';
import { Random } from '../../random';
import { isFeasible } from '../../schedule/feasibility';
import { finishOf, holdersAt, makespanOf } from '../../schedule/schedule';
import { readSet } from '../../testing/benchmarks';
import { isNonDelayByPeriod } from '../../testing/by-period';
import { hasInstances } from '../../testing/instances';
import { randomProjects, smallProject } from '../../testing/projects';
import { watchSearch } from '../../testing/watch-search';
import { solve } from '../solve';
import { bareNetwork, candidateArcs, firstOverload, withArcs } from './arc-network';
import { drawSegment } from './block-cuts';
import { isForced } from './constraint-analysis';

const forAll = (check) => fc.assert(fc.property(randomProjects(), check));

describe('LCBA', () => {
  test('forces the only order that meets the target, against the rule', () => {
    const project = smallProject(
      [1],
      [
        ['short', 1, [1]],
        ['long', 2, [1]],
        ['next', 5, [0], 'long'],
      ],
    );
    const { reports, starts } = watchSearch(project, 'lcba', { parameters: { rule: 'SPT' } });
    expect(reports[0].analyses[0]).toMatchObject({
      candidates: [0, 1],
      target: 7,
      chosen: 1,
      clashes: [{ better: { first: 1, second: 0, excess: -4 }, worse: { first: 0, second: 1, excess: 1 } }],
    });
    expect(starts).toEqual([2, 0, 2]);
  });

  test('grows the target by the smaller excess when neither order meets it', () => {
    const project = smallProject(
      [1],
      [
        ['a', 3, [1]],
        ['b', 4, [1]],
        ['c', 3, [0], 'a'],
        ['d', 1, [0], 'b'],
      ],
    );
    const [analysis] = watchSearch(project, 'lcba').reports[0].analyses;
    expect(analysis).toMatchObject({ targetBefore: 6, target: 8, raisedBy: [0, 1], chosen: 0 });
  });

  test('builds a non-delay schedule that meets its last target, and every clash has an order in time', () => {
    forAll((project) => {
      const { reports, starts, makespan } = watchSearch(project, 'lcba');
      expect(isNonDelayByPeriod(project, starts)).toBe(true);
      let target = criticalPath(project).length;
      for (const analysis of reports[0].analyses) {
        expect(analysis.targetBefore).toBe(target);
        target = analysis.target;
        for (const clash of analysis.clashes) expect(clash.better.excess).toBeLessThanOrEqual(0);
        if (!analysis.clashes.some(isForced)) expect(analysis.chosen).toBe(analysis.candidates[0]);
      }
      expect(makespan).toBeLessThanOrEqual(target);
    });
  });
});

describe('disjunctive arcs', () => {
  test('each arc has the least max(0, EF − LS) of its overloaded set, and delays the project by that much', () => {
    forAll((project) => {
      let network = bareNetwork(project);
      for (;;) {
        const { times } = network;
        const overload = firstOverload(project, times.earliestStart);
        expect(overload === undefined).toBe(isFeasible(project, times.earliestStart));
        if (!overload) return;
        const { members, resource, time, used } = overload;
        expect(members).toEqual(holdersAt(project, times.earliestStart, resource, time));
        expect(used).toBeGreaterThan(project.resources[resource].capacity);
        const delays = members.flatMap((i) =>
          members.filter((j) => j !== i).map((j) => Math.max(0, times.earliestFinish[i] - times.latestStart[j])),
        );
        const [arc] = candidateArcs(network, members);
        expect(arc.delay).toBe(Math.min(...delays));
        network = withArcs(network, [arc]);
        expect(network.times.length).toBe(times.length + arc.delay);
      }
    });
  });

  test('a repair does without the removed arc, and is kept only if it is shorter', () => {
    let gains = 0;
    for (const project of fc.sample(randomProjects({ activities: 16 }), { numRuns: 400, seed: 1 })) {
      for (const { event, removal, length, starts } of watchSearch(project, 'disjunctive-arcs').reports) {
        if (!removal) continue;
        if (event.type === 'arc') expect(event.candidates[0]).not.toMatchObject(removal.arc);
        if (event.type !== 'feasible') continue;
        expect(length).toBeLessThan(removal.length);
        expect(isFeasible(project, starts)).toBe(true);
        gains++;
      }
    }
    expect(gains).toBeGreaterThan(0);
  });
});

describe('blocks', () => {
  test('the cuts are the times that nothing spans, and a block keeps what starts before it in place', () => {
    forAll((project) => {
      const { reports } = watchSearch(project, 'blocks', { schedules: 15, parameters: { size: 4 } });
      for (const { starts, cuts, trial } of reports) {
        const isSpanned = (time) => starts.some((start, j) => start < time && time < finishOf(project, starts, j));
        expect(cuts).toEqual(range(makespanOf(project, starts)).filter((time) => time > 0 && !isSpanned(time)));
        if (!trial) continue;
        const from = Math.min(...trial.members.map((j) => starts[j]));
        expect(starts.every((start, j) => start >= from || trial.starts[j] === start)).toBe(true);
        expect(trial.accepted).toBe(makespanOf(project, trial.starts) <= makespanOf(project, starts));
      }
    });
  });

  test('rescheduling takes the example from 16 to 13', () => {
    const { reports, makespan } = watchSearch(chapterExample, 'blocks');
    expect(reports[0].cuts).toEqual([4, 6, 9, 11, 12]);
    expect(makespan).toBe(13);
  });

  test('small blocks are joined, and a schedule without a cut is taken in parts', () => {
    const random = new Random(1);
    for (const _ of range(50)) {
      const part = drawSegment([0, 30], 8, random);
      expect([part.to - part.from, part.from >= 0, part.to <= 30]).toEqual([8, true, true]);
      const cuts = [0, 1, 2, 5, 6, 9];
      const { from, to } = drawSegment(cuts, 4, random);
      expect([cuts.includes(from), cuts.includes(to), to - from > 1, to - from <= 4]).toEqual([true, true, true, true]);
    }
  });
});

test.skipIf(!hasInstances('j30'))('on j30 each method beats a single serial LFT pass', async () => {
  const projects = (await readSet('j30')).filter((_, place) => place % 8 === 0);
  const total = (method) => sumOf(projects, (project) => solve(project, method, { schedules: 200 }).makespan);
  for (const method of ['lcba', 'disjunctive-arcs', 'blocks'])
    expect(total(method), method).toBeLessThan(total('serial:LFT'));
});
