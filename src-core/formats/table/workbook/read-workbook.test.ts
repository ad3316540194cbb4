import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { isInputError } from '../../../input-error';
import { toProjectData } from '../../../project/project';
import { withOneBitChanged } from '../../../testing/fuzz';
import { odsOf, workbookOf } from '../../../testing/workbook';
import { readProject } from '../../read';
import { readWorkbook } from './read-workbook';

const HEADER = ['id', 'duration', 'predecessors', 'Crew (4)'];
const PLAN = [HEADER, ['A', 3, '', 2], ['B', 2, 'A', 3]];
const cellsOf = (bytes) => readWorkbook(bytes)[0].rows.map(({ cells }) => cells.join('|'));
const shared = (index) => (at) => `<c r="${at}" t="s"><v>${index}</v></c>`;

async function read(bytes, options = {}) {
  const notes = [];
  const project = await readProject(bytes, 'a.xlsx', { ...options, onNote: (note) => notes.push(note) });
  return { durations: toProjectData(project).activities.map(({ duration }) => duration), notes };
}

it('gives the same cells or a refusal after any change of one bit', { timeout: 60_000 }, () => {
  const bytes = workbookOf({ Plan: [[shared(0), 3]] }, { strings: '<si><t>A</t></si>' });
  const outcomes = new Set();
  for (const changed of withOneBitChanged(bytes)) {
    try {
      outcomes.add(cellsOf(changed).join());
    } catch (error) {
      if (!isInputError(error)) throw error;
    }
  }
  expect([...outcomes]).toEqual(['A|3']);
});

describe('merged cells', () => {
  const merged = (rows, ...merges) => cellsOf(workbookOf({ Plan: rows }, { merges }));

  it('hold for every row that they cover, but a title stays one cell', () => {
    const rows = [['Duration'], [], HEADER, ['A', 3, '', 2], ['B', 2, 'A'], ['C', 1]];
    expect(merged(rows, 'A1:D2', 'C5:C7', 'D4:D5')).toEqual([
      'Duration',
      HEADER.join('|'),
      'A|3||2',
      'B|2|A|2',
      'C|1|A',
    ]);
  });

  it('make one activity of the rows of one id', () => {
    const rows = [
      ['id', 'duration', 'predecessors', 'lag'],
      ['C', 3, 'A'],
      ['', '', 'B', 2],
      ['D', 1, 'C'],
    ];
    expect(merged(rows, 'A2:A3', 'B2:B3').slice(1)).toEqual(['C|3|A; B|0; 2', 'D|1|C']);
  });

  it('make one header of two rows', () => {
    const rows = [
      ['id', 'duration', 'Resources'],
      ['', '', 'Crew (4)', 'Crane (1)'],
      ['A', 3, 2, 1],
    ];
    expect(merged(rows, 'A1:A2', 'B1:B2', 'C1:D1')).toEqual(['id|duration|Crew (4)|Crane (1)', 'A|3|2|1']);
  });
});

it.each([
  [46, 1.083333333333333, '26 h'],
  [20, 0.02083333333333333, '0.5 h'],
  ['[mm]:ss', 0.0625, '1.5 h'],
  ['d &quot;days&quot; h:mm', 1.5, '36 h'],
  ['[$-F400]h:mm:ss\\ AM/PM', 0.25, '6 h'],
  [14, 45719, '2025-03-03'],
  ['dd/mm hh:mm', 45719.4, '2025-03-03'],
  ['mmm', 45719, '2025-03-03'],
  ['0.0 &quot;weeks&quot;', 2, '2 weeks'],
  ['0\\ \\d', 2, '2 d'],
  ['#,##0.00\\ [$USD];[Red]-0', 2, '2'],
  ['General', 0.1 + 0.2, '0.3'],
  [9, 0.07, '7%'],
])('reads a number in the format %s', (format, value, text) => {
  const isOwn = typeof format === 'string';
  const formats = isOwn ? `<numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts>` : '';
  const styles = `${formats}<cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId="${isOwn ? 164 : format}"/></cellXfs>`;
  expect(cellsOf(workbookOf({ a: [[() => `<c s="1"><v>${value}</v></c>`]] }, { styles }))).toEqual([text]);
});

it('reads runs of text, results of formulas and indentation', () => {
  const strings = '<si><r><t>R&amp;</t></r><r><t>D_x000D_\n&#128512;</t></r><rPh><t>guide</t></rPh></si>';
  const styles = '<cellXfs><xf/><xf><alignment indent="2"/></xf></cellXfs>';
  const cells = ['<c s="1" t="s"><v>0</v></c>', '<c t="str"><f>""</f><v/></c>', '<c><f>1+1</f><v>2</v></c>'];
  const [{ rows }] = readWorkbook(workbookOf({ a: [cells.map((xml) => () => xml)] }, { strings, styles }));
  expect(rows).toEqual([{ place: 'row 1', cells: ['R&D\n😀', '', '2'], indents: [2, 0, 0] }]);
});

