import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chapterExample } from '../../project/chapter-example';
import { createProject } from '../../project/project';
import { randomProjects } from '../../testing/projects';
import { runPass, startsOf } from '../pass';
import { parsePassName, passName } from '../pass-name';
import { findRule, isRuleId, ruleFor } from '../registry';
import { FormulaError } from './formula-error';
import { FUNCTIONS, NAMED_VALUES } from './vocabulary';

const project = createProject({
  name: 'Two resources',
  resources: [
    { name: 'Crew', capacity: 5 },
    { name: 'Crane, (big)', capacity: 9 },
  ],
  activities: [
    { id: 'a', duration: 3, demands: [2, 7], predecessors: [] },
    { id: 'b', duration: 4, demands: [1, 1], predecessors: ['a'] },
    { id: 'c', duration: 1, demands: [1, 0], predecessors: ['b'] },
  ],
});
const decision = { project, index: 1, eligible: [1], starts: [2, -1, -1], time: 5, active: [] };
const valueFor = (name, j = 0) => findRule(name).value(j, decision, 1);
const seeded = { seed: 4, numRuns: 40 };

function mistakeIn(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}

describe('a formula', () => {
  it.each([
    ['1 + 2 * 3 - 8 / 4 / 2', 6],
    ['-2^2', -4],
    ['2^3^2', 512],
    ['2**-1', 0.5],
    ['max(1, abs(-5), sqrt(9))', 5],
    ['0.1 * 3', 0.3],
    ['demand', 9],
    ['demand(2)', 7],
    ['work(crew)', 6],
    ['capacity("Crane, (big)")', 9],
    ['critical_path', 8],
    ['1 / -0', Infinity],
    ['-1 / 0', -Infinity],
  ])('%s is %d', (text, value) => expect(valueFor(`min(${text})`)).toBe(value));

  it('reads the schedule so far', () => {
    expect([valueFor('min:ready', 1), valueFor('min:t', 1), valueFor('min:total predecessors', 2)]).toEqual([5, 5, 2]);
    expect(findRule('min(free(1))').value(1, { ...decision, active: [0] }, 1)).toBe(3);
  });

  it('has one spelling, and shows its calculation', () => {
    const rule = findRule(' MIN : ((lf))+.50×P − (es-Total_Successors)');
    expect(rule.id).toBe('min(LF + 0.5 * duration - (ES - total successors))');
    expect(rule.calculation(0, decision, 1)).toBe('3 + 0.5 · 3 − (0 − 2)');
  });

  it('is classified by its names', () => {
    expect(findRule('max(work)')).toMatchObject({ basis: 'resource', scope: 'local', timing: 'static', takes: 'max' });
    expect(findRule('min(LS - clock)')).toMatchObject({ scope: 'global', timing: 'dynamic', schemes: ['parallel'] });
    expect([isRuleId('parallel', 'min(clock)'), isRuleId('serial', 'min(clock)')]).toEqual([true, false]);
  });

  it.each(['min', 'max'])('ranks an undefined value last under %s, and says so', (takes) => {
    const rule = `${takes}(0 / (position - 1))`;
    const [first] = runPass(chapterExample, { scheme: 'serial', rule });
    expect(first.placement.choice).toMatchObject({ activity: 1, reason: 'rule' });
    expect(findRule(rule).calculation(0, decision, 1)).toContain('undefined');
  });

  it.each([
    ['LFT', 'min(LF)'],
    ['LST', 'min(LF - duration)'],
    ['MSLK', 'min(slack)'],
    ['MTS', 'max(total successors)'],
    ['GRPW', 'max(p + successor duration)'],
    ['GRD', 'max(work)'],
    ['MIS', 'max(successors)'],
    ['RAND', 'min(random)'],
    ['MSLK-D', 'min(LS - ready)', 'serial'],
    ['MSLK-D', 'min(LS - clock)', 'parallel'],
  ])('schedules as %s does when it is %s', (builtIn, formula, scheme = 'serial') => {
    fc.assert(
      fc.property(randomProjects(), (project) => {
        const starts = (rule) => startsOf(project, runPass(project, { scheme, rule }));
        expect(starts(formula)).toEqual(starts(builtIn));
      }),
      seeded,
    );
  });

  it.each(['serial', 'parallel'])('knows the stage of the %s scheme', (scheme) => {
    fc.assert(
      fc.property(randomProjects(), (project) => {
        for (const { stage, placement } of runPass(project, { scheme, rule: 'min(stage)' })) {
          if (placement) expect(placement.choice.values[0]).toBe(stage);
        }
      }),
      seeded,
    );
  });

  it('stands in a method name, also for ties', () => {
    expect(passName(parsePassName('serial:min(max(lf,1)),max:demand("a,)")'))).toBe(
      'serial:min(max(LF, 1)),max(demand("a,)"))',
    );
  });

  it('has every word in docs/methods.md', () => {
    const page = readFileSync(new URL('../../../docs/methods.md', import.meta.url), 'utf8');
    for (const { name } of [...NAMED_VALUES, ...FUNCTIONS]) expect(page).toContain(`\`${name}\``);
  });
});

