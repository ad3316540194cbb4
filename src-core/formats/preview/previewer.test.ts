import { expect, it } from 'vitest';
import { criticalPath } from '../../project/critical-path';
import { openProject } from '../read';
import { previewPlan } from './plan';
import { previewerOf } from './previewer';

const previewOf = async (text, choices = {}) => (await previewerOf(Buffer.from(text), 'a.csv'))(choices);
const marksOf = ({ rows }) => rows.map(({ mark }) => mark);

it('marks summaries, dummy arrows and rows that are left out', async () => {
  const outline = await previewOf('WBS,Name,Duration\n1,Shell,\n1.1,Dig,2\n1.2,Pour,3\nTotal,,5');
  expect(marksOf(outline)).toEqual(['summary', undefined, undefined, 'leftOut']);
  const arrows = await previewOf('Activity,From,To,Duration\nA,1,2,3\nDummy,2,3,0\nB,3,4,2');
  expect(marksOf(arrows)).toEqual([undefined, 'dummy', undefined]);
});

it('asks for the capacity of a named resource, and draws the network meanwhile', async () => {
  const text = 'id,duration,predecessors,Resources\nA,2,,Mason[200%]\nB,3,A,Mason';
  expect(await openProject(Buffer.from(text), 'a.csv')).not.toHaveProperty('draft');
  const open = await previewOf(text);
  expect(open.questions[0].message).toContain('"Mason"');
  expect(open.resources).toEqual([{ name: 'Mason', capacity: '', isFaulty: true }]);
  expect(criticalPath(open.network).length).toBe(5);
  const answered = await previewOf(text, { capacities: { Mason: '3' } });
  expect([answered.faults, answered.checked.project.resources]).toEqual([[], [{ name: 'Mason', capacity: 3 }]]);
});

it('follows a change of meaning with the critical path and the notes', async () => {
  const text = 'id,duration,predecessors\nA,2,\nB,3,A';
  const { columns } = await previewOf(text);
  const { network, draft } = await previewOf(text, { columns: columns.with(2, { ...columns[2], role: 'ignore' }) });
  expect(criticalPath(network).length).toBe(3);
  expect(draft.notes).toContainEqual(expect.stringContaining('"predecessors"'));
});

it('shows a plan as it is stated, and checks a capacity that is typed for it', () => {
  const plan = {
    name: 'Shed',
    tasks: [
      { id: '1', name: 'Shell', duration: 0 },
      { id: '2', name: 'Dig', duration: 2, parent: 0 },
      { id: '3', name: 'Drain', duration: 1, leftOutAs: 'Inactive tasks' },
      { id: '4', name: 'Roof', duration: 1 },
    ],
    links: [{ from: 0, to: 3, type: 'FS', lag: 1 }],
    resources: [{ name: 'Crew', capacity: 2 }],
    assignments: [{ task: 1, resource: 0, units: 2 }],
    notes: [],
  };
  const preview = previewPlan(plan, {});
  expect(marksOf(preview)).toEqual(['summary', undefined, 'leftOut', undefined]);
  expect([preview.rows[1].cells[3], preview.rows[3].cells[2]]).toEqual(['Crew × 2', '1 FS+1']);
  const withCrew = (Crew) => previewPlan(plan, { capacities: { Crew } });
  expect(['', '3', '1', 'many'].map((typed) => withCrew(typed).resources[0].isFaulty)).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(withCrew('2,5').draft.resources[0].capacity).toBe(2.5);
});

it('offers the columns that could be the duration as answers', async () => {
  const { questions } = await previewOf('id,Duration summer,Duration winter\nA,2,5\nB,4,9');
  expect(questions).toMatchObject([{ columns: [1, 2], role: 'duration' }]);
});