describe('other sheets', () => {
  const OLD = [HEADER, ['A', 9]];

  it('do not hide the table if they are hidden, wide, long or sparse', async () => {
    const far = [[1, () => '<c r="IV78000"><v>1</v></c>', () => '<c r="XFD1048576"><v>1</v></c>']];
    const sparse = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`S${index}`, far]));
    const Wide = [['id', 'duration', ...Array(700).fill('x')]];
    const bytes = workbookOf({ Old: OLD, Wide, Log: Array(6000).fill([1]), ...sparse, PLAN }, { hidden: ['Old'] });
    expect(await read(bytes)).toEqual({ durations: [3, 2], notes: [expect.stringContaining('"Old", "Wide", "Log"')] });
    expect((await read(bytes, { sheet: 'Old' })).durations).toEqual([9]);
    await expect(read(bytes, { sheet: 'Wide' })).rejects.toThrow('more than 256 columns');
  });

  it('do not hide the table if they pass the limit on size', async () => {
    const parts = unzipSync(workbookOf({ Data: [[1]], PLAN }));
    parts['xl/worksheets/sheet1.xml'] = Buffer.alloc(61 * 2 ** 20, '<row/>');
    const bytes = zipSync(parts, { level: 1 });
    expect((await read(bytes)).durations).toEqual([3, 2]);
    await expect(read(bytes, { sheet: 'Data' })).rejects.toThrow('more than 60 MB');
  }, 30_000);
});

it('refuses a long text that thousands of cells repeat', async () => {
  const rows = [HEADER, ...Array(3000).fill([shared(0), 1])];
  const bytes = workbookOf({ rows }, { strings: `<si><t>${'a'.repeat(30_000)}</t></si>` });
  await expect(read(bytes)).rejects.toThrow('more cells than the limit');
});

describe('an OpenDocument spreadsheet', () => {
  const text = (content, attributes = '') =>
    `<table:table-cell ${attributes}><text:p>${content}</text:p></table:table-cell>`;
  const row = (cells, attributes = '') => `<table:table-row ${attributes}>${cells.join('')}</table:table-row>`;

  it('is read with its merged cells, times and hidden rows, and without comments', () => {
    const time = text('26:30', 'office:value-type="time" office:time-value="PT26H30M00S"');
    const [{ rows, notes }] = readWorkbook(
      odsOf([
        row(['id', 'duration', 'predecessors'].map((heading) => text(heading))),
        row(['<table:table-cell table:number-columns-repeated="16384"/>'], 'table:number-rows-repeated="1000000"'),
        row([text('B<text:s/>1'), time, text('A', 'table:number-rows-spanned="2"')]),
        row(
          [
            '<table:table-cell><office:annotation><text:p>Why?</text:p></office:annotation><text:p>C</text:p></table:table-cell>',
            text('2,50', 'office:value-type="float" office:value="2.5"'),
            '<table:covered-table-cell/>',
          ],
          'table:visibility="collapse"',
        ),
      ]),
    );
    expect(rows.slice(1)).toEqual([
      { place: 'row 1000002', cells: ['B 1', '26.5 h', 'A'] },
      { place: 'row 1000003', cells: ['C', '2.5', 'A'] },
    ]);
    expect(notes.join()).toMatch(/merged.*in hours \(column B\).*Hidden rows.*1000003/);
  });

  it('is refused if it repeats a cell past the limits', async () => {
    const bytes = odsOf([
      row([text('a', 'table:number-columns-repeated="200"')], 'table:number-rows-repeated="999999"'),
    ]);
    await expect(read(bytes)).rejects.toThrow('5,000');
  });

  it('is told from a text document', () =>
    expect(read(zipSync({ 'content.xml': strToU8('<office:text/>') }))).rejects.toThrow('no spreadsheet'));
});

it('reads demands and capacities that are shown as percentages', async () => {
  const percent = (value) => (at) => `<c r="${at}" s="1"><v>${value}</v></c>`;
  const rows = [
    ['id', 'duration', 'Crew', 'Crane (1)'],
    ['capacity', '', percent(2)],
    ['A', 1, percent(1.5), percent(0.07)],
  ];
  const bytes = workbookOf({ rows }, { styles: '<cellXfs><xf/><xf numFmtId="9"/></cellXfs>' });
  const { resources, activities } = toProjectData(await readProject(bytes, 'a.xlsx'));
  expect([resources[0].capacity, activities[0].demands]).toEqual([2, [1.5, 0.07]]);
});
