import { describe, expect, it } from 'vitest';
import { openProject, readProject } from '../read';
import { readDelimited } from './delimited';
import { guessMapping } from './mapping';

const rolesOf = (text) => {
  const { columns, doubts } = guessMapping(readDelimited(text));
  return [...columns.map(({ role }) => role ?? '?'), ...doubts.map(({ message }) => message)].join(' ');
};

async function read(text, options = {}) {
  const notes = [];
  const project = await readProject(Buffer.from(text), 'plan.csv', { ...options, onNote: (note) => notes.push(note) });
  const tasks = project.activities.map(({ id, duration, predecessors }) => `${id}:${duration}<${predecessors}`);
  const resources = project.resources.map(({ name, capacity }) => `${name}=${capacity}`);
  return { tasks: tasks.join(' '), resources: resources.join(), notes: notes.join(' ') };
}

const BODY = '\nA,Dig,3,\nB,Order,2,\nC,Pour,1,A;B\n';
const TASKS = 'A:3< B:2< C:1<0,1';
const withColumn = (heading, cells = [1, 2, 1]) =>
  `id,duration,predecessors,${heading}\nA,3,,${cells[0]}\nB,2,,${cells[1]}\nC,1,A;B,${cells[2]}\n`;

it.each([
  'Act.,Desc,Dur.,Imm. Pred.',
  'TaskID,TaskName,DurationDays,PredecessorIDs',
  'Código,Descrição,Duração (dias),Predecessoras',
  'Cod. actividad,Nombre de la tarea,Tiempo normal,Actividades precedentes',
  'Tâche,Désignation,Durée en jours,Tâches antérieures',
  'Vorgangsnummer,Vorgangsname,Dauer in Tagen,Vorgänger',
  'Attività,Descrizione,Durata,Predecessori',
  'Taak,Omschrijving,Duur,Voorgangers',
  'FAALİYET,Açıklama,Süre (gün),Öncül faaliyetler',
  'Код работы,Название,Длительность,Предшествующие работы',
  '工作代号,工作名称,持续时间（天）,紧前工作',
  '作業記号,作業名,所要日数,先行作業',
  '활동,활동 내용,소요 기간,선행 활동',
])('knows the headings %s', async (header) => {
  expect(rolesOf(header + BODY)).toBe('id name duration predecessors');
  expect(await read(header + BODY)).toEqual({ tasks: TASKS, resources: '', notes: '' });
});

it.each(['Tunnus,Tehtävä,Kesto,Edeltäjät', 'Κωδικός,Εργασία,Διάρκεια,Προηγούνται', ''])(
  'tells the columns under "%s" by their content, and says so',
  async (header) => {
    expect(rolesOf(header + BODY)).toBe('id name duration predecessors');
    expect((await read(header + BODY)).notes).toMatch(/as the duration and .* as predecessors/);
  },
);

it.each([
  ['1,5,\n2,1,1\n3,2,1\n4,2,2;3', 'id duration predecessors'],
  ['A,4,C\nB,5,C\nC,1,', 'id duration successors'],
  ['A,0\nB,4,A\nC,5,A\nD,1,B,C', 'id duration predecessors predecessors'],
  ['Task,a,m,b,After\nA,1,2,3,\nB,1,2,3,A', 'id optimistic likely pessimistic predecessors'],
  ['Task,Time (optimistic),Normal time,Worst case\nA,1,2,3', 'id optimistic likely pessimistic'],
  ['Task,Start node,End node,Days\nA,1,2,3\nB,2,3,1', 'id from to duration'],
  ['Task,Start,End,Days\nA,1,2,3\nB,2,3,4', 'id from to duration'],
  ['Task,Start,End,Days\nA,0,3,3\nB,3,7,4', 'id ignore ignore duration'],
  ['Task,From,To,Days\nA,2026-01-05,2026-01-07,3', 'id ignore ignore duration'],
  ['WBS,Task,Days,After\n1,Dig,1,\n2,Pour,1,1', 'wbs name duration predecessors'],
  ['Task,Duration,Units,Resource,Qty\nA,2,weeks,Mason,2', 'id duration unit resourceNames units'],
  ['Task,Duration,Resource,Unit,Quantity\nA,2,Mason,m3,40', 'id duration resourceNames ignore ignore'],
  ['Task,Duration,Resources\nA,2,3', 'id duration ?'],
  ['Task,Duration,Days\nA,2,2.0', 'id duration ignore'],
  ['Task,Days,Predecessor (1),Predecessor (2)\nA,1,,', 'id duration predecessors predecessors'],
  ['Node,Days,After,Activity\nA,1,,Dig\nB,1,A,Pour', 'id duration predecessors name'],
  ['Task,After,Normal,,Crash,\n,,Time,Cost,Time,Cost\nA,,3,80,2,90', 'id predecessors duration ignore ignore ignore'],
  ['Predecessor,Successor,Days\n1,2,3\n2,3,2\n1,3,4', 'from to duration'],
  ['1,2,3\n2,3,2\n1,3,4', 'from to duration'],
  ['STT,Công việc,Thời gian,Trước\n1,A,3,-\n2,B,2,A', 'ignore id duration predecessors'],
  ['Task,Completion time (weeks),Priority,Needs\nA,3,1,R1: 6', 'id duration ignore resourceNames'],
  ['Task,Duration,Crew (4),Crane (1)\n-,days,people,-\nA,1,2,1', 'id duration resource resource'],
  ['1.0E+01,3,\n2.0E+01,2,10', 'id duration predecessors'],
  ['Task,Time estimates,,\n,a,m,b\nA,1,2,3', 'id optimistic likely pessimistic'],
  ['Task,Duration,Resources,\n,(days),Crew (4),Crane (1)\nA,1,2,1', 'id duration resource resource'],
])('reads %j as %s', (text, roles) => expect(rolesOf(text)).toBe(roles));

