import { festival } from '@core/examples/festival';
import { stand, website } from '@core/examples/small-projects';
import { waterMain } from '@core/examples/water-main';
import { range, sumOf } from '@core/numbers';
import { criticalPath } from '@core/project/critical-path';
import { LINK_TYPES } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import { isFeasible } from '@core/schedule/feasibility';
import { solve } from '@core/search/solve';
import { expect, test } from 'vitest';
import { chancesOf } from './chances';
import { explainArc, explainDelay } from './explain-changes';
import { lessonFacts } from './facts';
import { LESSONS } from './registry';
import { FIRST_SEED } from './topics/sampling';
import { arcsOf, delayed, withArcs } from './variants';

const facts = lessonFacts();
const rightAnswer = (id) => LESSONS[id].question(facts).answers.find(({ right }) => right).text;
const words = (project, sentence) =>
  sentence
    .map((piece) => (typeof piece === 'string' ? piece : (piece.strong ?? project.activities[piece.activity].id)))
    .join('');
const timesOf = (project, field) => criticalPath(project)[field].map((time) => timeInUnits(project, time));

test('the reader needs a few passes to beat LFT on the stand', () => {
  const after = (schedules) => solve(stand, 'rbrs:serial:LFT', { schedules, seed: FIRST_SEED }).makespan;
  expect(after(2)).toBeGreaterThanOrEqual(facts.stand.serial.makespan);
  expect(after(5)).toBeLessThan(facts.stand.serial.makespan);
});

test('most sampled passes on the festival are worse than LFT', () => {
  const passes = range(100).map((seed) => solve(festival, 'rbrs:serial:LFT', { schedules: 1, seed }).makespan);
  expect(passes.filter((makespan) => makespan > facts.festival[0].serial).length).toBeGreaterThan(50);
});

test('each chance is its weight’s share, wherever the sliders stand', () => {
  for (const alpha of [0, 0.5, 1, 10])
    for (const epsilon of [0, 1, 10]) {
      const { weights, chances } = chancesOf([6, 3, 8], { alpha, epsilon });
      for (const [place, weight] of weights.entries())
        expect(chances[place]).toBeCloseTo(weight / sumOf(weights, Number));
    }
});

test('the website’s float is shared, and is enough to clear its overload', () => {
  const { length, earliestStart, slack, freeFloat } = criticalPath(website);
  expect(slack).toEqual([0, 3, 0, 3, 4, 0, 0]);
  expect(freeFloat).toEqual([0, 0, 0, 3, 4, 0, 0]);
  expect(isFeasible(website, earliestStart)).toBe(false);
  expect(facts.website.optimum).toMatchObject({ optimal: true, makespan: length });
  expect(rightAnswer('cpm')).toBe('1');
});

test('a delay moves others beyond the free float, and the end beyond the total float', () => {
  const { length, slack, freeFloat } = criticalPath(website);
  for (const j of website.activities.keys())
    for (const delay of range(6)) {
      const late = delayed(website, j, delay);
      const text = words(website, explainDelay(website, late, j));
      expect(text).toContain(`ends at ${length + Math.max(0, delay - slack[j])}`);
      expect(text.includes('It pushes')).toBe(delay > freeFloat[j] && website.activities[j].successors.length > 0);
    }
});

test.each([
  ['FS', -1, 'A finishes at 4.5, so C may start from 4.5 − 1 = 3.5. The project ends at 6.5, not 7.5.'],
  ['SS', 1, 'A starts at 0, so C may start from 0 + 1 = 1. The project ends at 4.5, not 7.5.'],
  [
    'FF',
    3,
    'A finishes at 4.5, so C may finish from 4.5 + 3 = 7.5, and start from 7.5 − 3 = 4.5. The project ends at 7.5.',
  ],
  ['SF', 1, 'and start from 1 − 3 = −2. Nothing starts before 0, so it starts at 0.'],
])('the link %s with lag %d is explained', (type, lag, text) => {
  const arc = { predecessor: 'A', successor: 'C', type, lag };
  const [before, after] = [{ ...arc, type: 'FS', lag: 0 }, arc].map((each) => withArcs(waterMain, [each]));
  expect(words(after, explainArc(before, after, arc))).toContain(text);
});

test('each link of the water main can take every type and lag', () => {
  const arcs = arcsOf(waterMain);
  expect(timesOf(withArcs(waterMain, arcs), 'earliestStart')).toEqual([0, 1, 2, 3, 4.5, 7]);
  for (const [place, arc] of arcs.entries())
    for (const type of LINK_TYPES)
      for (const lag of range(13).map((half) => half / 2 - 3)) {
        const project = withArcs(waterMain, arcs.with(place, { ...arc, type, lag }));
        const times = { S: timesOf(project, 'earliestStart'), F: timesOf(project, 'earliestFinish') };
        const [i, j] = [arc.predecessor, arc.successor].map((id) => 'ABCDEF'.indexOf(id));
        expect(times[type[1]][j]).toBeGreaterThanOrEqual(times[type[0]][i] + lag);
      }
});

test('the workers do not lengthen the water main, and the questions have their answers', () => {
  expect(facts.waterMain.serial.makespan).toBe(criticalPath(waterMain).length);
  // A finish at 4.5 + 1, less the 3 days of laying.
  expect(rightAnswer('lags')).toBe('At 2.5');
  expect(rightAnswer('study')).toBe('Anything from 0% to 36%');
});

test('the café’s outcomes show what the reader is asked to roll for', () => {
  const { rolls, pert, withoutResources, withResources } = facts.cafe;
  const early = rolls.slice(0, 8);
  expect(rolls.every(({ project, starts }) => isFeasible(project, starts))).toBe(true);
  expect(early.some(({ project }) => criticalPath(project).slack[7] === 0)).toBe(true);
  expect(early.some(({ project, starts }) => starts[8] > criticalPath(project).earliestStart[8])).toBe(true);
  expect(withoutResources.mean).toBeGreaterThan(pert.mean + 1);
  expect(withResources.mean).toBeGreaterThan(withoutResources.mean + 0.5);
});
