import { expect, test } from 'vitest';
import { layOutTree } from './tree-layout';

test('a first child shares the row of its parent, and every later one opens a row', () => {
  const places = layOutTree([0, 1, 1, 2, 0, 1].map((depth) => ({ depth })));
  expect(places.map(({ column, row, parentRow }) => [column, row, parentRow].join())).toEqual([
    '1,0,0',
    '2,0,0',
    '2,1,0',
    '3,1,1',
    '1,2,0',
    '2,2,2',
  ]);
});
