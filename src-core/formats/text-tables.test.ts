import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { csvTable, escapeLatex, latexTable, markdownTable } from './text-tables';

const columns = [{ title: 'Name', align: 'left' }, { title: 'Gap' }];
const tableOf = (...rows) => ({ columns, rows });

test('CSV guards text that a spreadsheet would run, and leaves negative numbers alone', () => {
  const { data } = Papa.parse(csvTable(tableOf(['=1+1', -2], ['a, "b"', null])).trim());
  expect(data.slice(1)).toEqual([
    ["'=1+1", '-2'],
    ['a, "b"', ''],
  ]);
});

test('Markdown keeps bars, tags and line breaks inside their cell', () => {
  expect(markdownTable(tableOf(['a|b\n<i>*', 1]))).toBe('| Name | Gap |\n| :--- | ---: |\n| a\\|b \\<i\\>\\* | 1 |\n');
});

test('LaTeX sets its special characters as text', () => {
  expect(escapeLatex('50% & $x_1^2 #{a}\\ [ü--')).toBe(
    '50\\% \\& \\$x\\_1\\textasciicircum{}2 \\#\\{a\\}\\textbackslash{} {[}ü-{}-',
  );
  expect(escapeLatex('中')).toBe('{\\ifdefined\\Umathcode 中\\else[U+4E2D]\\fi}');
});

test('a caption cannot leave its LaTeX comment', () => {
  expect(latexTable({ ...tableOf(), caption: 'a\n\\bad^^M' })).toMatch(/^% a \\bad\^ \^M\n/);
});

test('a LaTeX table longer than a page may break', () => {
  expect(latexTable(tableOf(['a', 1]))).toContain('\\begin{tabular}{lr}');
  expect(latexTable(tableOf(...Array(60).fill(['a', 1])))).toContain('\\begin{longtable}{lr}');
});
