import { chapterExample } from '@core/project/chapter-example';
import { UNSCHEDULED } from '@core/project/model';
import { runPass } from '@core/rules/pass';
import { findRule, RULES } from '@core/rules/registry';
import { randomLinkedProjects, randomProjects } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rankEligible, waitingOf } from './eligible-set';
import { lackedResource } from './explain-parallel';
import { frameAt } from './frame';

const runOf = (project, pass) => ({ project, pass, stages: [...runPass(project, pass)], complete: true });
const activitiesOf = (rows) => rows.map(({ activity }) => activity);

const passes = fc
  .constantFrom(...RULES.flatMap(({ id, schemes }) => schemes.map((scheme) => ({ scheme, rule: id }))))
  .chain((pass) => fc.constantFrom(pass, { ...pass, tieRule: 'LPT' }));

test('the eligible set is whole and by priority, and every other unscheduled activity has a cause to wait', () => {
  fc.assert(
    fc.property(fc.oneof(randomProjects(), randomLinkedProjects()), passes, (project, pass) => {
      const run = runOf(project, pass);
      const sign = findRule(pass.rule).takes === 'min' ? 1 : -1;
      for (const [index, stage] of run.stages.entries()) {
        const frame = frameAt(run, { row: index + 1 }, 'stage');
        const ranked = rankEligible(frame);
        expect(activitiesOf(ranked).sort((a, b) => a - b)).toEqual(stage.eligible);
        expect(ranked[0]?.activity).toBe(stage.placement?.choice.activity);
        expect(ranked.slice(1).every(({ value }, place) => sign * (value - ranked[place].value) >= 0)).toBe(true);

        const waiting = waitingOf(frame, Infinity).first;
        const unscheduled = [...project.activities.keys()].filter((j) => frame.decision.starts[j] === UNSCHEDULED);
        expect(activitiesOf([...ranked, ...waiting]).sort((a, b) => a - b)).toEqual(unscheduled);
        for (const { activity, predecessors, until } of waiting) {
          if (until !== undefined) expect(until).toBeGreaterThan(stage.time);
          else if (predecessors.length === 0) expect(lackedResource(project, stage, activity)).toBeGreaterThan(-1);
        }
      }
    }),
  );
});

test('at t = 9 of parallel LFT, activity 3 lacks a resource and activity 5 waits for it', () => {
  const frame = frameAt(runOf(chapterExample, { scheme: 'parallel', rule: 'LFT' }), { row: 5 }, 'stage');
  expect(waitingOf(frame, 12).first).toEqual([
    { activity: 2, predecessors: [] },
    { activity: 4, predecessors: [2] },
  ]);
});

test('the order tells neither the answer to a question nor a tie before it is broken', () => {
  const run = runOf(chapterExample, { scheme: 'serial', rule: 'LFT', tieRule: 'LPT' });
  const order = (cursor, granularity) => activitiesOf(rankEligible(frameAt(run, cursor, granularity)));
  expect(order({ row: 1 }, 'question')).toEqual([0, 1]);
  expect(order({ row: 1 }, 'stage')).toEqual([1, 0]);
  expect(order({ row: 5, line: 0 }, 'line')).toEqual([4, 5]);
  expect(order({ row: 5 }, 'line')).toEqual([5, 4]);
});
