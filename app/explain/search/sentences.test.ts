import { plainText } from '@app/charts/prose/sentence';
import { chapterExample } from '@core/project/chapter-example';
import { generateProject } from '@core/project/generator/generate';
import { lowerBounds } from '@core/schedule/lower-bounds';
import { openSearch } from '@core/search/solve';
import { expect, test } from 'vitest';
import { explainPopulations } from './best/explain-populations';
import { coolingCurve } from './local/annealing-curves';
import { explainMove, formatAcceptance } from './local/explain-move';
import { explainRoot } from './tree/explain-tree';

const project = generateProject({ activities: 12, resourceStrength: 0.2, resourceFactor: 1, seed: 3 });
const text = (sentence) => plainText(sentence, String);

function reportsOf(method, subject = project, schedules = 400) {
  const { search, iterations } = openSearch(subject, method, { schedules });
  if (method !== 'branch-and-bound') search.lowerBound = 0;
  return Array.from(iterations, (report) => report?.()).filter(Boolean);
}

const REPRESENTATIONS = ['activity-list', 'random-key', 'priority-rule', 'shift-vector', 'schedule-scheme'];

test.each(['ffs', 'bfs', 'sa', 'ts'].flatMap((prefix) => REPRESENTATIONS.map((id) => `${prefix}:${id}`)))(
  '%s names the move drawn, and says what the picture shows of it',
  (method) => {
    const moves = reportsOf(method).filter(({ neighbour }) => neighbour);
    expect(moves.length).toBeGreaterThan(0);
    for (const report of moves) {
      const { neighbour, cost, accepted, scan, trace } = report;
      const sentence = text(explainMove(report));
      expect(sentence.toLowerCase()).toContain(neighbour.move.toLowerCase());
      expect(/search moves|allows the move/.test(sentence)).toBe(accepted);
      expect(trace.at(-1).refused).toBe(!accepted);
      if (/is better|beats the lowest cost so far, \S+, so/.test(sentence)) expect(neighbour.cost).toBeLessThan(cost);
      if (sentence.includes('without a gain')) expect(neighbour.cost).toBe(cost);
      if (sentence.includes('No allowed move'))
        expect(scan.neighbours.filter((other) => !other.tabu && other.cost < neighbour.cost)).toEqual([]);
    }
  },
);

test('a move is struck out exactly when the tabu list forbids it', () => {
  let struck = 0;
  let added = '';
  for (const { scan, tabu } of reportsOf('ts:random-key')) {
    const forbidden = tabu.entries.map(({ forbids }) => forbids);
    if (added && scan) expect(forbidden[0]).toBe(added);
    added = tabu.added;
    for (const { move, tabu: isTabu } of scan?.neighbours ?? []) {
      const [, one, other] = move.match(/of (\S+) and (\S+)/);
      const names = [`${one} and ${other}`, `${other} and ${one}`].map((pair) => `swapping the keys of ${pair}`);
      expect(names.some((name) => forbidden.includes(name))).toBe(isTabu);
      struck += Number(isTabu);
    }
  }
  expect(struck).toBeGreaterThan(0);
});

test('the tabu sentence of the chapter’s example', () => {
  expect(text(explainMove(reportsOf('ts:activity-list', chapterExample, 1000)[6]))).toBe(
    'Shift 2 from place 1 to place 3: cost 16 against 16. No allowed move looked at costs less, so the search moves without a gain. Shifting 2 by two or more places is now tabu for 2 iterations.',
  );
});

test('the cooling curve passes through the run’s temperatures, and ends at the present', () => {
  const states = reportsOf('sa:activity-list').map(({ annealing }) => annealing);
  expect(states.at(-1).chain).toBe(3);
  for (const state of states) {
    const curve = coolingCurve(state);
    expect(curve[0]).toEqual({ spent: 0, temperature: state.startTemperature });
    expect(curve.at(-1).spent).toBeCloseTo(state.progress, 12);
    expect(curve.at(-1).temperature).toBeCloseTo(state.temperature, 12);
  }
});

test.each([
  [0.25, 0.5, '0.250', '0.500'],
  [0.25012, 0.25034, '0.2501', '0.2503'],
  [1e-9, 0.5, 'under 0.001', '0.500'],
  [0.0008, 0.0002, '0.0008', '0.0002'],
])('a chance of %d and a draw of %d can be told apart', (probability, drawn, chance, draw) => {
  expect(formatAcceptance({ probability, draw: drawn })).toEqual({ chance, draw });
});

test('the root’s bound is called the critical path only if it equals it', () => {
  const kinds = new Set();
  for (const resourceStrength of [0, 0.3, 1]) {
    const subject = generateProject({ activities: 10, resourceStrength, resourceFactor: 1, seed: 2 });
    const [report] = reportsOf('branch-and-bound', subject);
    const isPath = report.rootBound === lowerBounds(subject).criticalPath;
    expect(text(explainRoot(chapterExample, report)).includes('critical path')).toBe(isPath);
    kinds.add(isPath);
  }
  expect(kinds.size).toBe(2);
});

test('the mean distance is said to be that of the left-justified members', () => {
  const report = { phase: 'breeding', populations: [[13, 14], [15]], meanDistance: 1, minDistance: 0.44 };
  expect(explainPopulations(chapterExample, report)).toBe(
    'The 3 members have makespans of 13 to 15. Between two left-justified members, an activity’s start differs by about 1 period on average. Members that differ by 0.4 periods or less count as too alike.',
  );
});
