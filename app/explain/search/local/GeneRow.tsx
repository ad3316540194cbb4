import { Chip } from '@app/charts/prose/Chip';
import type { Project } from '@core/project/model';
import type { ShownGene } from '@core/search/local/report';
import clsx from 'clsx';
import { Fragment } from 'react';
import { formatCost } from './costs';

interface GeneRowProps {
  readonly project: Project;
  readonly title: string;
  readonly genes: readonly ShownGene[];
  /** The number of genes in the whole genotype, of which `genes` may be a part. */
  readonly count: number;
  readonly cost: number;
}

const GAP = <span className="self-center text-faint">…</span>;

/** A genotype, or the part of it near the move. The genes that the move changes are outlined. */
export function GeneRow({ project, title, genes, count, cost }: GeneRowProps) {
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-2.5 sm:grid-cols-[4.5rem_minmax(0,1fr)_auto]">
      <span className="text-[13px] font-medium text-soft max-sm:col-span-2">{title}</span>
      <div className="flex min-h-8 flex-wrap items-center gap-1 text-[13px] tabular-nums @max-[52rem]:gap-0.5">
        {count === 0 && <span className="text-faint">No relations but the project's own</span>}
        {genes.map(({ place, activity, text, changed }, index) => {
          const Box = changed ? 'mark' : 'span';
          return (
            <Fragment key={place}>
              {place > (genes[index - 1]?.place ?? -1) + 1 && GAP}
              <Box
                className={clsx(
                  'inline-flex h-8 max-w-48 min-w-9 items-center justify-center gap-1 rounded-lg px-1 text-ink @max-[52rem]:min-w-7.5 @max-[52rem]:px-0.75',
                  changed ? 'bg-tint font-semibold ring-2 ring-accent ring-inset' : 'bg-well',
                )}
              >
                {activity !== undefined && <Chip project={project} activity={activity} />}
                {text && <span className="truncate px-0.5">{text}</span>}
              </Box>
            </Fragment>
          );
        })}
        {(genes.at(-1)?.place ?? -1) < count - 1 && GAP}
      </div>
      <span className="text-[13px] text-soft">
        cost <b className="text-lg text-ink tabular-nums">{formatCost(cost)}</b>
      </span>
    </div>
  );
}
