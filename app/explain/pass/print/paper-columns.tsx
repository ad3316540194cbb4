import { Notation } from '@app/ui/Notation';
import type { Column } from '@app/ui/Table';
import type { Project } from '@core/project/model';
import { type StageRow, stageRow } from '@core/rules/stage-table';
import type { Scheme, Stage } from '@core/sgs/stage';
import { shorten } from '@core/text';

/** A column of a printed table. Its heading is set in the chapter's notation, so it must not be a user's text. */
export function paperColumn<Row>(heading: string, cell?: Column<Row>['cell'], className?: string): Column<Row> {
  return { heading: <Notation>{heading}</Notation>, headingClass: 'whitespace-nowrap', cell, className };
}

type PaperRow = StageRow & { readonly source: Stage };

export const stageRows = (project: Project, stages: readonly Stage[]): PaperRow[] =>
  stages.map((source) => ({ ...stageRow(project, source), source }));

/** The columns of the printed stage table. With `oneLine`, a long eligible set is cut short. */
export function stageColumns(scheme: Scheme, oneLine = false): Column<PaperRow>[] {
  const eligibleSet = ({ eligible }: PaperRow) =>
    eligible.length > 0 ? `{${eligible.slice(0, oneLine ? 40 : undefined).join(', ')}}` : '∅';
  return [
    paperColumn('g', ({ source }) => source.stage),
    ...(scheme === 'parallel' ? [paperColumn<PaperRow>('t_g', ({ time }) => time)] : []),
    { ...paperColumn('Eligible D_g', eligibleSet, oneLine ? 'w-1/2 max-w-0 truncate' : undefined), key: 'eligible' },
    paperColumn('j', ({ chosen }) => (chosen === null ? '–' : shorten(chosen, 12)), 'font-semibold whitespace-nowrap'),
    paperColumn('Start', ({ start }) => start ?? '–'),
    paperColumn('Finish', ({ finish }) => finish ?? '–'),
  ];
}
