import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readArchive } from './formats/archive';
import { openProject, readProject } from './formats/read';
import { writeProject } from './formats/write';
import { chapterExample } from './project/chapter-example';
import { checkDraft } from './project/draft';
import { isFeasible } from './schedule/feasibility';
import { parseStarts } from './schedule/typed-starts';
import { solve } from './search/solve';
import { readBounds } from './study/bounds';
import { fuzz } from './testing/fuzz';
import { CHAPTER_RCP } from './testing/sample-files';
import { odsOf, workbookOf } from './testing/workbook';

const expectSchedulable = (project) => expect(isFeasible(project, solve(project).starts)).toBe(true);

const WORKBOOK = workbookOf({
  Tasks: [
    ['id', 'duration', 'predecessors', 'Crew (4)'],
    ['A', 3, '', 2],
    ['B', 2, 'A', 3],
  ],
});

const MERGED = workbookOf(
  {
    Tasks: [
      ['id', 'duration', 'predecessors', 'Crew (4)'],
      [(at) => `<c r="${at}" t="s"><v>0</v></c>`, (at) => `<c r="${at}" s="1"><v>0.125</v></c>`, '', 2],
      ['B', 2, 'A'],
    ],
  },
  {
    merges: ['D2:D3'],
    strings: '<si><t>A</t></si>',
    styles:
      '<numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/></numFmts><cellXfs><xf><alignment indent="1"/></xf><xf numFmtId="164"/></cellXfs>',
  },
);

const odsRow = (...texts) =>
  `<table:table-row table:number-rows-repeated="1">${texts.map((text) => `<table:table-cell table:number-columns-repeated="1" table:number-rows-spanned="1"><text:p>${text}</text:p></table:table-cell>`).join('')}</table:table-row>`;
const ODS = odsOf([odsRow('id', 'duration'), odsRow('A', 3)]);

const FILES = {
  ...Object.fromEntries(['json', 'csv', 'sm', 'rcp', 'dzn'].map((id) => [id, writeProject(chapterExample, id)])),
  tsv: 'Plan\n\nTask\tDays\tDepends on\tCrew (4)\n"Dig"\t3 days\t-\t2\nPour\t2,0\tDig\t3\n',
  xlsx: WORKBOOK,
  ...Object.fromEntries(
    ['boat-refit.xml', 'newsletter.gan', 'jetty.xer'].map((name) => [
      name.slice(-3),
      readFileSync(new URL(`./formats/fixtures/real-world/${name}`, import.meta.url)),
    ]),
  ),
  txt: 'Activity Name Duration Predecessors\nA Dig the pit 3 -\nB Pour 2 days A\n',
  'aligned.txt': 'Task   Days   Depends on\nDig    3\nPour   2      Dig\n',
  md: '| id | duration | predecessors |\n|--|--|--|\n| **A** | 3 | |\n| B | 2 | A |\n',
  'export.csv':
    'ID;Active;Name;Duration;Predecessors;Outline_Level;Resource_Names\n1;Yes;All;5 days;;1;\n' +
    '2;Yes;Dig;3 days;;2;Crew[200%]\n3;No;Blast;1 day;;2;\n4;Yes;Pour;4 hrs;1FS+1,5 days;1;Crew\n',
};

describe('damaged input gives a sound result or a plain refusal', { timeout: 3_600_000 }, () => {
  test.each(Object.keys(FILES))('in a %s file', (ending) =>
    fuzz([FILES[ending]], (bytes) => readProject(bytes, `a.${ending}`), expectSchedulable),
  );

  test('in a file that is opened for the editor', () =>
    fuzz(
      Object.values(FILES),
      (bytes) => openProject(bytes, 'a.csv'),
      (opened) => {
        if (opened.sheets) expect(opened.sheets.length).toBeGreaterThan(0);
        else if (opened.faults.length === 0) expectSchedulable(checkDraft(opened.draft).project);
      },
    ));

  test.each([
    ['xl/worksheets/sheet1.xml', MERGED],
    ['xl/styles.xml', MERGED],
    ['xl/sharedStrings.xml', MERGED],
    ['xl/workbook.xml', MERGED],
    ['content.xml', ODS],
  ])("in a workbook's %s", (part, workbook) => {
    const parts = unzipSync(workbook);
    const read = (xml) => readProject(zipSync({ ...parts, [part]: xml }, { level: 0 }), 'a.xlsx');
    return fuzz([parts[part]], read, expectSchedulable);
  });

  test('in an archive', () =>
    fuzz(
      [0, 9].map((level) => zipSync({ 'a.rcp': strToU8(CHAPTER_RCP), 'b/c.rcp': strToU8(CHAPTER_RCP) }, { level })),
      (bytes) => Promise.all(readArchive('a.zip', bytes).map(async ({ load }) => readProject(await load(), 'a.rcp'))),
      (projects) => projects.forEach(expectSchedulable),
    ));

  test('in a list of bounds', () =>
    fuzz(
      [
        'Instance Set : j30\nParamter Instance Makespan CPU-Time\n---\n1 1 7 0.3\n10 1 9 0.1',
        'file,LB,UB\na,3,5\nb,4,4\n',
      ],
      (bytes) => readBounds(bytes, 'a.csv'),
      ({ entries }) => {
        const values = [...entries.values()].flatMap(({ lowerBound = 0, bestKnown = 0 }) => [lowerBound, bestKnown]);
        expect(values.filter((value) => !Number.isSafeInteger(value) || value < 0)).toEqual([]);
      },
    ));

  test("in a method's name, a formula or an activity list", () =>
    fuzz(
      ['serial:min(LF + 0.5 * duration / (1 + slack))', 'parallel:max(-LS),SPT', 'list:2,4,1,6,3,5', 'rbrs:serial:LFT'],
      (_, name) => solve(chapterExample, name, { schedules: 2 }),
      ({ starts }) => expect(isFeasible(chapterExample, starts)).toBe(true),
    ));

  test('in typed start times', () =>
    fuzz(
      ['6, 0, 10, 4, 12, 6'],
      (_, text) => parseStarts(chapterExample, text),
      (starts) => expect(starts.filter((start) => Number.isSafeInteger(start) && start >= 0)).toHaveLength(6),
    ));
});
