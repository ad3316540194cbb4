import { plainText } from '@app/charts/prose/sentence';
import { garden, website } from '@core/examples/small-projects';
import { capacityChange, withChange } from '@core/project/variant';
import { runPass } from '@core/rules/pass';
import { expect, test } from 'vitest';
import { comparedRunOf } from './compared-run';
import { explainComparison } from './explain-comparison';
import { variantOf } from './variants';

const pass = { scheme: 'parallel', rule: 'LFT' };
const five = capacityChange(garden, 0, 5);

function textOf(open, variants, decision) {
  const [left, right] = variants.map((changes) => {
    const { project } = variantOf(open, changes);
    return comparedRunOf({ pass, changes }, { project, pass, stages: [...runPass(project, pass)], complete: true });
  });
  return plainText(explainComparison(left, right, decision), (j) => open.activities[j].id);
}

test('the anomalies are named with their difference', () => {
  expect(textOf(garden, [[], [five]], 7)).toMatch(
    /^On the right, the capacity of Gardeners is 5 instead of 4\..* 16 against 18\. The easier project gets the longer schedule\.$/,
  );
  expect(textOf(website, [[{ kind: 'duration', id: 'B', duration: 2 }], []], 7)).toMatch(
    /^On the left, B takes 2 periods instead of 3\..* 13 against 11\. The easier/,
  );
});

test('several changes are named, and no earlier step tells the ending', () => {
  const changes = [
    { kind: 'arc', from: 'A', to: 'C', present: false },
    { kind: 'arc', from: 'B', to: 'D', present: true },
  ];
  expect(textOf(garden, [[], changes], 0)).toContain('C need not wait for A and D must wait for B.');
  for (let decision = 0; decision < 7; decision++)
    expect(textOf(garden, [[], [five]], decision)).not.toMatch(/makespan|wait until|easier/);
});

test.each([
  [capacityChange(garden, 0, 3), '"C" needs 4 of "Gardeners", whose capacity is 3'],
  [{ ...five, resource: 'Cranes' }, 'no resource "Cranes"'],
  [{ kind: 'duration', id: 'Z', duration: 1 }, 'no activity "Z"'],
  [{ kind: 'arc', from: 'F', to: 'A', present: true }, 'The arcs form a cycle'],
  [{ kind: 'arc', from: 'A', to: 'B', present: false }, 'has no arc from "A" to "B"'],
])('the variant %j says why it is invalid', (change, fault) => {
  expect(variantOf(garden, [change]).fault).toContain(fault);
});

test('equal changes share one project, and a change back leaves none', () => {
  expect(variantOf(garden, [five]).project).toBe(variantOf(garden, [{ ...five }]).project);
  expect(withChange(garden, [five], capacityChange(garden, 0, 4))).toEqual([]);
});
