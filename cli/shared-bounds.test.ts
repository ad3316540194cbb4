import { chapterExample } from '@core/project/chapter-example';
import { Search } from '@core/search/search';
import { solve } from '@core/search/solve';
import { expect, test } from 'vitest';
import { createSharedBounds, shareBounds } from './shared-bounds';

const optimum = solve(chapterExample, 'exact');
const delayed = (delay) => [optimum.starts.map((start) => start + delay), optimum.makespan + delay];

function threads(count) {
  const buffer = createSharedBounds(chapterExample.activities.length);
  return Array.from({ length: count }, (_, seed) => {
    const search = new Search(chapterExample, { seed });
    return { search, share: shareBounds(buffer, search) };
  });
}

test('a thread takes no schedule before there is one', () => {
  const [first, second] = threads(2);
  first.share();
  second.share();
  expect(second.search).toMatchObject({ makespan: Infinity, starts: [], done: false });
});

test('the shortest schedule reaches every thread, and a longer one does not replace it', () => {
  const all = threads(3);
  all[0].search.record(...delayed(1));
  all[1].search.record(...delayed(2));
  for (const { share } of all) share();
  for (const { search } of all) expect([search.starts, search.makespan]).toEqual(delayed(1));
});

test('one thread’s schedule and another’s bound end them all', () => {
  const all = threads(3);
  const [improver, prover, idler] = all;
  expect(prover.search.lowerBound).toBeLessThan(optimum.makespan);
  improver.search.record(...delayed(0));
  improver.share();
  idler.share();
  expect(idler.search.done).toBe(false);
  prover.search.raiseBound(optimum.makespan);
  for (const { share } of [prover, improver, idler]) share();
  for (const { search } of all) expect(search).toMatchObject({ starts: optimum.starts, done: true });
});
