import { plainText } from '@app/charts/prose/sentence';
import { drawingTikz } from '@app/export/marks-tikz';
import { range } from '@core/numbers';
import { chapterExample } from '@core/project/chapter-example';
import { createProject } from '@core/project/project';
import { Simulation } from '@core/risk/simulation';
import { runSimulation } from '@core/risk/tally';
import { describe, expect, test } from 'vitest';
import { activitySentence, overviewSentence } from '../activities/activity-text';
import { drawBands } from '../activities/band-chart';
import { riskBands } from '../activities/bands';
import { byInfluence, drawTornado, swingMargin } from '../activities/tornado';
import { bufferOf, drawChain } from '../chain/chain-chart';
import { chainSentence, working } from '../chain/chain-text';
import { riskChain } from '../chain/plan';
import { riskComparison } from '../policies/comparison';
import { drawDifferences } from '../policies/policy-charts';
import { comparisonSentence, searchSentence } from '../policies/policy-text';
import { riskModel } from '../simulate';
import { activityAt, layOutRows, MIN_LABELLED_ROW, rowMiddle, shownRows } from './row-layout';

const SIZE = { width: 800, height: 400 };
const modelOf = (project, settings = {}) => ({ ...riskModel(project, settings), project });
const risksOf = ({ project, settings }) => runSimulation(new Simulation(project, settings), 300);
const textOf = (sentence) => plainText(sentence, (j) => String(j + 1));
const markOf = ({ marks }, id) => marks.find((mark) => mark.id === id);

/** Reads a mark's two ends off the labels of an axis, as a reader would. */
function expectSpan(drawing, id, [from, to], axis = 'time') {
  const labels = drawing.marks.filter((mark) => mark.role === 'tick' && mark.id.startsWith(axis));
  const [first, last] = [labels[0], labels.at(-1)];
  const value = ({ text }) => Number.parseFloat(text.replace('−', '-'));
  const read = (x) => value(first) + ((x - first.x) * (value(last) - value(first))) / (last.x - first.x);
  const { x, width } = markOf(drawing, id);
  expect(read(x)).toBeCloseTo(from, 6);
  expect(read(x + width)).toBeCloseTo(to, 6);
}

/** Two ticks make its unit. 2 waits for the crane that 1 holds, and 3 feeds 4. */
const halves = createProject({
  name: 'Halves',
  resources: [{ name: 'Crane', capacity: 1 }],
  activities: [
    {
      id: '1',
      duration: 3,
      demands: [1],
      predecessors: [],
      estimate: { optimistic: 1.5, likely: 3, pessimistic: 4.5 },
    },
    { id: '2', duration: 4, demands: [1], predecessors: [], estimate: { optimistic: 2, likely: 4, pessimistic: 6 } },
    { id: '3', duration: 5.5, demands: [0], predecessors: [] },
    { id: '4', duration: 1, demands: [0], predecessors: ['1', '2', '3'] },
  ],
});
const model = modelOf(halves, { distribution: 'triangular' });
const inUnits = (...times) => times.map((time) => time / 2);

test('pages of rows cover each row once, with room for its label', () => {
  for (const count of [1, 23, 24, 122, 5000]) {
    const { pages } = layOutRows(count, 20, 320);
    const labelled = pages.map((_, page) => layOutRows(count, 20, 320, page)).filter((layout) => layout.labelled);
    expect(labelled.flatMap(shownRows)).toEqual(range(count));
    expect(labelled.every(({ rowHeight, bottom }) => rowHeight >= MIN_LABELLED_ROW && bottom < 320.001)).toBe(true);
  }
  expect(layOutRows(122, 20, 320)).toMatchObject({ first: 0, end: 122, labelled: false });
  expect(layOutRows(6, 20, 320, 9).page).toBe(0);
});

describe('activities', () => {
  const summary = risksOf(model);
  const { activities: risks, withResources } = summary;
  const margin = swingMargin(summary);
  const bands = riskBands(halves, model.settings, 300);

  test('a lead within the sampling error names no single activity as mattering most', () => {
    const close = risks.map((risk, j) => ({ ...risk, makespanIfShort: 10, makespanIfLong: 12 - j / 10 }));
    expect(textOf(overviewSentence(model, close, 0.2))).toMatch(/^Activity 1 is among those that matter most/);
    expect(textOf(overviewSentence(model, close, 0.05))).toMatch(/^Activity 1 matters most/);
  });

  test('bands and criticality can be read off their axes, in the file’s unit', () => {
    const drawing = drawBands({ project: halves, bands, risks }, SIZE);
    const [start, finish] = [bands.starts[1], bands.finishes[1]];
    expectSpan(drawing, 'start 1', inUnits(start.low, start.high));
    expectSpan(drawing, 'finish 1', inUnits(finish.low, finish.high));
    expectSpan(drawing, 'bar 1', inUnits(start.median, finish.median));
    expectSpan(drawing, 'resources 0', [0, 100 * risks[0].throughResources], 'criticality');
    expectSpan(drawing, 'links 3', [0, 100], 'criticality');
    expect(activityAt(drawing, rowMiddle(drawing.layout, 3))).toBe(3);
    expect(activityAt(drawing, 0)).toBeUndefined();
    expect(drawingTikz(drawing, 'Bands')).toContain('P10 to P90');
  });

  test('a tornado’s bars reach from the mean makespan, and a selected activity always has a row', () => {
    const chart = { model, risks, meanMakespan: withResources.mean, margin };
    const drawing = drawTornado(chart, SIZE);
    expect(drawing.activities.slice(0, 2)).toEqual([1, 0]);
    expectSpan(drawing, 'short 1', inUnits(risks[1].makespanIfShort, withResources.mean));
    expectSpan(drawing, 'long 1', inUnits(withResources.mean, risks[1].makespanIfLong));
    const least = byInfluence(risks)[3];
    expect(drawTornado({ ...chart, selected: least }, { width: 800, height: 90 }).activities).toEqual([1, least]);
  });

  test('the sentences name what matters most and what resources hide', () => {
    expect(textOf(overviewSentence(model, risks, margin))).toMatch(
      /^Activity 2 matters most: .* later .* With resources, activity 1 is critical/,
    );
    expect(textOf(activitySentence(model, 0, bands, risks[0], margin))).toMatch(
      /^Activity 1 starts at 0.00 .* always through resources\. Without resources: 0%/,
    );
    // Activity 3's duration is fixed, and a swing within the sampling error is not claimed.
    expect(textOf(activitySentence(model, 2, bands, risks[2], margin))).toContain('does not clearly move the makespan');
    expect(textOf(overviewSentence(model, risks, 100))).toMatch(/^No activity’s duration clearly moves the makespan/);
  });
});

