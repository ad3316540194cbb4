import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomLinkedProjects } from '../testing/projects';
import { criticalPath } from './critical-path';
import { pathEvent, phaseStarts } from './path-events';

test('the events find the critical path times, each from numbers that earlier events found', () => {
  fc.assert(
    fc.property(randomLinkedProjects(), (project) => {
      const found = {
        earliestStart: [],
        earliestFinish: [],
        latestStart: [],
        latestFinish: [],
        slack: [],
        freeFloat: [],
      };
      for (let index = 0; index <= phaseStarts(project).schedule; index++) {
        const { phase, activity, terms = [], value } = pathEvent(project, index);
        for (const operand of terms.flatMap(({ operands }) => operands)) {
          if (/^(earliest|latest)/.test(operand.quantity))
            expect(found[operand.quantity][operand.activity]).toBe(operand.value);
        }
        const duration = project.activities[activity]?.duration;
        if (phase === 'forward')
          [found.earliestStart[activity], found.earliestFinish[activity]] = [value, value + duration];
        if (phase === 'length') found.length = value;
        if (phase === 'backward')
          [found.latestStart[activity], found.latestFinish[activity]] = [value - duration, value];
        if (phase === 'total') found.slack[activity] = value;
        if (phase === 'free') found.freeFloat[activity] = value;
      }
      expect(found).toEqual(criticalPath(project));
    }),
    { seed: 1, numRuns: 300 },
  );
});
