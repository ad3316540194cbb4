import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { toProjectData } from '../../project/project';
import { solve } from '../../search/solve';
import { workbookOf } from '../../testing/workbook';
import { openProject, readProject } from '../read';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const read = (content, options) => readProject(Buffer.from(content), 'plan.csv', options);
const open = (content) => openProject(Buffer.from(content), 'plan.csv');

/** Durations, demands and predecessors by position, then the capacities. */
const shapeOf = ({ activities, resources }) => [
  ...activities.map(({ duration, demands, predecessors }) => `${duration} [${demands}] after ${predecessors}`),
  resources.map(({ capacity }) => capacity),
];
const SHAPE = ['3 [2] after ', '2 [0] after ', '1 [1] after 0,1', [4]];

describe('the sample inputs', () => {
  const cases = JSON.parse(fixture('expected.json'));

  it.each(cases.filter(({ finish }) => finish))(
    '$file: $why',
    async ({ file, method, finish, names, criticalPath }) => {
      const project = await readProject(fixture(file), file);
      const solution = solve(project, method);
      expect(project.activities.map(({ duration }, j) => solution.starts[j] + duration)).toEqual(finish);
      if (names) expect(project.activities.map(({ name }) => name)).toEqual(names);
      if (criticalPath) expect(solution.criticalPath).toBe(criticalPath);
    },
  );

  it.each(cases.filter(({ refusalNames }) => refusalNames))(
    '$file is refused: $why',
    async ({ file, refusalNames }) => {
      for (const word of refusalNames) await expect(read(fixture(file))).rejects.toThrow(word);
    },
  );
});

it.each([
  ['columns in any order', 'CREW [4],Depends on,Days,Task\n2,,3,a\n,,2,b\n1,A B,1,c'],
  ['successors', 'activity|time|successors|Crew (4)\n---|---|---|---\nA|3|C|2\nB|2|C|-\nC|1|-|1'],
  ['a stated separator', 'sep=;\nNr.;Vorgang;Dauer;Vorgänger;Kran (4)\n1;x;3 Tage;;2\n2;y;2 t;;0\n3;z;1 Tag;1EA,2;1'],
  ['French headings', 'Tâche;Durée (jours);Antériorités;Grue\nA;3;;2\nB;2;aucune;\nC;1;A, B;1\nCapacité;;;4'],
  ['Spanish headings', 'Actividad,Duración,Predecesoras,Grúa (4)\nA,3 días,,2\nB,2,,0\nC,1,A;B,1'],
  ['a fence, exponents and wide characters', '```csv\nid,time,after,Crew（4）\nA,3.000E+00,,2\nB,２,,\nC,1,A B,1\n```'],
  ['spaces around quotes', 'id, duration, after, Crew (4)\nA, 3, , 2\nB, 2, , 0\nC, 1, "A, B" , 1'],
  ['a column for each predecessor', 'id,duration,pred 1,pred 2,Crew (4)\n1,3,0,,2\n2,2,0,,0\n3,1,1.0,2.0,1'],
  ['row numbers and totals', ',id,duration,preds,Crew (4)\n0,A,3,,2\n1,B,2,,0\n2,C,1,A B,1\n,Total,6,,3'],
  [
    'the columns of MS Project',
    'ID,Task Name,Duration,Start,Finish,Predecessors,Outline Level,% Complete,Resource Names,Crew (4)\n' +
      '1,Dig,3 days,Mon 1/5/26,Wed 1/7/26,,1,0%,Crew,2\n2,Order,2 days?,1/5/26,1/6/26,,1,0%,,\n' +
      '3,Pour,1 day,1/8/26,1/8/26,"1FS,2FS+0 days",1,0%,Crew,1',
  ],
])('reads a table with %s', async (_, text) => expect(shapeOf(await read(text))).toEqual(SHAPE));

const HEAD = 'id,duration,predecessors,Crew (4)\nA,2 days,,1\n';

it.each([
  ['line 3: The duration of "B" is "1.000", which may hold decimals or thousands', `${HEAD}B,1.000,,1`],
  ['line 3: The demand of "B" for "Crew" is "x"', `${HEAD}B,1,,x`],
  ['line 2: "A" has the successor "Z", but there is no such activity', 'id,duration,successors\nA,1,Z'],
  ['line 4: "3" has the predecessor "x", but several', 'id,name,days,after\n1,x,1,\n2,x,1,\n3,y,1,x'],
  ['line 3: "1" stands beyond the last column', `${HEAD}B,1,A,2,1`],
  ['line 3: A cell opens with a quotation mark', `${HEAD}B,1,"A,1\nC,1,,1`],
  ['line 4: The duration of "B" is missing', 'id,name,duration\nA,"two\nlines",1\nB,,'],
  ['line 3: This looks like a total', `${HEAD}Total,9,,1`],
  ['The column "Needs" names activities', 'id,duration,Needs\nA,1,\nB,1,A'],
  ['The columns "Duration" and "Time" could each be the duration', 'id,Duration,Time\nA,1,2'],
  ['No column holds the duration', 'id,name,predecessors\nA,x,'],
  ['line 3: The text is UTF-8, but', Buffer.concat([Buffer.from('id,duration\nGerüst,1\nK'), Buffer.of(0xe4)])],
  ['line 3: The line is longer than 1 MB', HEAD + ','.repeat(2 ** 21)],
  ['No heading says which column holds the duration', 'A,1\nB,2'],
  ['The project has no activities', 'id,duration'],
  ['The table has more than 5,000 activities', `id,duration\n${'A,1\n'.repeat(6000)}`],
  ['The project has more than 200,000 arcs', `${HEAD}B,1,${'A '.repeat(200_001)},1`],
])('refuses with: %s', (message, text) => expect(read(text)).rejects.toThrow(`plan.csv: ${message}`));

