import { expect, it } from 'vitest';
import { checkDraft } from './draft';
import { DEFAULT_SPREAD, MAX_SPREAD, withMeanDurations, withoutEstimates, withSpread } from './estimate';

const draftOf = (...durations) => ({
  name: '',
  resources: [],
  activities: durations.map((duration, j) => ({ id: `${j}`, duration, demands: [], predecessors: [] })),
});
const times = ({ activities }) => activities.map(({ estimate }) => estimate && Object.values(estimate));

it('spreads each duration but those of milestones and faulty rows, and changes nothing else', () => {
  const draft = draftOf(3, 0.7, 0, 'soon');
  const spread = withSpread(draft, DEFAULT_SPREAD);
  expect(times(spread)).toEqual([[2.7, 3, 4.5], [0.63, 0.7, 1.05], undefined, undefined]);
  expect(withoutEstimates(spread)).toStrictEqual(draft);
  expect(withSpread(spread, DEFAULT_SPREAD)).toBe(spread);
  expect(withMeanDurations(spread).activities.map(({ duration }) => duration)).toEqual([3.2, 56 / 75, 0, 'soon']);
});

it('replaces estimates unless asked to keep them', () => {
  const [first] = withSpread(draftOf(10), DEFAULT_SPREAD).activities;
  const draft = { ...draftOf(), activities: [first, draftOf(1, 20).activities[1]] };
  const wide = { below: 50, above: 100 };
  expect(times(withSpread(draft, wide))[0]).toEqual([5, 10, 20]);
  expect(times(withSpread(draft, wide, { keepEstimates: true }))).toEqual([
    [9, 10, 15],
    [10, 20, 40],
  ]);
});

it.each([{ below: 0, above: 0 }, { below: 0.001, above: 0.001 }, MAX_SPREAD])('leaves no fault with %j', (spread) => {
  for (const duration of [1 / 3, 2 / 3, 0.00001, 1_000_000])
    expect(checkDraft(withSpread(draftOf(duration), spread)).faults).toEqual([]);
});
