import { activityMark, activityTitle } from '@app/charts/activity-mark';
import type { Project } from '@core/project/model';
import type { Gene } from '@core/search/representations/representation';
import clsx from 'clsx';

/** How one gene stands out in its strip. */
export interface GeneMark {
  /** The colour of the bar under the gene. */
  readonly color?: string;
  /** Dots the bar, so that marks do not differ by colour alone. */
  readonly dashed?: boolean;
  readonly ringed?: boolean;
  readonly faded?: boolean;
  /** Draws a crossover cut before the gene. */
  readonly cut?: boolean;
  /** What the mark means, in words. */
  readonly note?: string;
}

interface GenesProps {
  readonly project: Project;
  readonly label: string;
  readonly genes: readonly Gene[];
  readonly markOf?: (place: number) => GeneMark | undefined;
  /** The first place to draw, and how many at most. */
  readonly from?: number;
  readonly maxShown?: number;
  /** Keeps to one row of equal cells, so that several strips line up. Otherwise the strip wraps. */
  readonly aligned?: boolean;
}

/** A genotype as a strip. */
export function Genes({ project, label, genes, markOf, from = 0, maxShown = 130, aligned }: GenesProps) {
  const shown = [...genes.entries()].slice(from, from + maxShown);
  const hidden = genes.length - from - shown.length;
  return (
    <ol aria-label={label} className={clsx('flex min-w-0 items-center gap-1', !aligned && 'flex-wrap')}>
      {!aligned && from > 0 && <li className="text-xs text-faint">{from} before …</li>}
      {shown.map(([place, gene]) => {
        const { color, dashed, ringed, faded, cut, note } = markOf?.(place) ?? {};
        return (
          <li key={place} className={clsx('relative', aligned ? 'min-w-0 flex-1' : 'max-w-32 min-w-7')}>
            {cut && <span className="absolute -inset-y-1 -left-[3px] w-0.5 bg-ink" />}
            <GeneCell {...{ project, gene, faded, ringed }} />
            {(color || aligned) && (
              <span
                className={clsx('mt-0.5 block border-t-3', dashed && 'border-dotted')}
                style={{ borderColor: color ?? 'transparent' }}
              />
            )}
            {note && <span className="sr-only"> ({note})</span>}
          </li>
        );
      })}
      {!aligned && hidden > 0 && <li className="text-xs text-faint">… {hidden} more</li>}
    </ol>
  );
}

interface GeneCellProps extends Pick<GeneMark, 'faded' | 'ringed'> {
  readonly project: Project;
  readonly gene: Gene;
}

/** One gene: its activity in that activity's colour, its value, or both. */
export function GeneCell({ project, gene: { activity, text }, faded, ringed }: GeneCellProps) {
  const owner = activity === undefined ? undefined : project.activities[activity];
  const hasValue = text !== '' && text !== owner?.id;
  return (
    <span
      title={owner && activityTitle(owner)}
      {...(activity !== undefined && activityMark(activity))}
      className={clsx(
        'flex min-h-6.5 flex-col justify-center rounded-md border px-0.5 text-center tabular-nums',
        faded && 'border-line text-faint',
        !faded && (owner ? 'border-[oklch(var(--stroke-tone)_var(--hue))]' : 'border-edge bg-well'),
        !faded && owner && 'bg-[oklch(var(--fill-tone)_var(--hue))]',
        ringed && 'ring-2 ring-ink',
      )}
    >
      {owner && <span className="truncate text-[13px] leading-4 font-semibold">{owner.id}</span>}{' '}
      {hasValue && <span className="truncate text-xs leading-3.5 font-medium">{text}</span>}
    </span>
  );
}
