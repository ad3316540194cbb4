import { chapterExample } from '@core/project/chapter-example';
import { checkDraft, emptyDraft } from '@core/project/draft';
import { toProjectData } from '@core/project/project';
import { projectData } from '@core/testing/projects';
import { expect, test } from 'vitest';
import { COLUMN, cellText, pasteCells, pasteRefusal, setCell } from './columns';
import { changeId, linksOfArc, nextId, remove, setLinksOfArc, setPredecessors } from './edits';
import { describeLink } from './link-words';

const chapter = toProjectData(chapterExample);
const links = ({ activities }) => activities.map(({ id, predecessors }) => `${predecessors}>${id}`).join(' ');

test('a new id carries on the series and skips those in use', () => {
  const after = (...ids) =>
    nextId(
      projectData(
        [],
        ids.map((id) => [id, 1, []]),
      ),
    );
  expect([after(), after('C'), after('T09'), after('3', '2'), after('dig')]).toEqual(['1', 'D', 'T10', '4', '2']);
});

test('arcs follow a new id, but never pass to another activity', () => {
  expect(links(changeId(chapter, 0, 'dig'))).toBe('>dig >2 dig>3 2>4 3>5 4>6');
  expect(links(changeId(chapter, 0, '2'))).toBe('>2 >2 1>3 2>4 3>5 4>6');
});

test('deleting an activity takes its arcs along', () => {
  expect(links(remove(chapter, new Set([2]), new Set(['1>3'])))).toBe('>1 >2 >4 >5 4>6');
});

test('an arc that would close a cycle is left out, and the others are kept', () => {
  const { draft, cycle } = setPredecessors(chapter, 0, { predecessors: ['5', '2', 'typo'] });
  expect(cycle).toEqual([0, 2, 4]);
  expect(draft.activities[0].predecessors).toEqual(['2', 'typo']);
  expect(setPredecessors(chapter, 0, { predecessors: ['1'] })).toEqual({ draft: chapter, cycle: [0] });
});

test('text that is no number is kept and reported', () => {
  const draft = setCell(chapter, 1, COLUMN.duration, 'soon');
  expect(draft.activities[1].duration).toBe('soon');
  expect(checkDraft(draft).faults).toMatchObject([{ field: 'duration', activity: 1 }]);
});

test('pasted cells add rows and resources, and may name rows further down', () => {
  const cells = [
    ['B', 'Pour', '2 days', 'Dig', '3', '1'],
    ['A', 'Dig', '3', '', '2', ''],
  ];
  const draft = pasteCells(emptyDraft(), cells, 0, 0);
  expect(checkDraft(draft).faults).toEqual([]);
  expect(draft.activities).toMatchObject([
    { id: 'B', duration: 2, predecessors: ['A'], demands: [3, 1] },
    { id: 'A', duration: 3, predecessors: [], demands: [2, 0] },
  ]);
});

test('pasted ids may swap places without losing arcs', () => {
  expect(links(pasteCells(chapter, [['2'], ['1']], 0, 0))).toBe('>2 >1 2>3 1>4 3>5 4>6');
});

test('a paste past a limit is refused', () => {
  expect(pasteRefusal([['1'], ['2']], 4999, 0)).toContain('5000 activities');
  expect(pasteRefusal([Array(69).fill('1')], 0, 0)).toContain('64 resources');
});

const linked = setCell(chapter, 2, COLUMN.predecessors, '2, 1 SS+1, 1 FF-0.5');
const typed = (draft, row) => cellText(draft, draft.activities[row], COLUMN.predecessors);

test('links of every type follow a new id, and go with their activity or arc', () => {
  expect(typed(changeId(linked, 0, 'dig'), 2)).toBe('2, dig SS+1, dig FF-0.5');
  expect(typed(pasteCells(linked, [['2'], ['1']], 0, 0), 2)).toBe('1, 2 SS+1, 2 FF-0.5');
  expect(typed(remove(linked, new Set([0]), new Set()), 1)).toBe('2');
  expect(remove(linked, new Set(), new Set(['0>2'])).activities[2]).toStrictEqual({
    ...chapter.activities[2],
    predecessors: ['2'],
  });
});

test('a cycle through any type of link is refused', () => {
  const closing = { predecessors: [], links: [{ predecessor: '3', type: 'SF', lag: -9 }] };
  expect(setPredecessors(linked, 0, closing)).toEqual({ draft: linked, cycle: [0, 2] });
});

test("an arc's links keep their order, and a single plain one is stored as a predecessor", () => {
  const arc = { from: 0, to: 2 };
  const pair = [
    { predecessor: '1', type: 'SS', lag: 1 },
    { predecessor: '1', type: 'FS', lag: 0 },
  ];
  const draft = setLinksOfArc(chapter, arc, pair);
  expect(linksOfArc(draft, arc)).toEqual(pair);
  expect(setLinksOfArc(draft, arc, pair.slice(1))).toStrictEqual(chapter);
});

test('a lag or release time that cannot be read is kept and reported', () => {
  const draft = setCell(setCell(chapter, 2, COLUMN.predecessors, '1 SS+soon'), 1, COLUMN.release, '-1');
  expect(typed(draft, 2)).toBe('1 SS+soon');
  expect(checkDraft(draft).faults).toMatchObject([
    { field: 'release', activity: 1 },
    { field: 'predecessors', activity: 2 },
  ]);
});

test('pasted cells fill the Release column only while it is shown', () => {
  const paste = (showsRelease) =>
    pasteCells(chapter, [['2,5', '1 SS+50%', '1.5', '0.5']], 2, COLUMN.duration, { release: showsRelease })
      .activities[2];
  expect(paste(true)).toMatchObject({ duration: 2.5, links: [{ type: 'SS', lag: 1.5 }], release: 1.5, demands: [0.5] });
  expect(paste(false).demands).toEqual([1.5, 0.5]);
});

test.each([
  ['FS', 0, 'B may start no earlier than A finishes.'],
  ['SS', 1, 'B may start no earlier than 1 after A starts.'],
  ['FF', -0.5, 'B may finish no earlier than 0.5 before A finishes.'],
  ['SF', 1 / 3, 'B may finish no earlier than 0.3333 after A starts.'],
])('%s with a lag of %d is put in words', (type, lag, sentence) => {
  expect(describeLink({ predecessor: 'A', type, lag }, 'B')).toBe(sentence);
});
