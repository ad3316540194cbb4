import { plainText } from '@app/charts/prose/sentence';
import { sideOfSchedule } from '@app/explain/search/run/side-of-schedule';
import { range } from '@core/numbers';
import { distanceBetween } from '@core/project/links';
import { createProject, toProjectData } from '@core/project/project';
import { capacityChange, differencesOf, isRelaxation, withChange } from '@core/project/variant';
import { runPass, startsOf } from '@core/rules/pass';
import { criticalChain } from '@core/schedule/critical-chain';
import { isFeasible } from '@core/schedule/feasibility';
import { finishOf, holdersAt, makespanOf } from '@core/schedule/schedule';
import { RULE_PASSES } from '@core/search/single-pass';
import { linkedProject, PRINTED_TICKS, randomLinkedProjects, rescaled } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparedRunOf } from './compared-run';
import { explainComparison } from './explain-comparison';
import { inSharedTicks, variantOf } from './variants';

const LFT = { scheme: 'serial', rule: 'LFT' };
const passes = fc.constantFrom(...RULE_PASSES.filter(({ rule }) => rule !== 'RAND'));

function textOf(open, sides, decision = open.activities.length) {
  const shared = inSharedTicks(open, sides);
  const [left, right] = sides.map((side) => {
    const { project } = variantOf(shared, side.changes);
    return comparedRunOf(side, { project, pass: side.pass, stages: [...runPass(project, side.pass)], complete: true });
  });
  return plainText(explainComparison(left, right, decision), (j) => open.activities[j].id);
}

test('no sentence prints ticks', () => {
  fc.assert(
    fc.property(randomLinkedProjects({ activities: 7 }), passes, passes, (whole, left, right) => {
      const project = rescaled(whole, 1.001, 1.001);
      for (const decision of range(project.activities.length + 1))
        expect(textOf(project, [{ pass: left }, { pass: right }], decision)).not.toMatch(PRINTED_TICKS);
    }),
  );
});

test('a variant keeps, changes or removes a link, and may bring finer fractions', () => {
  const opening = (...changes) => textOf(linkedProject, [{ pass: LFT }, { pass: LFT, changes }], 0).split('. Both')[0];
  const arc = { kind: 'arc', from: 'A', to: 'B' };
  expect(opening({ kind: 'duration', id: 'A', duration: 2.5 }, capacityChange(linkedProject, 0, 4.25))).toBe(
    'On the right, the capacity of Crew is 4.25 instead of 4 and A takes 2.5 periods instead of 3',
  );
  expect(opening({ ...arc, present: true, link: { type: 'FF', lag: -0.5 } })).toBe(
    'On the right, the link from A to B is FF−0.5 instead of SS+1',
  );
  expect(opening({ ...arc, present: false })).toBe('On the right, B has no link from A instead of SS+1');
  expect(
    withChange(linkedProject, [{ ...arc, present: false }], { ...arc, present: true, link: { type: 'SS', lag: 1 } }),
  ).toEqual([]);
});

test('a variant without the only fraction keeps the time scale', () => {
  const data = toProjectData(linkedProject);
  const open = createProject({
    ...data,
    activities: data.activities.with(0, { ...data.activities[0], duration: 2.5 }),
  });
  const { project } = variantOf(open, [{ kind: 'duration', id: 'A', duration: 3 }]);
  expect(differencesOf(project, open)).toEqual([{ kind: 'duration', activity: 0, own: 6, other: 5 }]);
});

test('to shorten an activity whose finish is linked is no relaxation', () => {
  const shortened = (id) => variantOf(linkedProject, [{ kind: 'duration', id, duration: 1 }]).project;
  expect(['B', 'D'].map((id) => differencesOf(shortened(id), linkedProject).every(isRelaxation))).toEqual([
    true,
    false,
  ]);
});

test('each activity of the critical chain is held back by the one before it', () => {
  fc.assert(
    fc.property(randomLinkedProjects(), passes, (project, pass) => {
      const starts = startsOf(project, runPass(project, pass));
      const chain = criticalChain(project, starts);
      expect(finishOf(project, starts, chain.at(-1).activity)).toBe(makespanOf(project, starts));
      for (const [place, { activity, waitedFor }] of chain.entries()) {
        const [before, start] = [chain[place - 1]?.activity, starts[activity]];
        if (waitedFor === 'predecessor')
          expect(starts[before] + distanceBetween(project, before, activity)).toBe(start);
        else if (waitedFor === 'release') expect(project.activities[activity].release).toBe(start);
        else if (place > 0) expect(holdersAt(project, starts, waitedFor.resource, start - 1)).toContain(before);
        else if (waitedFor === 'nothing' && pass.scheme === 'serial') expect(start).toBe(0);
      }
    }),
  );
});

test('a schedule that no list rebuilds is shown by its start times', () => {
  // B may start before A. The serial scheme places A first, at 0.
  const project = createProject({
    name: 'Lead',
    resources: [{ name: 'Crew', capacity: 1 }],
    activities: [
      { id: 'A', duration: 1, demands: [1], predecessors: [] },
      { id: 'B', duration: 0.5, demands: [1], predecessors: [], links: [{ predecessor: 'A', type: 'SS', lag: -1 }] },
    ],
  });
  expect(isFeasible(project, [1, 0])).toBe(true);
  expect(sideOfSchedule(project, [1, 0]).starts).toEqual([0.5, 0]);
  const { pass, starts } = sideOfSchedule(project, [0, 2]);
  expect([starts, startsOf(project, runPass(project, pass))]).toEqual([undefined, [0, 2]]);
});
