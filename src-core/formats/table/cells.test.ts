import { expect, it } from 'vitest';
import { joinPredecessors, parseAmount, splitPredecessors } from './cells';
import { isHeaderRow } from './columns';

it.each([
  ...['3', ' 3,0', '3.00', '3 days', '3d', '3 days?', '3 Tage'].map((text) => [text, 3]),
  ['2,5', 2.5],
  ['-1', -1],
  ['1 000', 1000],
  ['1,000,000', 1e6],
  ['1.000,00', 1000],
  ...['', '1,000', '1.000', '3 weeks', 'three', '0x10', '1,2,3'].map((text) => [text, text]),
])('reads the amount "%s" as %j', (text, amount) => expect(parseAmount(text)).toBe(amount));

const KNOWN = ['A', 'B', 'A B', 'Cut, then weld', 'Strip walls', '-', 'say "hi"'];
const resolve = (word) => (KNOWN.includes(word) ? word : undefined);

it.each([
  ['B;A', ['B', 'A']],
  ['B A', ['B', 'A']],
  ['A, Cut, then weld Strip walls', ['A', 'Cut, then weld', 'Strip walls']],
  ['A, Strip wals, X Y', ['A', 'Strip wals', 'X', 'Y']],
  ['–', []],
])('splits the predecessors %s', (text, ids) => expect(splitPredecessors(text, resolve)).toEqual(ids));

it('splits what it joins', () => {
  for (const ids of [KNOWN, ['A', 'B'], ['-'], ['not yet known'], []]) {
    expect(splitPredecessors(joinPredecessors(ids), resolve)).toEqual(ids);
  }
});

it('tells a header from an activity', () => {
  expect(isHeaderRow(['Task', 'Days', 'Crew (4)'])).toBe(true);
  expect(isHeaderRow(['A', 'Time', '3'])).toBe(false);
});
