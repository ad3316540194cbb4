import { generateProject } from '@core/project/generator/generate';
import { openSearch } from '@core/search/solve';
import { expect, test } from 'vitest';
import { explainPass } from './explain-sampling';

test('a pass beats the earlier best only if it is shorter, and an equal one ties', () => {
  const project = generateProject({ activities: 12, resourceStrength: 0.2, resourceFactor: 1, seed: 3 });
  const verdicts = new Set();
  let best = Infinity;
  for (const describe of openSearch(project, 'rs:serial', { schedules: 200 }).iterations) {
    const report = describe();
    const verdict = /which (.+) the earlier best/.exec(JSON.stringify(explainPass(project, report, 0)))?.[1];
    const expected = ['beats', 'ties with', 'does not beat'][1 + Math.sign(report.makespan - best)];
    expect(verdict).toBe(best === Infinity ? undefined : expected);
    verdicts.add(verdict);
    best = Math.min(best, report.makespan);
  }
  expect(verdicts.size).toBe(4);
});
