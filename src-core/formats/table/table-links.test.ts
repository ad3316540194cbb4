import { describe, expect, it } from 'vitest';
import { createProject, toProjectData } from '../../project/project';
import { readProject } from '../read';
import { readPredecessors, writePredecessors } from './predecessors-cell';
import { writeCsv } from './write-csv';

async function read(text) {
  const notes = [];
  const project = await readProject(Buffer.from(text), 'plan.csv', { onNote: (note) => notes.push(note) });
  const { activities } = toProjectData(project);
  const of = (field) => activities.map((activity) => activity[field]);
  return { notes, of, links: writePredecessors(activities.at(-1)) };
}

const IDS = ['3', '5', 'A', 'T0', 'A-1', 'C++', 'FF', 'Dig trench'];

describe.each([
  ['T0 SS+1', 'T0 SS+1'],
  ['3SS+2d', '3 SS+2'],
  ['3FS-1 day', '3 FS-1'],
  ['3 FS − 1 day', '3 FS-1'],
  ['3ss', '3 SS'],
  ['3.0SS+1', '3 SS+1'],
  ['A SS 2', 'A SS+2'],
  ['A SS 5', '5, A SS'],
  ['3AA+2 Tage', '3 SS+2'],
  ['3FS+0 days', '3'],
  ['A+2', 'A FS+2'],
  ['A (SS, 2)', 'A SS+2'],
  ['3 (SS, 2), A (FF, -1), 5', '5, 3 SS+2, A FF-1'],
  ['A(SF)', 'A SF'],
  ['A (+2)', 'A FS+2'],
  ['A (start-to-start, lag 2)', 'A SS+2'],
  ['3SS+50%', '3 SS+2'],
  ['3FS-25%', '3 FS-1'],
  ['T0;A FF-0.5', 'T0, A FF-0.5'],
  ['A SS+1 A FF+2 3', '3, A SS+1, A FF+2'],
  ['A-1', 'A-1'],
  ['A-1-1', 'A-1 FS-1'],
  ['A-2', 'A FS-2'],
  ['C+++2', 'C++ FS+2'],
  ['A FF', 'A, FF'],
  ['dig trench SS+1.125', '"Dig trench" SS+1.125'],
  ['"A" FF, "Dig trench" (SS, 1)', 'A FF, "Dig trench" SS+1'],
  ['3SS+1,5d', '3 SS+1.5'],
  ['3SS+1,5;A', 'A, 3 SS+1.5'],
  ['3SS+1,5,A', '5, A, 3 SS+1'],
])('the predecessors %s', (cell, links) => {
  it('are read in a table', async () => {
    const rows = IDS.map((id) => `${id},4,\n`).join('');
    expect((await read(`id,duration,after\n${rows}Z,1,"${cell.replaceAll('"', '""')}"`)).links).toBe(links);
  });

  it('are read alone, and as they are written', () => {
    const activities = IDS.map((id) => ({ id, duration: 4 }));
    const value = readPredecessors(cell, activities);
    expect(writePredecessors(value)).toBe(links);
    expect(readPredecessors(writePredecessors(value, activities), activities)).toEqual(value);
  });
});

it('keeps an unknown id and a lag that is no number as typed', () => {
  expect(readPredecessors('Z SS+1, A FF+x', [{ id: 'A', duration: 1 }]).links).toEqual([
    { predecessor: 'Z', type: 'SS', lag: 1 },
    { predecessor: 'A', type: 'FF', lag: 'x' },
  ]);
});

it.each([
  ['after,Link type,Lag\nA,4\nB,1\nC,1,A,SS,2', 'A SS+2'],
  ['after,Type,Lag (days)\nA,4\nB,1\nC,1,A B,Finish-to-Finish,-1', 'A FF-1, B FF-1'],
  ['after,Relationship,Lag\nA,4\nB,1\nC,1,A;B,SS;FS,50%;3', 'A SS+2, B FS+3'],
  ['pred 1,lag 1,pred 2,lag 2\nA,4\nB,1\nC,1,A,1,B,SS+2', 'A FS+1, B SS+2'],
  ['after,Lead\nA,4\nC,1,A,1', 'A FS-1'],
  ['after,Lead,Type\nA,4\nC,1,A,Site office,Task', 'A'],
  ['successors\nA,4,C SS+50%\nC,1', 'A SS+2'],
])('reads the columns %j', async (text, links) => expect((await read(`id,duration,${text}`)).links).toBe(links));