describe('a mistake', () => {
  it.each([
    ['min(LF + duraton)', 'duraton', 'Did you mean duration?'],
    ['min(total sucessors)', 'total sucessors', 'Did you mean total successors?'],
    ['min(__proto__)', '__proto__', 'no name'],
    ['min(constructor(1))', 'constructor', 'no name'],
    ['min(2 LF)', 'LF', 'operator'],
    ['min:LF +', '', 'missing at the end'],
    ['min:(LF', '(', 'never closed'],
    ['min:LF)', ')', 'never opened'],
    ['min:0,5', ',', 'with a point'],
    ['min(LF) + 1', '+', 'inside min'],
    ['min(LF; 1)', ';', 'no meaning'],
    ['min(sqrt(1, 2))', 'sqrt', 'one value'],
    ['min(1e999)', '1e999', 'too large'],
    ['min(LS - clock)', 'clock', 'serial scheme'],
    ['min(demand(3))', 'demand(3)', 'has 2 resources'],
    ['LF + 1', 'LF + 1', 'min(…) or max(…)'],
  ])('in %s is marked at "%s"', (name, marked, cause) => {
    const mistake = mistakeIn(() => ruleFor('serial', name).value(0, decision, 1));
    expect(mistake.excerpt()[1]).toBe(marked);
    expect(mistake.message).toContain(cause);
  });

  it('is found in a formula that is too long or too deep', () => {
    expect(() => findRule(`min:${'('.repeat(1e6)}`)).toThrow('500 characters');
    expect(() => findRule(`min:${'p+'.repeat(200)}p`)).toThrow('500 characters');
    for (const sign of ['(', '-', '2^']) expect(() => findRule(`min:${sign.repeat(99)}1`)).toThrow('32 deep');
  });
});

it('any text gives a marked mistake, or a rule whose id means the same', () => {
  const leaf = fc.constantFrom('0', '2.5', '1e21', 'demand(1)', ...NAMED_VALUES.map(({ name }) => name));
  const { sound } = fc.letrec((tie) => ({
    sound: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc.tuple(tie('sound'), fc.constantFrom(...'+-*/^'), tie('sound')).map((parts) => parts.join('')),
      fc.tuple(fc.constantFrom('(', '-(', 'ln(', 'max(1,'), tie('sound')).map((parts) => `${parts.join('')})`),
    ),
  }));
  const junk = fc.oneof(fc.constantFrom(...'(),"\'-^ .'), fc.string({ unit: 'binary', maxLength: 3 }));
  const damaged = fc
    .tuple(sound, fc.nat(20), junk)
    .map(([text, at, put]) => text.slice(0, at) + put + text.slice(at + 1));
  fc.assert(
    fc.property(fc.oneof(sound, damaged), (text) => {
      const name = `min(${text})`;
      const mistake = mistakeIn(() => valueFor(name, 1));
      if (mistake) return void expect(mistake.span.end).toBeLessThanOrEqual(name.length);
      const { id } = findRule(name);
      expect(findRule(id).id).toBe(id);
      expect(valueFor(id, 1)).toBe(valueFor(name, 1));
      expect(valueFor(name, 1)).not.toBeNaN();
    }),
    { seed: 4, numRuns: 3000 },
  );
});
