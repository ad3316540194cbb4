import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { toProjectData } from '../../project/project';
import { timeInUnits } from '../../project/ticks';
import { solve } from '../../search/solve';
import { openProject, readProject } from '../read';
import { lossesOf, writeProject } from '../write';
import { parseAssignments } from './assignments';
import { writePredecessors } from './predecessors-cell';

async function read(text, options) {
  const notes = [];
  const project = await readProject(Buffer.from(text), 'plan.csv', { ...options, onNote: (note) => notes.push(note) });
  const { activities, resources } = toProjectData(project);
  const network = activities.map((activity) => `${activity.id}:${activity.duration}<${writePredecessors(activity)}`);
  return { project, activities, resources, notes: notes.join(' '), network: network.join(' ').replaceAll(', ', ',') };
}

/** Rows are parted by " / ". */
const table = (text, options) => read(text.replaceAll(' / ', '\n'), options);
const sample = (name) => readFileSync(new URL(`../fixtures/real-world/${name}.csv`, import.meta.url));

it.each([
  ['resources-by-name', [3, 5, 7, 9]],
  ['resources-with-quantities', [4, 7, 7, 8], { capacities: { Mason: 3, Crane: 1 } }],
  ['wbs-summaries', [2, 5, 6, 9, 11]],
  ['arrows', [6, 2, 7, 10, 13]],
  ['spilled-predecessors', [2, 4, 7, 10, 5]],
  ['link-type-column', [6, 7, 8, 10]],
  ['unit-column', [10, 4, 13]],
  ['joined-by-and', [2, 3, 8, 7, 9]],
  ['prose-under-table', [2, 5, 6]],
  ['three-point', [3, 6.5, 7, 12.5]],
  ['ids-as-decimals', [3, 5, 7, 8]],
])('schedules the sample %s', async (name, finish, options) => {
  const { project } = await read(sample(name), options);
  const { starts } = solve(project, 'serial:LFT');
  expect(project.activities.map(({ duration }, j) => timeInUnits(project, starts[j] + duration))).toEqual(finish);
});

describe('resources by name', () => {
  it.each([
    ['Mason; Crane', 'Mason Crane'],
    ['Mason[200%],Crane[12,5%]', 'Mason=2 Crane=0.125'],
    ['2 masons and one crane', 'masons=2 crane=1'],
    ['2 masons 1 crane', 'masons=2 crane=1'],
    ['2x Mason + Crane x 3', 'Mason=2 Crane=3'],
    ['R1: 6, R2=3', 'R1=6 R2=3'],
    ['R1:6,R2:0,5', 'R1=6 R2=0.5'],
    ['R1:6 R2:3', 'R1=6 R2=3'],
    ['R1,R2', 'R1 R2'],
    ['Mason (2), Ann 50%, Cranes 2', 'Mason=2 Ann=0.5 Cranes=2'],
    ["{'R1': 2, 'R2': 1}", 'R1=2 R2=1'],
    ['Crew 2; R&D; C++ coder; 3D printer; Max', 'Crew 2 R&D C++ coder 3D printer Max'],
  ])('reads %s', (cell, expected) => {
    const read = parseAssignments(cell).map(({ name, units }) => (units === undefined ? name : `${name}=${units}`));
    expect(read.join(' ')).toBe(expected);
  });

  it.each([
    'Resources / A,1,2 masons / B,1,MASON; Cranes / C,1,crane[50%]',
    'Resource,Quantity / A,1,Mason,2 / B,1,Mason;Crane,1 / C,1,Crane,50%',
    'Resource,Quantity / A,1,Mason,2 / B,1,Mason,1 / B,1,Crane,1 / C,1,Crane,0.5',
    'Resource,Qty,Resource,Qty / A,1,Mason,2 / B,1,Mason,1,Crane,1 / C,1,,,Crane,0.5',
    'Resources / A,1,Mason[2] / B,1,Mason,Crane / C,1,Crane[50%]; Sand[3 tons]',
  ])('finds the demands in %s', async (text) => {
    const { activities, resources } = await table(`id,duration,${text}`, { capacities: { mason: 3, Cranes: 1 } });
    expect(activities.map(({ demands }) => demands.join())).toEqual(['2,0', '1,1', '0,0.5']);
    expect(resources.map(({ capacity }) => capacity)).toEqual([3, 1]);
  });

  it('assumes a capacity of 1 only if no quantity appears', async () => {
    expect((await read(sample('resources-by-name'))).notes).toContain('capacity of 1: "Roofer" and "Hoist"');
    await expect(read(sample('resources-with-quantities'))).rejects.toThrow(/"Mason" and "Crane".*--capacity/);
  });

  it('keeps similar names apart', async () => {
    expect((await table('id,duration,Resources / A,1,Jan / B,1,Jane')).resources).toHaveLength(2);
  });
});