it.each([
  'Cost (2024)',
  'Cost (1000)',
  'Material cost (1000)',
  'Budget (€)',
  'Steel ($)',
  'Kosten [2025]',
  'Normal_Cost_per_day',
  'Crash time',
  'Duration (crash)',
  'Min duration',
  'Remaining duration',
  '% done',
  'Due date',
  'LST',
  'Total float (days)',
  'Variance',
])('leaves out the numbers under %s, with a note', async (heading) => {
  expect(await read(withColumn(heading))).toEqual({
    tasks: TASKS,
    resources: '',
    notes: `Left out 1 column: "${heading}".`,
  });
});

it.each([
  ['Cost engineers (2)', 'Cost engineers=2'],
  ['Power (2000)', 'Power=2000'],
  ['Steel (max 2024)', 'Steel=2024'],
])('takes %s for a resource', async (heading, resources) =>
  expect((await read(withColumn(heading))).resources).toBe(resources),
);

it('says how to make resources of owners', async () => {
  const { resources, notes } = await read(withColumn('Owner', ['Mason', 'Buyer', 'Mason']));
  expect(resources).toBe('');
  expect(notes).toContain('--column resourceNames="Owner"');
});

describe('text around the table', () => {
  const HEADER = 'id,name,duration,predecessors';

  it.each([
    'Notes:\nBring 2 spades',
    'Times are in days, as agreed.',
    'Project duration,,4',
    'Total project time,,4',
    '* estimated',
  ])('is left out with a note: %j', async (footer) => {
    const { tasks, notes } = await read(`Garden wall\n${HEADER}${BODY}${footer}`);
    expect(tasks).toBe(TASKS);
    expect(notes).toMatch(/above the table \(line 1\).*under the table \(line 6/);
  });

  it.each(['D,Clean up the site,,', 'D', 'Clean up the site,,,C'])('is not a last task without a duration: %s', (row) =>
    expect(read(HEADER + BODY + row)).rejects.toThrow('line 5'),
  );
});

describe('a doubt', () => {
  const SEASONS = 'id,Duration summer,Duration winter,after\nA,2,3,\nB,1,2,\nC,1,1,A;B';

  it.each([
    [SEASONS, '--column duration="Duration summer"'],
    [withColumn('Setup time'), '--column duration="duration"'],
    [withColumn('Sales (2024)'), '--capacity'],
    [withColumn('Level'), '--column outline="Level" or --column ignore="Level"'],
    [withColumn('Parent', ['', 'A', 'A']), '--column predecessors="Parent"'],
    ['id,duration,Conflicts\nA,1,\nB,1,A', '--column predecessors="Conflicts"'],
    ['A,3,2,\nB,2,4,A', '--column duration=B'],
    ['name,age\nOak,90\nElm,40', '--column duration="age"'],
  ])('about %j names %s', (text, option) => expect(read(text)).rejects.toThrow(option));

  it.each([{ 'duration WINTER': 'duration' }, { C: 'duration' }, { 'Duration summer': 'ignore' }])(
    'is settled by %j',
    async (columns) => expect((await read(SEASONS, { columns })).tasks).toBe(TASKS),
  );

  it('reaches the app with its columns', async () => {
    const { sheets } = await openProject(Buffer.from(SEASONS), 'plan.csv');
    expect(sheets[0].guess.doubts).toMatchObject([{ columns: [1, 2] }]);
  });

  it('is not settled by a column that the table lacks', () =>
    expect(read(SEASONS, { columns: { Spring: 'duration' } })).rejects.toThrow('There is no column "Spring"'));
});

it('takes capacities by name, over those in the file, and reports a name that it lacks', async () => {
  const { resources, notes } = await read(withColumn('Crew,Crane (1)', ['1,1', '2,0', '1,1']), {
    capacities: { crew: 3, Crane: 2, Hoist: 1 },
  });
  expect(resources).toBe('Crew=3,Crane=2');
  expect(notes).toContain('"Hoist"');
});

it('takes capacities from a table under the tasks', async () => {
  const text = `${withColumn('Crew,Resources', ['1,Crane', '2,', '1,Crane[200%]'])}\nResource,Capacity\nCrew,3\nCrane,2`;
  expect(await read(text)).toMatchObject({ tasks: TASKS, resources: 'Crew=3,Crane=2' });
});
