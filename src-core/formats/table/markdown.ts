import { linesOf } from '../lines';

export interface TextRecord {
  /** From 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** Under a Markdown header, or around a table that a program has printed. */
const RULE = /^[|+][ :]*[-=][-=:|+ ]*$/;

export const hasMarkdownTable = (sample: string) => sample.split('\n', 100).some((line) => RULE.test(line.trim()));

/** The cells of each line, without their markup. Spaces only pad a cell, so indentation is written as `&nbsp;`. */
export function* markdownRecords(text: string): Generator<TextRecord> {
  for (const { number, text: line } of linesOf(text)) {
    const cells = RULE.test(line) ? [] : line.replace(/^\||(?<!\\)\|$/g, '').split(/(?<!\\)\|/, 1000);
    yield { line: number, cells: cells.map(plainText) };
  }
}

function plainText(cell: string): string {
  return cell
    .replace(/^ +/, '')
    .trimEnd()
    .replace(/&(nbsp|ensp|emsp);/g, ' ')
    .replace(/\*\*([^*]+)\*\*|`([^`]+)`/g, '$1$2')
    .replace(/<br ?\/?>/gi, '\n')
    .replace(/\\([|*_])/g, '$1')
    .replaceAll('&amp;', '&');
}
