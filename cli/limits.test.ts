import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { CHAPTER_RCP, SMALL_SM } from '../src-core/testing/sample-files';
import { workbookOf } from '../src-core/testing/workbook';
import { builtProgram } from './testing/program';

const MEGABYTE = 2 ** 20;
const list = (length, item) => Array.from({ length }, (_, index) => item(index));
const fill = (piece) => piece.repeat(Math.floor((19 * MEGABYTE) / piece.length));
const table = (rows) => ['id,duration,predecessors,Crew (1)', ...rows].join('\n');
const json = (activities) =>
  `{"format":"makespan-lab","version":1,"name":"a","resources":[],"activities":[${activities}]}`;

/** An archive whose directory declares `size` for its one file. */
function archiveDeclaring(size, content, level) {
  const archive = Buffer.from(zipSync({ 'a.rcp': content }, { level }));
  archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24);
  return archive;
}

const FILES = {
  'activities.rcp': ['2000000000 1\n4\n0 0 1 2\n', '5,000'],
  'activities.sm': [SMALL_SM.replace('):  4', '):  2000000000'), '5,000'],
  'activities.dzn': ['n_res = 1; rc = [1]; n_tasks = 2000000000; d = [1]; rr = [|1|]; suc = [1..2000000000];', '5,000'],
  'activities.csv': [table([fill('a,1,,1\n')]), '5,000'],
  'activities.json': [json(`${fill('{"id":1,"duration":1,"demands":[]},')}{}`), '5,000'],
  'quote.csv': [table(['"a,1,,1', fill('b,1,"a",1\n')]), 'line 2: A cell opens with a quotation mark'],
  'dividers.csv': [table([fill('-\n')]), '5,000'],
  'activities.txt': [`Activity Duration\n${fill('A 1\n')}`, '5,000'],
  'arcs.csv': [table(list(700, (j) => `a${j},1,${list(j, (i) => `a${i}`).join(' ')},1`)), '200,000'],
  'arcs.json': [json(`{"id":1,"duration":1,"demands":[],"predecessors":[${fill('1,')}1]}`), '200,000'],
  'resources.rcp': ['3 2000000000\n4\n', '64'],
  'resources.csv': [`id,duration,${list(65, (k) => `R${k} (1)`)}\na,1,${list(65, () => 1)}`, '64'],
  'duration.csv': [table(['a,1000001,,1']), '1,000,000'],
  'capacity.rcp': [CHAPTER_RCP.replace('\n4\n', '\n1000001\n'), '1,000,000'],
  'nesting.json': [json(fill('[')), 'nested'],
  'far.xlsx': [workbookOf({ a: [[() => '<c r="A2000000000"><v>1</v></c>']] }), 'A2000000000'],
  'large.csv': [Buffer.alloc(20 * MEGABYTE + 1, 'a'), '20 MB'],
  'large.zip': [archiveDeclaring(501 * MEGABYTE, new Uint8Array(MEGABYTE), 0), '500 MB'],
  'lying.zip': [archiveDeclaring(100, new Uint8Array(30 * MEGABYTE), 1), '500 MB'],
};

const { runCapped } = builtProgram({
  'chapter.rcp': CHAPTER_RCP,
  ...Object.fromEntries(Object.entries(FILES).map(([name, [content]]) => [name, content])),
});

/** One line, under which a formula is quoted and pointed at. */
function expectRefusal({ status, stdout, stderr }, limit) {
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^.{1,400}\n( {2}.{1,120}\n +\^+\n)?$/),
  });
  expect(stderr).toContain(limit);
}

it.each(Object.keys(FILES))('%s is refused by the name of its limit, in little memory', (name) => {
  expectRefusal(runCapped(name.endsWith('.zip') ? 'bench' : 'solve', name), FILES[name][1]);
});

it.each([
  ['long', `min(${'LF+'.repeat(5000)}1)`, '500'],
  ['deep', `min(${'('.repeat(200)}LF${')'.repeat(200)})`, '32'],
])('so is a formula that is too %s', (_, formula, limit) => {
  expectRefusal(runCapped('solve', 'chapter.rcp', '--method', `serial:${formula}`), limit);
});
