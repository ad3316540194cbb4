import { cafe } from '@core/examples/cafe';
import { readDraft, writeDraft } from '@core/formats/json';
import { lossesOf } from '@core/formats/write';
import { checkDraft } from '@core/project/draft';
import { expect, it } from 'vitest';
import { COLUMN, cellText, columnBeside, columnOfFault, pasteCells, setCell } from './columns';

const SHOWN = { estimates: true };
const draftWith = (duration, estimate = undefined) => ({
  name: '',
  resources: [{ name: 'Crew', capacity: 2 }],
  activities: [{ id: 'A', duration, ...(estimate && { estimate }), demands: [1], predecessors: [] }],
});
const typed = (draft, ...texts) =>
  texts.reduce((sofar, text, k) => setCell(sofar, 0, COLUMN.optimistic + k, text), draft);
const estimate = { optimistic: 1, likely: 2, pessimistic: 9 };

it.each(['id', 'name', 'duration', 'predecessors', 'release', 'firstDemand'])(
  'keeps an estimate when the %s is edited',
  (column) => {
    expect(setCell(draftWith(2, estimate), 0, COLUMN[column], '3').activities[0].estimate).toEqual(estimate);
  },
);

it('keeps a chosen duration, and lets an empty one follow the mean, even through a wrong order', () => {
  expect(typed(draftWith(2), '1', '2', '9')).toEqual(draftWith(2, estimate));
  expect(typed(draftWith(''), '1', '2', '9')).toEqual(draftWith(3, estimate));
  expect(setCell(draftWith(2, estimate), 0, COLUMN.duration, '')).toEqual(draftWith(3, estimate));
  const raised = typed(draftWith(3, estimate), '10', '11', '13');
  expect(checkDraft(raised).project).toMatchObject({ ticks: { time: 6 }, activities: [{ duration: 67 }] });
  expect(cellText(raised, raised.activities[0], COLUMN.duration)).toBe('11.1667');
});

it('has no estimate once all three cells are empty', () => {
  expect(typed(draftWith(3, estimate), '', ' ', '-')).toStrictEqual(draftWith(3));
});

it.each([
  [['3', '2', '4'], 'optimistic', 'The estimates of "A" are 3, 2 and 4, but must be in the order'],
  [['1', '5', '4'], 'pessimistic', 'The estimates of "A" are 1, 5 and 4, but must be in the order'],
  [['1', 'soon', '4'], 'likely', 'The most likely time of "A" is missing or not a number'],
  [['1', '2'], 'pessimistic', 'The pessimistic time of "A" is missing'],
  [['-1', '2', '3'], 'optimistic', 'cannot be negative'],
])('marks the cell at fault in %j, and saves what was typed', (texts, point, message) => {
  const draft = typed(draftWith(2), ...texts);
  const { faults } = checkDraft(draft);
  expect(faults.map(columnOfFault)).toEqual([COLUMN[point]]);
  expect(faults[0].message.replace(/[“”]/g, '"')).toContain(message);
  expect(readDraft(writeDraft(draft))).toEqual(draft);
});

it('pastes into the columns on screen, and a pasted duration stands', () => {
  const paste = (duration, shown) =>
    pasteCells(draftWith(3, estimate), [[duration, '', '2', '4', '12', '1']], 0, COLUMN.duration, shown).activities[0];
  expect(paste('', SHOWN)).toMatchObject({ duration: 5, estimate: { likely: 4 }, demands: [1] });
  expect(paste('3', SHOWN).duration).toBe(3);
  expect(paste('3', {})).toMatchObject({ estimate, demands: [2, 4, 12, 1] });
  expect([{}, SHOWN].map((shown) => columnBeside(COLUMN.firstDemand, -1, shown))).toEqual([
    COLUMN.predecessors,
    COLUMN.pessimistic,
  ]);
});

it('keeps a chosen duration that a half-pasted estimate has as its mean', () => {
  const pasted = pasteCells(draftWith(4, estimate), [['7', '8', '15']], 0, COLUMN.optimistic, SHOWN);
  expect(pasted).toEqual(draftWith(4, { optimistic: 7, likely: 8, pessimistic: 15 }));
});

it('says which formats lose the estimates', () => {
  const loses = (format) => lossesOf(cafe, format).join().includes('estimates');
  expect(['json', 'csv', 'xml', 'sm', 'rcp', 'dzn'].filter(loses)).toEqual(['xml', 'sm', 'rcp', 'dzn']);
});
