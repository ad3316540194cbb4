import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject } from '../project/project';
import { emptySchedule } from '../schedule/schedule';
import { parallelScheme } from '../sgs/parallel';
import { randomLinkedProjects, rescaled, smallProject } from '../testing/projects';
import { ruleChooser } from './choose';
import { runPass } from './pass';
import { findRule, RULES } from './registry';
import { formatValue } from './rule';
import { trace } from './stage-table';

const decisionOf = (project) => ({
  project,
  index: 0,
  eligible: [0],
  starts: emptySchedule(project),
  time: 0,
  active: [],
});

test('every rule makes the same choices in days and in half days', () => {
  const names = [...RULES.map(({ id }) => id), 'min(LF - 0.3 * duration + free float - release)', 'max(work / LF)'];
  const methods = names.flatMap((name) => findRule(name).schemes.map((scheme) => `${scheme}:${name}`));
  const halved = (time) => time && time / 2;
  fc.assert(
    fc.property(randomLinkedProjects(), fc.constantFrom(...methods), (project, method) => {
      expect(trace(rescaled(project, 0.5, 0.25), method)).toEqual(
        trace(project, method).map((row) => ({
          ...row,
          time: halved(row.time),
          start: halved(row.start),
          finish: halved(row.finish),
        })),
      );
    }),
    { numRuns: 300 },
  );
});

test('each worked calculation comes to the value that is shown', () => {
  const isArithmetic = /^(max|min|mean|[\d\s.,()+−·])+$/;
  const compute = (text) => {
    const formula = text.replaceAll('−', '-').replaceAll('·', '*');
    return new Function('max', 'min', 'mean', `return ${formula}`)(
      Math.max,
      Math.min,
      (...all) => all.reduce((a, b) => a + b) / all.length,
    );
  };
  const checked = new Set();
  fc.assert(
    fc.property(randomLinkedProjects({ activities: 6 }), (whole) => {
      const project = rescaled(whole, 0.1, 0.5);
      const choose = (decision) => {
        for (const rule of RULES) {
          for (const j of decision.eligible) {
            const text = rule.calculation(j, decision, 1).replace(/ for [^,)]+/g, '');
            if (!isArithmetic.test(text)) continue;
            checked.add(rule.id);
            expect(compute(text)).toBeCloseTo(compute(formatValue(rule, project, rule.value(j, decision, 1))), 3);
          }
        }
        return ruleChooser(findRule('LFT'), undefined, 1)(decision);
      };
      Array.from(parallelScheme(project, choose));
    }),
  );
  expect([...checked].sort().join(' ')).toBe('ACS EFT EST GRD GRPW IRSM LFT LST MSLK MSLK-D RSM WCS');
});

test('a formula counts the stages at which the clock stops for a ready time', () => {
  fc.assert(
    fc.property(randomLinkedProjects(), (project) => {
      for (const { stage, placement } of runPass(project, { scheme: 'parallel', rule: 'min(stage)' }))
        if (placement) expect(placement.choice.values[0]).toBe(stage);
    }),
  );
});

test('a formula reads the unit of the file, exactly', () => {
  const activities = [
    { id: 'A', duration: 0.2, demands: [1.5], predecessors: [], release: 0.1 },
    { id: 'B', duration: 0.7, demands: [0], predecessors: [] },
  ];
  const decision = decisionOf(createProject({ ...smallProject([2], [['A', 1, [1]]]), activities }));
  const formulas = ['duration', 'release', 'free float', 'work', 'free', 'EF - ES - p', 'floor(EF / 0.1)'];
  expect(formulas.map((text) => findRule(`min(${text})`).value(0, decision, 1))).toEqual([0.2, 0.1, 0.4, 0.3, 2, 0, 3]);
});