it.each([
  ['outline levels', 'id,duration,after,Outline level / P,9,,1 / A,1,,2 / B,2,,2 / C,3,P,1', 'A:1< B:2< C:3<A,B'],
  ['indentation', 'Task,duration,after / P,2, /   A,1, /   B,2, / C,3,P', 'A:1< B:2< C:3<A,B'],
  ['bullets', 'id,Task,duration,after / 1,P,2, / 2,- A,1, / 3,- B,2, / 4,C,3,1', '2:1< 3:2< 4:3<2,3'],
  [
    'dashed WBS numbers and a total',
    'WBS,duration,after / 1,2, / 1-1,1, / 1-2,2, / 2,3,1 / Total,5',
    '1-1:1< 1-2:2< 2:3<1-1,1-2',
  ],
  ['a column of nodes', 'Activity,Nodes,duration / A,1-2,6 / B,2-3,2', 'A:6< B:2<A'],
  ['numbers spilled under empty headings', 'id,duration,after,, / 1,1,,, / 2,2,,, / 3,3,1,2,', '1:1< 2:2< 3:3<1,2'],
  ['other words for units and for nothing', 'id,duration,after / A,1 settimana,Start / B,2天,无', 'A:5< B:2<'],
  ['WBS numbers with a decimal comma', 'WBS;duration;after / 1;2; / 1,1;2; / 2;3;1', '1,1:2< 2:3<"1,1"'],
  ['events written as decimals', 'From,To,duration / 1.0,2,6 / 2.00E+00,3,1', '1-2:6< 2-3:1<1-2'],
  ['a stray space', 'Task,duration,after / A,1, /  B,2, / C,3,A', 'A:1< B:2< C:3<A'],
  ['numbers as ids', 'ID,duration,after / 1.0,, / 1.1,1, / 1.2,2, / 2.0,3,1', '1.1:1< 1.2:2< 2.0:3<1.1,1.2'],
  ['an inserted task', 'ID,duration,after / 1,4, / 1.1,4,1 / 2,3,1.1', '1:4< 1.1:4<1 2:3<1.1'],
  ['WBS beside ids', 'ID,WBS,duration,after / 1,1,2, / 2,2,5,1 / 3,2.1,1, / 4,2.2,1,3', '1:2< 3:1<1 4:1<3'],
  [
    'section headings',
    'id,name,duration,after / ,Shell,, / A,x,1, / B,y,2, / Fitting out / C,z,3,Shell',
    'A:1< B:2< C:3<A,B',
  ],
  ['headings among names', 'Task,duration,after / Phase 1 / Dig,1, / FINISHING / Paint,2,Dig', 'Dig:1< Paint:2<Dig'],
  ['arrows as ids', 'Activity,duration / 1-2,6 / 1–3,2 / 2-3,0 / 3-4,4', '1-2:6< 1–3:2< 3-4:4<1-2,1–3'],
  ['arrows beside ids', 'id,Activity,duration / A,"(1,2)",6 / B,"(2,3)",2', 'A:6< B:2<A'],
  ['events alone', 'From,To,duration / 1,2,6 / 2,3,0 / 3,4,- / 4,5,1', '1-2:6< 4-5:1<1-2'],
  [
    'a milestone on an arrow',
    'Task,From,To,duration / A,1,2,6 / Approval,2,3,0 / X,3,4,0 / B,4,5,1',
    'A:6< Approval:0<A B:1<Approval',
  ],
  ['codes that are no arrows', 'id,duration / 1-1,1 / 1-2,1 / 2-1,1', '1-1:1< 1-2:1< 2-1:1<'],
  ['ranges that are no arrows', 'id,duration / 1-2,1 / 3-4,1', '1-2:1< 3-4:1<'],
  ['a list spilled before the duration', 'id,after,duration / 1,,1 / 2,,2 / 3,1,2,3', '1:1< 2:2< 3:3<1,2'],
  ['a list spilled under empty headings', 'id,duration,after,, / A,1,,, / B,2,,, / C,3,A,B,', 'A:1< B:2< C:3<A,B'],
  ['a list spilled before an empty remark', 'id,duration,after,Notes / A,1,, / B,2,, / C,3,A,B,', 'A:1< B:2< C:3<A,B'],
  ['a stray separator', 'id,duration,after,Crew (4) / 1,1,,1 / 2,2,,1 / 3,3,1,2,', '1:1< 2:2< 3:3<1'],
  [
    'a row for each link',
    'id,duration,after,lag / A,1, / B,2, / C,3,A / C,3,B,1 / ,,B SS',
    'A:1< B:2< C:3<A,B FS+1,B SS',
  ],
  [
    'places in the list as links',
    'Task,duration,after / Dig,1, / Pour,2,1 / Cure,3,1;2SS',
    'Dig:1< Pour:2<Dig Cure:3<Dig,Pour SS',
  ],
  ['elapsed time', 'id,duration,after / A,7 edays, / B,2 ewks?,A FS+3ed / C,3 days?,', 'A:5< B:10<A FS+3 C:3<'],
  ['a unit column', 'id,duration,unit / A,1,Day(s) / B,4,h / C,0, / D,2,edays', 'A:8< B:4< C:0< D:16<'],
])('reads %s', async (_, text, network) => expect((await table(text)).network).toBe(network));

