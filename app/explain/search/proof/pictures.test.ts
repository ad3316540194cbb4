import { plainText } from '@app/charts/prose/sentence';
import { chapterExample } from '@core/project/chapter-example';
import { generateProject } from '@core/project/generator/generate';
import { createProject } from '@core/project/project';
import { whyNotShorter } from '@core/search/proof/why-not-shorter';
import { crowdedProjects } from '@core/testing/small-schedules';
import { watchSearch } from '@core/testing/watch-search';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explainProof } from './explain-proof';
import { explainSolverStep } from './explain-solver-step';
import { proofScene } from './proof-scene';
import { stepScene } from './step-scene';
import { drawWindows } from './window-marks';

const SIZE = { width: 600, height: 240 };
const watch = (project, schedules = 10_000) => ({ project, ...watchSearch(project, 'clause-learning', { schedules }) });
const runs = fc.sample(crowdedProjects, { seed: 3, numRuns: 100 }).map((project) => watch(project));
const textOf = (project, sentence) => plainText(sentence, (j) => project.activities[j].id);
const why = (project) => textOf(project, explainProof(project, whyNotShorter(project, watch(project).makespan)));
const isOutside = ({ x, y, width = 0, height = 0 }) =>
  !(x >= 0 && y >= 0 && x + width <= SIZE.width && y + height <= SIZE.height);

test('the chapter’s example is explained with its own numbers', () => {
  expect(why(chapterExample)).toContain(
    'In a row they take 4 + 2 + 2 + 1 + 4 = 13, but their windows leave only the 12 from 0 to 12.',
  );
});

test('fractions are said in the file’s unit, with the reason for the deadline', () => {
  const activities = ['A', 'B', 'C'].map((id) => ({ id, duration: 1.5, demands: [0.5], predecessors: [] }));
  const text = why(createProject({ name: 'Halves', resources: [{ name: 'Crane', capacity: 0.5 }], activities }));
  expect(text).toContain('multiples of 1.5, and so is its optimum. To end by 3,');
  expect(text).toContain('at least 2.25 units of work on Crane between 0 and 3');
  expect(text).toContain('3 × 0.5 = 1.5');
});

test('a reason’s bars lie in their windows, and only what is counted is solid', () => {
  for (const { project, makespan } of runs.filter(({ makespan }) => makespan > 0)) {
    const proof = whyNotShorter(project, makespan);
    const scene = proofScene(project, proof);
    for (const [place, { activity, window, start, solid }] of scene.rows.entries()) {
      const finish = start + project.activities[activity].duration;
      if (window) expect(window.from <= start && finish <= window.to && window.to <= proof.deadline).toBe(true);
      if (solid) expect(solid.to - solid.from).toBe(proof.argument.parts[place].length);
    }
    expect(drawWindows(scene, SIZE).marks.filter(isOutside)).toEqual([]);
  }
});

test('every activity that a step names is lit, and every time that it gives a start or an end is a bound drawn', () => {
  for (const { project, reports } of runs) {
    for (const report of reports) {
      const scene = stepScene(project, report);
      const sentence = explainSolverStep(project, report);
      for (const { activity } of sentence.filter((phrase) => phrase.activity !== undefined))
        expect(scene.rows[activity].lit).toBe(true);
      const drawn = scene.rows.flatMap(({ activity, bounds = [] }) => {
        const { id, duration } = project.activities[activity];
        return bounds.map(
          ({ kind, start }) => `${id} ${kind === 'earliest' ? `starts at ${start}` : `ends by ${start + duration}`}`,
        );
      });
      expect(drawn).toEqual(
        expect.arrayContaining(textOf(project, sentence).match(/a\d (starts at|ends by) \d+/g) ?? []),
      );
      expect(drawWindows(scene, SIZE).marks.filter(isOutside)).toEqual([]);
    }
  }
});

test('a project with more rows than fit keeps the step’s activity in sight', () => {
  const { project, reports } = watch(generateProject({ activities: 30, resourceStrength: 0.2, seed: 5 }), 10);
  const steps = reports.filter(({ step }) => step.bound);
  expect(steps.length).toBeGreaterThan(5);
  for (const report of steps) {
    const { marks } = drawWindows(stepScene(project, report), SIZE);
    expect(marks.map(({ activity }) => activity)).toContain(report.step.bound.activity);
    expect(marks.at(-1).text).toMatch(/^\d+ of 30 activities$/);
  }
});
