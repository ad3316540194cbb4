import { plainText } from '@app/charts/prose/sentence';
import { runPass, startsOf } from '@core/rules/pass';
import { RULES } from '@core/rules/registry';
import { randomProjects } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { timelineOf } from './cursor';
import { explain } from './explain';
import { frameAt } from './frame';

const passes = fc.constantFrom(...RULES.flatMap(({ id, schemes }) => schemes.map((scheme) => ({ scheme, rule: id }))));

test('every step of every run has a whole sentence, and only the last tells the makespan', () => {
  fc.assert(
    fc.property(randomProjects(), passes, fc.constantFrom('stage', 'try', 'line'), (project, pass, granularity) => {
      const run = { project, pass, stages: [...runPass(project, pass)], complete: true };
      const timeline = timelineOf(run.stages, granularity);
      for (let step = 0; step <= timeline.last; step++) {
        const cursor = timeline.cursorAt(step);
        expect(timeline.stepOf(cursor)).toBe(step);
        const frame = frameAt(run, cursor, granularity);
        const text = plainText(explain(frame), (j) => project.activities[j].id);
        expect(text).toMatch(/^\S.*\.$/);
        expect(text).not.toMatch(/undefined|NaN| {2}| [,.]/);
        expect(text.includes('makespan')).toBe(step === timeline.last);
        if (step === timeline.last) expect(frame.starts).toEqual(startsOf(project, run.stages));
      }
    }),
  );
});