it('takes one capacity for each open column, and says what it left out', async () => {
  const text = 'id,duration,after,Cost,Crew\nA,3,,900,2\nB,2,,50,\nC,1,A B,10,1';
  const notes = [];
  expect(shapeOf(await read(text, { capacities: [null, 4], onNote: (note) => notes.push(note) }))).toEqual(SHAPE);
  expect(notes).toEqual(['Left out 1 column: "Cost".']);
  expect(shapeOf(await read(text, { capacities: [4] }))).toEqual(SHAPE);
  await expect(read(text.replace('Cost', 'Steel'), { capacities: [4] })).rejects.toThrow(
    /"Steel" and "Crew".*2 capacities with --capacity/,
  );
});

it('keeps what was typed in the draft of a table with faults', async () => {
  const { draft, faults } = await open(`${HEAD}B,1 wek,A+x,x`);
  expect(draft.activities[1]).toMatchObject({ duration: '1 wek', predecessors: ['A+x'], demands: ['x'] });
  expect(faults).toHaveLength(3);
});

it('proposes the usual order for a table without a header', async () => {
  const { sheets } = await open('A,Dig,3,,2\nB,Pour,2,A,3');
  expect(sheets[0].guess.columns.map(({ role }) => role)).toEqual([
    'id',
    'name',
    'duration',
    'predecessors',
    undefined,
  ]);
});

describe('a workbook', () => {
  const plan = (demand = 2) => [
    ['Homework'],
    [],
    ['', 'id', 'duration', 'predecessors', 'Crew (4)'],
    ['', 1, 3.0000000000000004, '', demand],
    ['', 2, 2],
    ['', 3, 1, '1, 2', 1],
  ];

  it('is read from the sheet that holds a task table', async () => {
    expect(shapeOf(await read(workbookOf({ Cover: [['Hello']], Plan: plan() })))).toEqual(SHAPE);
  });

  it('with two task tables needs a choice', async () => {
    const bytes = workbookOf({ Old: plan(3), New: plan() });
    await expect(read(bytes)).rejects.toThrow('"Old" and "New" each hold a task table');
    expect(toProjectData(await read(bytes, { sheet: 'new' })).activities[0].demands).toEqual([2]);
    expect((await open(bytes)).sheets).toHaveLength(2);
  });

  it.each([
    ['row 4: The demand of "1" for "Crew" is "#REF!"', (at) => `<c r="${at}" t="e"><v>#REF!</v></c>`],
    ['row 4: The demand of "1" for "Crew" is "#UNCALCULATED"', (at) => `<c r="${at}"><f>1+1</f><v/></c>`],
    ['cell XFD1048576', () => '<c r="XFD1048576"><v>1</v></c>'],
  ])('is refused with: %s', (message, cell) => expect(read(workbookOf({ Plan: plan(cell) }))).rejects.toThrow(message));

  it('is refused if it is cut short, is another archive, or unpacks to too much', async () => {
    const bytes = Buffer.from(workbookOf({ Plan: plan() }));
    await expect(read(bytes.subarray(0, 300))).rejects.toThrow('damaged or cut short');
    await expect(read(zipSync({ 'a.txt': strToU8('a') }))).rejects.toThrow('no xlsx workbook');
    const large = Buffer.from(zipSync({ 'xl/workbook.xml': strToU8('a') }, { level: 0 }));
    // The entry's unpacked size, in the archive's directory.
    large.writeUInt32LE(2 ** 30, large.lastIndexOf('PK\x01\x02') + 24);
    await expect(read(large)).rejects.toThrow('unpacks to more than 500 MB');
  });
});

it('finds the capacity row by its id in any column, and takes a remark on it for none', async () => {
  const table = 'Crew,predecessors,duration,id,Remarks\n4,,,capacity,checked\n2,,3,A,\n0,,2,B,\n1,A B,1,C,late\n';
  expect(shapeOf(await read(table))).toEqual(SHAPE);
});
