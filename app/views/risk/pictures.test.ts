import { plainText } from '@app/charts/prose/sentence';
import { cafe } from '@core/examples/cafe';
import { sumOf } from '@core/numbers';
import { chapterExample } from '@core/project/chapter-example';
import { generateProject } from '@core/project/generator/generate';
import { createProject } from '@core/project/project';
import { ticksPerUnit } from '@core/risk/mean-project';
import { Simulation } from '@core/risk/simulation';
import { runSimulation } from '@core/risk/tally';
import { expect, test } from 'vitest';
import { answersDrawing, fourAnswers } from './answers/answers-drawing';
import { explainGaps } from './answers/explain-gaps';
import { curveDrawing } from './deadline/curve-drawing';
import { activitiesCsv } from './results-csv';
import { lanesOf } from './rolls/gantt-marks';
import { makespanBins, rollDrawing } from './rolls/roll-drawing';
import { riskModel } from './simulate';

function run(project, settings = {}, count = 2000) {
  const simulation = new Simulation(project, settings);
  const roll = { replication: 0, outcome: simulation.outcome(0) };
  return { model: { ...riskModel(project, settings), project }, summary: runSimulation(simulation, count), roll };
}

const task = (id, [optimistic, likely, pessimistic], more = {}) => ({
  id,
  duration: likely,
  estimate: { optimistic, likely, pessimistic },
  demands: [0],
  predecessors: [],
  ...more,
});
const projectOf = (...activities) =>
  createProject({ name: 'Test', resources: [{ name: 'Crew', capacity: 1 }], activities });

function gaps(project, settings?) {
  const { model, summary } = run(project, settings);
  return explainGaps(model, summary).map(
    ({ size, sentence }) => `${size} ${plainText(sentence, (j) => project.activities[j].id)}`,
  );
}

const chain = projectOf(task('A', [1, 2, 9]), task('B', [2, 3, 7], { predecessors: ['A'] }));
const fixed = projectOf(task('A', [2, 2, 2]));

test('the gaps name a merging path and a wait only where there is one', () => {
  const twins = (demands) => projectOf(task('A', [4, 10, 16], { demands }), task('B', [4, 10, 16], { demands }));
  const [merged, free, late] = gaps(twins([0]));
  expect(merged).toMatch(/^\+1\.\d PERT follows one path.* the latest counts/);
  expect(free).toBe('0.0 No activity needs a resource, so both simulations agree.');
  expect(late).toContain('Long durations cost more');
  expect(gaps(twins([1]))[1]).toMatch(/^\+8\.\d .*wait for resources.* A holds up a critical one: in 100%/);
  expect(gaps(chain)[0]).toContain('No activity off PERT’s path was ever on the longest one.');
  expect(gaps(chain, { distribution: 'triangular' })[0]).toContain(
    'triangular means, the longest path takes 8.00, not PERT’s 6.50',
  );
  expect(gaps(fixed)[2]).toBe('0.00 No duration varies, so every roll is the plan.');
});

test('a serial policy’s wait for its turn is not blamed on resources', () => {
  const project = projectOf(task('A', [4, 5, 6]), task('B', [1, 2, 3], { predecessors: ['A'] }), task('C', [8, 9, 10]));
  expect(gaps(project, { method: 'list:A,B,C' })[1]).toMatch(/^\+5\.0 .*before the one ahead of it/);
});

test('a plan that the rolls beat is said to be beaten', () => {
  // With mean durations A ends just before B, so that C takes the crew ahead of the urgent D.
  const project = projectOf(
    task('A', [1, 5, 9]),
    task('B', [5.1, 5.1, 5.1]),
    task('C', [9, 9, 9], { demands: [1], predecessors: ['A'] }),
    task('D', [1, 1, 1], { demands: [1], predecessors: ['B'] }),
    task('E', [20, 20, 20], { predecessors: ['D'] }),
  );
  expect(gaps(project)[2]).toMatch(/^−\d.* the policy does better/);
});

const thirty = generateProject({ activities: 30, seed: 1 });

test.each([
  ['the chapter’s example', chapterExample, { distribution: 'exp' }, 2000],
  ['estimates in fractions', cafe, {}, 11],
  ['no spread', fixed, {}, 100],
  ['no duration', projectOf(task('A', [0, 0, 0])), {}, 1],
  ['thirty activities', thirty, {}, 500],
])('%s: every roll is in one bin, and every mark is within its chart', (_, project, settings, count) => {
  const scene = run(project, settings, count);
  const { model, summary } = scene;
  expect(sumOf(makespanBins(scene), (bin) => bin.count)).toBe(count);
  const size = { width: 700, height: 400 };
  for (const { marks } of [
    rollDrawing(scene, size, 9),
    answersDrawing(model, fourAnswers(model, summary), size),
    curveDrawing({ model, summary, deadline: 1e9 * ticksPerUnit(project), allCurves: true }, size),
  ]) {
    const isInside = ({ x, y, width = 0, height = 0, path = '' }) =>
      x >= 0 && x + width <= 700 && y >= 0 && y + height <= 400 && !/NaN|Infinity/.test(path);
    expect(marks.filter((mark) => !isInside(mark))).toEqual([]);
    expect(new Set(marks.map(({ id }) => id)).size).toBe(marks.length);
  }
});

test('bars that share a lane never overlap', () => {
  const { model, roll } = run(thirty, { distribution: 'exp' }, 1);
  const { starts, finishes } = roll.outcome;
  const lanes = lanesOf(roll.outcome, lanesOf(model.plan));
  const overlaps = (i, j) => i < j && lanes[i] === lanes[j] && starts[i] < finishes[j] && starts[j] < finishes[i];
  expect(lanes.some((_, i) => lanes.some((_, j) => overlaps(i, j)))).toBe(false);
  expect(new Set(lanes).size).toBeLessThan(20);
});

test('an id stays text in a spreadsheet', () => {
  const { model, summary } = run(projectOf(task('=1+1', [1, 2, 3])), {}, 10);
  expect(activitiesCsv(model, summary).split('\n')[1]).toBe("'=1+1,,2,1,1,0,1,1");
});