it('reads a decimal comma in a lag as the other numbers have it', async () => {
  expect((await read('id;duration;after\n1;2,5;\n5;1,125;\n6;1;1SS+1,5')).links).toBe('1 SS+1.5');
});

it.each([
  ['release', '2.5', 2.5],
  ['Earliest start', '2', 2],
  ['Not before', '2 days', 2],
  ['Available from', '2', 2],
  ['Release', '2026-01-05', undefined],
  ['Release', '05.01.2026', undefined],
  ['ES', '2', undefined],
  ['Earliest start,Latest start', '2,3', undefined],
])('takes the column %s with %s as the release time %s', async (heading, cell, release) => {
  const { of, notes } = await read(`id,duration,${heading}\nA,1,${cell}`);
  expect([of('release'), notes.length]).toEqual([[release], release && heading !== 'Earliest start' ? 0 : 1]);
});

it('counts mixed units in the smallest, and says so', async () => {
  const { of, links, notes } = await read('id,duration,after,release\nA,1 week,,\nB,0.1d,,2\nC,2 days,A SS+4h,');
  expect([of('duration'), of('release')[1], links]).toEqual([[40, 0.8, 16], 16, 'A SS+4']);
  expect(notes).toEqual([
    'The table mixes hours, days and weeks. All times are in hours, with a week of 5 days and a day of 8 hours. A time without a unit is read in days.',
  ]);
});

it.each([
  ['line 3: "B" has the predecessor "A XS+1", whose link type or lag', 'after\nA,1\nB,1,A XS+1'],
  ['line 3: "B" has the predecessor "A SS+1 fortnight", whose link type or lag', 'after\nA,1\nB,1,A SS+1 fortnight'],
  ['line 3: The lag of the link from "A" to "B" is "x"', 'after\nA,1\nB,1,A SS+x'],
  ['line 3: "B" has the predecessor "Z", but there is no such', 'after\nA,1\nB,1,Z SS+1'],
  ['line 3: "B" has the link type "XX", which is not FS', 'after,link type\nA,1\nB,1,A,XX'],
  ['line 3: The lag of the link from "A" to "B" is "soon"', 'after,lag\nA,1\nB,1,A,soon'],
  ['line 2: "A" has the lag "2", but no link', 'after,lag\nA,1,,2'],
  ['line 3: "B" has the lag "2", but its link states another', 'after,lag\nA,1\nB,1,A+1,2'],
  ['line 3: The lag of the link from "A" to "B" is 2,000,000', 'after\nA,1\nB,1,A+2000000'],
  ['line 2: The arcs form a cycle', 'after\nA,1,B FF-9\nB,1,A SS'],
  ['line 2: The release time of "A" is -1', 'release\nA,1,-1'],
  ['line 3: The release time of "B" is "x"', 'release\nA,1,1\nB,1,x'],
  ['line 2: The duration of "A" is 0.1234567, a fraction too fine', 'after\nA,0.1234567'],
  ['line 3: The duration of "B" is "1 week", but the table counts in periods', 'after\nA,2 periods\nB,1 week'],
])('refuses with: %s', (message, text) => expect(read(`id,duration,${text}`)).rejects.toThrow(message));

it('refuses a comma that may mark decimals or part two links', () =>
  expect(read('id;duration;after\n1;2;\n5;1;\n6;1;1SS+1,5')).rejects.toThrow(
    'line 4: "6" has the predecessor "1SS+1,5"',
  ));

it('reads back what it writes, whatever the ids', async () => {
  const ids = ['A', 'A SS', 'SS', 'A+1', 'A FS', '1', '1 FF-1', '-', '0', 'x"y', 'A,SS'];
  const links = ids.flatMap((predecessor) =>
    [
      ['SS', 0],
      ['SS', 1],
      ['FS', 1.125],
      ['FF', -1],
      ['SF', 1 / 3],
    ].map(([type, lag]) => ({ predecessor, type, lag })),
  );
  const project = createProject({
    name: 'plan',
    resources: [{ name: 'release', capacity: 1.125 }],
    activities: [
      ...ids.map((id) => ({ id, duration: 2.375, demands: [0.5], predecessors: [] })),
      { id: 'Z', duration: 1, demands: [1], predecessors: ids, links, release: 1.001 },
    ],
  });
  expect(await readProject(Buffer.from(writeCsv(project)), 'plan.csv')).toEqual(project);
});

it('reads a type after a colon, and a lag in working days', async () => {
  expect((await read('id,duration,after\nA,3wd,\nB,1wd,A:SS+2wd')).links).toBe('A SS+2');
});
