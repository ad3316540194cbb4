import { createProject } from '@core/project/project';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { answersTemplate, markClass, marksCsv } from './class-marks';

// Serial SPT takes A, B, C and starts them at 0, 1 and 3.
const project = createProject({
  name: 'Three jobs',
  resources: [{ name: 'Crew', capacity: 1 }],
  activities: [
    { id: 'A', name: 'Dig', duration: 1, demands: [1], predecessors: [] },
    { id: 'B', name: 'Pour', duration: 2, demands: [1], predecessors: [] },
    { id: 'C', name: 'Roof', duration: 3, demands: [1], predecessors: ['A'] },
  ],
});
const mark = (...lines) => markClass(project, { scheme: 'serial', rule: 'SPT' }, lines.join('\r\n'));
const scores = ({ students }) => students.map(({ student, score }) => [student, score]);

test('gives each student a score and a first mistake, and counts the mistakes', () => {
  const marks = mark('student,A,B,C', 's1,0,1,3', 's2,1,2,4', 's3,0,1,2', 's4,0,1,2');
  const [right, fromOne, overlap] = marks.students;
  expect(right).toMatchObject({ score: 3, feasible: true, firstMistake: null, convention: null });
  expect(fromOne).toMatchObject({ firstMistake: null, convention: { title: 'Days counted from 1', score: 3 } });
  expect(fromOne.score).toBeLessThan(3);
  expect(overlap).toMatchObject({ score: 2, feasible: false, firstMistake: { stage: 3, title: 'Resources ignored' } });
  expect(marks.mistakes).toEqual([
    { title: 'Resources ignored', students: 2 },
    { title: 'Days counted from 1', students: 1 },
  ]);
});

test('reads names, any order of columns, semicolons and the long form alike', () => {
  const wide = mark('First name;Last name;roof;Start of A;B;Makespan', 's;1;3,0;0;1;6', 's;2;2;0;1;5');
  const long = mark('student,activity,start', 's 1,A,0', 's 2,Roof,2', 's 1,B,1', 's 2,A,0', 's 1,C,3', 's 2,B,1');
  for (const marks of [wide, long])
    expect(scores(marks)).toEqual([
      ['s 1', 3],
      ['s 2', 2],
    ]);
  expect(wide.notes).toEqual(['These columns were left out: "Makespan".']);
  expect(scores(mark(answersTemplate(project).trim(), 's1,0,1,3'))).toEqual([['s1', 3]]);
});

test('names each bad row, and marks the rest', () => {
  const wide = mark('student,A,B,C', 's1,0,x,3', '', 's2,0,,3', ',0,1,3', 's3,0,1,3,4', 's4,0,1 2,3', '#5,0,1,3');
  expect(scores(wide)).toEqual([['#5', 3]]);
  expect(wide.badRows.map(({ row, message }) => `${row}: ${message}`)).toEqual([
    '2: The start of "B" is "x", but must be a whole number, 0 or more.',
    '4: There is no start for "B".',
    '5: The student is not named.',
    '6: Row 6 has more cells than there are headings.',
    '7: The start of "B" is "1 2", but must be one number.',
  ]);
  const long = mark('student,activity,start', 's1,A,0', 's1,A,1', 's2,Z,0', 's3,A,0', 's3,B,1', 's3,C,3');
  expect(scores(long)).toEqual([['s3', 3]]);
  expect(long.badRows.map(({ message }) => message)).toEqual([
    'Row 3 gives "A" a second start.',
    'Row 4 names "Z", which is no activity of the project.',
  ]);
});

test.each([
  [[''], 'needs a row of headings'],
  [['student,A,B', 's1,0,1'], 'No column is headed "C"'],
  [['student,A,B,C,Dig', 's1,0,1,3,0'], 'Two columns hold the start of "A"'],
  [['A,B,C', '0,1,3'], 'No column names the students'],
  [['student,A,B,C', '"s1,0,1,3', 's2,0,1,3'], 'row 2: A cell opens with a quotation mark'],
])('refuses the file %j', (lines, message) => {
  expect(() => mark(...lines)).toThrow(message);
});

test('the CSV keeps names as text, and the students who were not marked', () => {
  const csv = marksCsv(mark('student,A,B,C', '=1+1,0,1,3', '@s2,0,1,', '"s, ""3""",0,1,2'));
  const { data } = Papa.parse(csv.trim(), { header: true });
  expect(data.map((row) => [row.student, row.score, row['not marked']])).toEqual([
    ["'=1+1", '3', ''],
    ["'@s2", '', 'There is no start for "C".'],
    ['s, "3"', '2', ''],
  ]);
});
