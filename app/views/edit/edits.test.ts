import { chapterExample } from '@core/project/chapter-example';
import { checkDraft, emptyDraft } from '@core/project/draft';
import { toProjectData } from '@core/project/project';
import { projectData } from '@core/testing/projects';
import { expect, test } from 'vitest';
import { COLUMN, pasteCells, pasteRefusal, setCell } from './columns';
import { changeId, nextId, remove, setPredecessors } from './edits';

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
  const { draft, cycle } = setPredecessors(chapter, 0, ['5', '2', 'typo']);
  expect(cycle).toEqual([0, 2, 4]);
  expect(draft.activities[0].predecessors).toEqual(['2', 'typo']);
  expect(setPredecessors(chapter, 0, ['1'])).toEqual({ draft: chapter, cycle: [0] });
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
