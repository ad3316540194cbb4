import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '../../numbers';
import { distanceOf } from '../../project/links';
import { LINK_TYPES } from '../../project/model';
import { parentsByLevel, passLinksDown } from './summaries';

const rowsOf = (levels) => parentsByLevel(levels).map((parent, row) => ({ label: `r${row}`, parent }));
const link = (from, to, type = 'FS', lag = 0) => ({ from, to, type, lag });

it('leaves out the links that cannot pass down, and names them', () => {
  const { links, notes } = passLinksDown(rowsOf([1, 2, 2, 1]), [link(0, 3, 'SS'), link(3, 0, 'FF'), link(0, 1)]);
  expect(links).toEqual([]);
  expect(notes.join('\n')).toMatch(/Left out: "r0" to "r3" and "r3" to "r0".\n.*contains. Left out: "r0" to "r1"/);
});

it('joins two long chains by one arc, and refuses two wide summaries past the limit', () => {
  const rows = rowsOf(range(2000).map((row) => (row % 1000 === 0 ? 1 : 2)));
  const chains = range(2000).flatMap((row) => (row % 1000 > 1 ? link(row - 1, row) : []));
  expect(passLinksDown(rows, [...chains, link(0, 1000)]).links).toEqual([...chains, link(999, 1001)]);
  expect(() => passLinksDown(rows, [link(0, 1000)])).toThrow(/200,000 arcs.*"r0" to "r1000".*milestone/);
});

it('allows the same schedules as a link between every two tasks', () => {
  const size = 10;
  const each = (arbitrary) => fc.array(arbitrary, { minLength: size, maxLength: size });
  const anyLink = fc.tuple(
    fc.nat(size - 1),
    fc.nat(size - 1),
    fc.constantFrom(...LINK_TYPES),
    fc.integer({ min: -2, max: 2 }),
  );
  const property = fc.property(each(fc.nat(2)), each(fc.nat(5)), each(anyLink), (levels, durations, drawn) => {
    const rows = rowsOf(levels);
    const tasksOf = (row) => {
      const children = range(size).filter((child) => rows[child].parent === row);
      return children.length > 0 ? children.flatMap(tasksOf) : [row];
    };
    const links = drawn
      .map(([a, b, type, lag]) => link(Math.min(a, b), Math.max(a, b), type, lag))
      .filter(({ from, to }) => !tasksOf(from).includes(tasksOf(to)[0]))
      .filter(
        ({ from, to, type }) =>
          (type[0] === 'F' || tasksOf(from).length === 1) && (type[1] === 'S' || tasksOf(to).length === 1),
      );
    const everyPair = links.flatMap((l) =>
      tasksOf(l.from).flatMap((from) => tasksOf(l.to).map((to) => ({ ...l, from, to }))),
    );
    const longestPaths = (arcs) =>
      range(size).map((source) => {
        const lengths = range(size).map((row) => (row === source ? 0 : -Infinity));
        for (const { from, to, type, lag } of arcs.toSorted((a, b) => a.to - b.to))
          lengths[to] = Math.max(lengths[to], lengths[from] + distanceOf(type, lag, durations[from], durations[to]));
        return lengths;
      });
    expect(longestPaths(passLinksDown(rows, links).links)).toEqual(longestPaths(everyPair));
  });
  fc.assert(property, { numRuns: 1000 });
});
