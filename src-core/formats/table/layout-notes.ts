import { listWords, quote } from '../../text';
import { type Meaning, meaningOf } from './columns';
import { bodyOf, upperHeaderOf } from './layout';
import { describeColumn, type Mapping, type Role } from './mapping';
import { cellAt, type Row, type Sheet } from './sheet';

/** For the roles that shape the schedule: what to call each, and the heading that says so plainly. */
const READINGS: Partial<Record<Role, readonly [string, Meaning]>> = {
  duration: ['the duration', 'duration'],
  predecessors: ['predecessors', 'predecessors'],
  successors: ['successors', 'successors'],
  from: ['the node where an arrow starts', 'from'],
  to: ['the node where an arrow ends', 'to'],
  release: ['release times', 'release'],
  resourceNames: ['names of resources', 'resourceNames'],
};

/** The notes on the text around a table, and on the columns whose headings do not say how they are read. */
export function layoutNotes(sheet: Sheet, { header, columns }: Mapping): string[] {
  const { rows, capacityRow, footer } = bodyOf(sheet, header);
  const upperHeader = upperHeaderOf(sheet, header);
  const title = sheet.rows.slice(0, Math.max(header, 0)).filter((row) => row !== capacityRow && row !== upperHeader);
  const notes = [...leftOut(title, 'above'), ...leftOut(footer, 'under')];
  const readings = columns.flatMap((column, index) => {
    const [reading, plain] = (column.role && READINGS[column.role]) ?? [];
    return reading && meaningOf(column.name) !== plain ? `${describeColumn(column, index)} as ${reading}` : [];
  });
  if (readings.length > 0)
    notes.push(`${header < 0 ? 'The table has no header. ' : ''}Read column ${listWords(readings)}.`);
  for (const [index, { role, name }] of columns.entries()) {
    if (role !== 'ignore' || meaningOf(name) !== 'owner' || rows.every((row) => cellAt(row, index) === '')) continue;
    notes.push(
      `${quote(name)} is taken to say who answers for an activity, not who works on it. ` +
        `To make resources of its names, head the column "Resources", or use --column resourceNames=${quote(name)}.`,
    );
  }
  return notes;
}

function leftOut(rows: readonly Row[], where: string): string[] {
  if (rows.length === 0) return [];
  const places = rows.length > 1 ? `${rows[0].place} to ${rows[rows.length - 1].place}` : rows[0].place;
  return [
    `Left out the text ${where} the table (${places}), which begins ${quote(rows[0].cells.find(Boolean) ?? '')}.`,
  ];
}
