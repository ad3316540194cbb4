import { plainText } from '@app/charts/prose/sentence';
import { chapterExample } from '@core/project/chapter-example';
import { runPass } from '@core/rules/pass';
import { RULE_PASSES } from '@core/search/single-pass';
import { randomProjects } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparedRunOf } from './compared-run';
import { explainComparison } from './explain-comparison';

function textOf(project, passes, decision) {
  const [left, right] = passes.map((pass) =>
    comparedRunOf({ pass }, { project, pass, stages: [...runPass(project, pass)], complete: true }),
  );
  return plainText(explainComparison(left, right, decision), (j) => project.activities[j].id);
}

test('on the example the schemes part at decision 4', () => {
  expect(
    textOf(
      chapterExample,
      ['serial', 'parallel'].map((scheme) => ({ scheme, rule: 'LFT' })),
      6,
    ),
  ).toBe(
    'The runs part at decision 4. Serial takes 3 (latest finish 9) and places it at 9; 6 then has to wait until 12. ' +
      'Parallel is still at t = 6, where only 6 can start. Result: makespan 16 against 13.',
  );
});

test('every decision of any two runs has whole sentences', () => {
  const pass = fc.constantFrom(...RULE_PASSES);
  fc.assert(
    fc.property(randomProjects(), pass, pass, (project, ...passes) => {
      for (let decision = 0; decision <= project.activities.length; decision++) {
        expect(textOf(project, passes, decision)).toMatch(/^(?!.*(undefined|NaN| {2}|Scheduling)).+\.$/);
      }
    }),
  );
});
