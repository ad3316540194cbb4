import { describe, expect, it } from 'vitest';
import { LIMITS } from '../limits';
import { toProjectData } from '../project/project';
import { readProjectAt } from '../testing/benchmarks';
import { hasInstances, instancePath } from '../testing/instances';
import { projectData } from '../testing/projects';
import { CHAPTER_RCP, SMALL_SM } from '../testing/sample-files';
import { decodeText } from './decode';
import { readProject } from './read';

const read = (content, name = 'file.txt') => readProject(Buffer.from(content), name);
const idsIn = async (text) => (await read(text)).activities.map(({ id }) => id);

it('reads PSPLIB by its content, without dummies and with its own labels', async () => {
  expect(toProjectData(await read(SMALL_SM, 'folder/Test.rcp'))).toMatchObject(
    projectData(
      [3, 12],
      [
        ['2', 5, [2, 0]],
        ['3', 6, [3, 1], '2'],
      ],
    ),
  );
});

it('reads a Patterson record that wraps over lines', async () => {
  expect(await read(CHAPTER_RCP.replace('2 2 3\n', '2 2\n3\n'))).toEqual(await read(CHAPTER_RCP));
});

it('keeps a first or last activity that is no dummy', async () => {
  expect(await idsIn('2 1\n1\n3 1 1 2\n2 1 0')).toEqual(['1', '2']);
  expect(await idsIn('3 1\n1\n0 0 0\n2 1 1 1\n0 0 1 2')).toEqual(['1', '2', '3']);
});

it.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['unmarked UTF-16 BE', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['blank lines and tabs', (text) => `\n${text.replaceAll('\n', '\t\n\n')}`],
])('reads the same with %s', async (_, change) => {
  for (const text of [SMALL_SM, CHAPTER_RCP]) expect(await read(change(text))).toEqual(await read(text));
});

it('decodes Windows-1252', () => {
  expect(decodeText(Uint8Array.of(0x47, 0xfc, 0x80))).toBe('Gü€');
});

it('refuses a file cut short anywhere in its data', async () => {
  for (const text of [CHAPTER_RCP.trimEnd(), SMALL_SM.slice(0, SMALL_SM.lastIndexOf('12') + 2)]) {
    for (let end = 0; end < text.length; end++) await expect(read(text.slice(0, end))).rejects.toThrow(/^file\.txt: /);
  }
});

it.each([
  ['line 11: The file goes on with "9"', `${CHAPTER_RCP}9`],
  ['line 4: The duration of activity 2 is "x"', CHAPTER_RCP.replace('3 2 1 4', 'x 2 1 4')],
  ['line 4: The numbers go on after activity 2', CHAPTER_RCP.replace('3 2 1 4', '3 2 1 4 5')],
  ['line 4: Activity 2 has the successor 40', CHAPTER_RCP.replace('3 2 1 4', '3 2 1 40')],
  ['line 4: "2" needs 5 of "R1"', CHAPTER_RCP.replace('3 2 1 4', '3 5 1 4')],
  ['line 10: The arcs form a cycle: 2 → 3 → 2', SMALL_SM.replace('3  1  1  4', '3  1  1  2')],
  ['line 26: The file goes on with "junk"', `${SMALL_SM}junk`],
  ['line 1: The project has 999,999,997 activities; the limit is 5,000', '999999999 1\n'],
  ['line 1: The project has 65 resources; the limit is 64', '3 65\n'],
  ['line 3: The project has more than 200,000 arcs', '3 1\n1\n0 0 999999999 2'],
  ['The file has 20.1 MB; the limit is 20 MB', new Uint8Array(LIMITS.fileBytes + 1)],
  ['The file is empty', ' \n'],
  ['This is not a project file of a known format', 'Dear reader'],
])('refuses with: %s', async (message, content) => {
  await expect(read(content)).rejects.toThrow(`file.txt: ${message}`);
});

describe.skipIf(!hasInstances('j30', 'other'))('published files', () => {
  const readOther = (name) => readProjectAt(instancePath('other', name));

  it('give the same project in both formats', async () => {
    const project = await readProjectAt(instancePath('j30', 'j301_1.sm'));
    expect(await readOther('j30_1_1.rcp')).toEqual({ ...project, name: 'j30_1_1' });
  });

  it.each([
    ['RG300_1.rcp', 300],
    ['RG30_Pat1.rcp', 30],
  ])('%s has %i activities', async (name, count) => {
    expect((await readOther(name)).activities).toHaveLength(count);
  });

  it.each([
    ['Jall1_1.mm', 'multi-mode'],
    ['m11_1.mm', 'non-renewable resources'],
    ['UBO10_01.sch', 'time lags'],
    ['aslib0_0.rcp', 'alternative subgraphs'],
    ['j30opt.sm', 'list of best makespans'],
    ['j120hrs.sm', 'list of best makespans'],
  ])('%s is refused as: %s', (name, what) => expect(readOther(name)).rejects.toThrow(what));
});