it.each([
  ['ADF', 'A,D,F'],
  ['A, DF', 'A,D,F'],
  ['A DF', 'A,D,F'],
  ['A FF', 'A FF'],
  ['A, D, and F', 'A,D,F'],
  ['A&D', 'A,D'],
  ['A e D', 'A,D'],
  ['A E D', 'A,D,E'],
  ['A und D SS+1', 'A,D SS+1'],
  ['A、D和F', 'A,D,F'],
  ['A/D', 'A,D'],
  ['A-D', 'A,D'],
  ["['A', 'D']", 'A,D'],
  ['[]', ''],
  ['Cut and fill and Pave', 'A,D'],
  ['Cut and fill', 'A'],
])('reads the predecessors %s', async (cell, ids) => {
  const { network } = await table(`id;name;days;after / A;Cut and fill;1 / D;Pave;1 / E;;1 / F;;1 / Z;;1;${cell}`);
  expect(network.split('Z:1<')[1]).toBe(ids);
});

it.each([
  ['line 3: The duration of "Paint" is missing', 'Task,duration / Dig,1 / Paint, / Sweep,1'],
  ['line 3: The duration of "2" is missing', 'id,name,duration / 1,Dig,1 / 2,Paint the walls, / 3,Sweep,1'],
  ['line 3: The tasks have no ids', 'Task,duration,after / Dig,1, / Pour,2,2'],
  ['line 6: The link names "Test"', 'Task,duration,after / Test,, /   Run,1 / Ship,, /   Test,1 /   Pack,1,Test'],
  ['The id "B" is used twice', 'id,duration,after / A,1, / C,1, / B,2,A / B,3,C'],
  ['several activities have that name: "1" and "2"', 'id,name,days,after / 1,Inspect,1 / 2,Inspect,1 / 3,x,1,Inspect'],
  ['line 2: "tons" is no time unit', 'id,duration,unit / A,1,tons / B,1,days / C,1,days'],
  ['line 3: The arrow needs the two events', 'id,from,to,duration / A,1,2,1 / B,2,,1 / C,2,3,1'],
  ['The column "Path" may hold arrows', 'Activity,Path,duration / A,1-2,6 / B,2-3,2'],
  ['"1-3", which may be a range', 'id,duration,after / 1,1 / 2,1 / 3,1 / 4,1,1-3'],
  ['"A-C", which may be a range', 'id,duration,after / A,1 / B,1 / C,1 / D,1,A-C'],
  ['line 2: "A" is marked as a summary', 'id,duration,Summary / A,1,Yes / B,1,No'],
  ['line 2: "2" stands among the resources', 'id,duration,Resources / A,1,2 / B,1,Ann / C,1,Bob'],
  ['line 2: "wekes" is no time unit', 'id,duration,unit / A,1,wekes / B,1,days'],
  ['The arcs form a cycle', 'Activity,duration / 1-2,1 / 2-3,1 / 3-2,1'],
  [
    'line 2: The estimates of "A" are 3, 2 and 9, but must be in the order',
    'id,optimistic,most likely,pessimistic,after / A,3,2,9',
  ],
  ['line 2: The pessimistic time of "A" is missing', 'id,optimistic,most likely,pessimistic / A,1,2, / B,1,2,3'],
])('refuses with: %s', (message, text) => expect(table(text)).rejects.toThrow(message));