describe('critical chain', () => {
  const result = riskChain(halves, model.settings, 300);
  const buffers = result.buffers['half-length'];

  test('buffers follow their chains, and the part without room is set apart', () => {
    const drawing = drawChain({ project: halves, result, rule: 'half-length' }, SIZE);
    expect(drawing.activities).toEqual([0, 1, 3, undefined, 2]);
    expectSpan(drawing, 'buffer project', [8, 12]);
    expectSpan(drawing, 'buffer 2', [5.5, 7]);
    expectSpan(drawing, 'overhang 2', [7, 8.25]);
    expect(['wait 1', 'wait 3'].map((id) => markOf(drawing, id).role)).toEqual(['resource-wait', 'link-wait']);
    expect(markOf(drawing, 'resource 1').text).toBe('Crane');
    expect([undefined, 1, 2].map((j) => bufferOf(buffers, j))).toEqual([0, 0, 1]);
  });

  test('the working and the sentence are in the file’s unit', () => {
    expect(working(model, 'half-length', buffers.project)).toBe('(3 + 4 + 1) / 2 = 8 / 2 = 4');
    expect(working(model, 'half-length', buffers.feeding[0])).toBe('5.5 / 2 = 2.75');
    // A symmetric triangle has the variance (b − a)² / 24, so the squared safeties are 9/6 and 16/6.
    const { project, feeding } = result.buffers['root-square'];
    expect(working(model, 'root-square', project)).toBe('√(1.22² + 1.63²) = √4.17 = 2.04');
    expect(working(model, 'root-square', feeding[0])).toBe('0');
    expect(textOf(chainSentence(halves, result, 'half-length'))).toBe(
      'With mean durations the plan ends at 8. Its critical chain has 3 activities, of which 1 waits for a resource. ' +
        'A project buffer of 4 promises 12, which holds in 100% of 300 rolls. The plan has too little room for the feeding buffer.',
    );
  });
});

describe('policies', () => {
  const compare = (method, others) => {
    const model = modelOf(chapterExample, { method });
    return [model, riskComparison(chapterExample, model.settings, others, 200)];
  };

  test('a difference is drawn with its interval, and the sentence takes the right side', () => {
    const [model, comparison] = compare('serial:LFT', ['parallel:LFT', 'serial:lft', 'list:1,2']);
    expect(comparison.rows.map(({ method }) => method)).toEqual(['serial:LFT', 'parallel:LFT']);
    expect(comparison.refusals).toHaveLength(1);
    const { mean, margin } = comparison.rows[1].differences[0];
    const drawing = drawDifferences({ model, comparison }, SIZE);
    expectSpan(drawing, 'interval 1', [mean - margin, mean + margin]);
    expect(markOf(drawing, 'interval 1').role).toBe('earlier');
    expect(textOf(comparisonSentence(model, comparison))).toBe(
      `On the same 200 rolls, parallel LFT ends ${(-mean).toFixed(2)} ± ${margin.toFixed(2)} earlier than serial LFT on average.`,
    );
  });

  test('the sentence says why a serial policy ends later', () => {
    expect(textOf(comparisonSentence(...compare('parallel:LFT', ['serial:LFT'])))).toContain('strictly to its list');
    expect(textOf(comparisonSentence(...compare('parallel:LFT', ['parallel:SPT'])))).not.toContain('serial');
  });

  test.each([
    [
      { mean: -0.5, margin: 0.1, wins: 120, losses: 20 },
      'ends 0.50 ± 0.10 earlier than parallel LFT on average: earlier in 120 of them, later in 20.',
    ],
    [{ mean: -0.05, margin: 0.1, wins: 60, losses: 50 }, 'is not clearly better than parallel LFT'],
    [{ mean: 0.5, margin: 0.1, wins: 20, losses: 120 }, 'is worse than parallel LFT'],
    [{ mean: 0, margin: 0, wins: 0, losses: 0 }, 'is no better than parallel LFT'],
  ])('a found list is judged by fresh rolls, whatever it gained in the search: %o', (difference, verdict) => {
    const found = { method: 'parallel-list:2,4,6,1,3,5', from: 'parallel:LFT', tried: 50 };
    const [model, comparison] = compare(found.from, [found.method]);
    comparison.rows[1].differences[0] = difference;
    expect(textOf(searchSentence(model, comparison, found, 2))).toContain(`the best of 50 lists ${verdict}`);
  });
});
