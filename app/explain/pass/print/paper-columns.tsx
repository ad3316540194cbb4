import { Notation } from '@app/ui/Notation';
import type { Column } from '@app/ui/Table';
import type { Project } from '@core/project/model';
import { rowsOfRun, type StageRow, stageRow, timeLabel } from '@core/rules/stage-table';
import type { Scheme, Stage } from '@core/sgs/stage';
import { shorten } from '@core/text';
import type { Run } from '../use-run';

/** A column of a printed table. Its heading is set in the chapter's notation, so it must not be a user's text. */
export function paperColumn<Row>(heading: string, cell?: Column<Row>['cell'], className?: string): Column<Row> {
  return { heading: <Notation>{heading}</Notation>, headingClass: 'whitespace-nowrap', cell, className };
}

type PaperRow = StageRow & { readonly source: Stage };

export const stageRows = (project: Project, stages: readonly Stage[]): PaperRow[] =>
  stages.map((source) => ({ ...stageRow(project, source), source }));

/** The rows of a pass from the end, with the times that it has once it has moved to 0. */
export const finalRows = ({ project, pass, stages }: Run): PaperRow[] =>
  Array.from(rowsOfRun(project, stages, pass.direction), (row, index) => ({ ...row, source: stages[index] }));

/** A stage from the end has the two times the other way round, until its row is final. */
function timeCell({ source: { fromEnd }, placed, start, finish }: PaperRow, field: 'start' | 'finish'): string {
  const countsBack = fromEnd && !placed;
  const time = (field === 'start') === !countsBack ? start : finish;
  return time === null ? '–' : timeLabel(time, countsBack);
}

/** The columns of the printed stage table. With `oneLine`, a long eligible set is cut short. */
export function stageColumns(scheme: Scheme, oneLine = false): Column<PaperRow>[] {
  const eligibleSet = ({ eligible }: PaperRow) =>
    eligible.length > 0 ? `{${eligible.slice(0, oneLine ? 40 : undefined).join(', ')}}` : '∅';
  return [
    paperColumn('g', ({ source }) => source.stage),
    ...(scheme === 'parallel'
      ? [paperColumn<PaperRow>('t_g', ({ time, source }) => timeLabel(time ?? 0, source.fromEnd))]
      : []),
    { ...paperColumn('Eligible D_g', eligibleSet, oneLine ? 'w-1/2 max-w-0 truncate' : undefined), key: 'eligible' },
    paperColumn('j', ({ chosen }) => (chosen === null ? '–' : shorten(chosen, 12)), 'font-semibold whitespace-nowrap'),
    paperColumn('Start', (row) => timeCell(row, 'start')),
    paperColumn('Finish', (row) => timeCell(row, 'finish')),
  ];
}
