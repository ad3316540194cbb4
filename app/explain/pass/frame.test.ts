import { plainText } from '@app/charts/prose/sentence';
import { runPass, startsOf } from '@core/rules/pass';
import { RULES } from '@core/rules/registry';
import { randomLinkedProjects, randomProjects, rescaled } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { timelineOf } from './cursor';
import { explain } from './explain';
import { frameAt } from './frame';

const passes = fc.constantFrom(...RULES.flatMap(({ id, schemes }) => schemes.map((scheme) => ({ scheme, rule: id }))));

const directedPasses = passes.chain((pass) =>
  fc.constantFrom(pass, pass, { ...pass, direction: 'backward' }, { ...pass, direction: 'bidirectional' }),
);

test.each([
  ['plain', randomProjects()],
  ['linked', randomLinkedProjects()],
  // Here every count of ticks but 0 is over 1,000, so none can pass for a time or an amount.
  ['fractional', randomLinkedProjects().map((project) => rescaled(project, 1.001, 1.001))],
])('every step of a %s run has a whole sentence, and only the last tells the makespan', (_, projects) => {
  fc.assert(
    fc.property(projects, directedPasses, fc.constantFrom('stage', 'try', 'line'), (project, pass, granularity) => {
      const run = { project, pass, stages: [...runPass(project, pass)], complete: true };
      const timeline = timelineOf(run.stages, granularity);
      for (let step = 0; step <= timeline.last; step++) {
        const cursor = timeline.cursorAt(step);
        expect(timeline.stepOf(cursor)).toBe(step);
        const frame = frameAt(run, cursor, granularity);
        const text = plainText(explain(frame), (j) => project.activities[j].id);
        expect(text).toMatch(/^\S.*\.$/);
        expect(text).not.toMatch(/undefined|NaN| {2}| [,.]/);
        expect(text).not.toMatch(/(?<![.\d])\d,?\d{3}|\.\d{7}|activities (is|are|finish|become)/);
        expect(text.includes('makespan')).toBe(step === timeline.last);
        if (step === timeline.last) expect(frame.starts).toEqual(startsOf(project, run.stages));
      }
    }),
  );
});