it('names what cannot pass down from a summary', async () => {
  const { notes } = await table('WBS,duration,after,Resources / 1,,,Ann / 1.1,1 / 1.2,1 / 2,1,1SS');
  expect(notes).toMatch(/cannot pass down.*"Ann" on "1"/);
});

describe('three-point estimates', () => {
  const TEXT = 'id,duration,after,optimistic,most likely,pessimistic / A,,,1,2,4 / B,5,A,1,2,3 / C,1,B,,,';

  it('give an exact mean where there is no duration', async () => {
    const { project } = await table(TEXT);
    expect(project.ticks.time).toBe(6);
    expect(project.activities.map(({ duration }) => duration)).toEqual([13, 30, 6]);
    expect(project.activities[0].estimate).toEqual({ optimistic: 1, likely: 2, pessimistic: 4 });
  });

  it.each(['json', 'csv'])('are kept in %s', async (format) => {
    const { project } = await table(TEXT);
    const again = await readProject(Buffer.from(writeProject(project, format)), `plan.${format}`);
    expect(again).toEqual(project);
  });

  it('make a file version 2, and are named where a format loses them', async () => {
    const { project } = await table('id,optimistic,most likely,pessimistic,after / A,1,2,3');
    expect(JSON.parse(writeProject(project, 'json')).version).toBe(2);
    expect(lossesOf(project, 'sm').join()).toContain('three-point estimates');
  });

  it('stay as typed in the draft if they are out of order', async () => {
    const { draft } = await openProject(
      Buffer.from('id,optimistic,most likely,pessimistic,after\nA,3,2,9'),
      'plan.csv',
    );
    expect(draft.activities[0].estimate).toEqual({ optimistic: 3, likely: 2, pessimistic: 9 });
  });
});

it.each([
  ['1', '1.1'],
  ['1-2', '2-3'],
])('takes %s and %s for plain ids in the CSV that it writes', async (a, b) => {
  const { network } = await table(`id,name,duration,predecessors / capacity,,, / ${a},,2, / ${b},,2,`);
  expect(network).toBe(`${a}:2< ${b}:2<`);
});
