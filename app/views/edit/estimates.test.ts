import { expect, it } from 'vitest';
import { COLUMN, setCell } from './columns';

const draftWith = (estimate) => ({
  name: '',
  resources: [{ name: 'Crew', capacity: 2 }],
  activities: [{ id: 'A', duration: 2, estimate, demands: [1], predecessors: [] }],
});

it.each(Object.entries(COLUMN))('keeps an estimate when the %s is edited', (_, column) => {
  const estimate = { optimistic: 1, likely: 2, pessimistic: 3 };
  expect(setCell(draftWith(estimate), 0, column, '3').activities[0].estimate).toEqual(estimate);
});

it('lets a new duration replace an estimate that is out of order', () => {
  const draft = draftWith({ optimistic: 3, likely: 2, pessimistic: 1 });
  expect(setCell(draft, 0, COLUMN.duration, '3').activities[0].estimate).toBeUndefined();
});
