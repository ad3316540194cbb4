import { Chip } from '@app/charts/prose/Chip';
import { useIsSlide } from '@app/project/present';
import { Panel } from '@app/ui/Panel';
import { type Column, Table } from '@app/ui/Table';
import { sumOf } from '@core/numbers';
import { usesEstimates } from '@core/risk/distributions';
import { type PertTerm, pertChance } from '@core/risk/pert';
import { formatNumber } from '@core/text';
import type { ReactNode } from 'react';
import { useDeadline } from '../deadline/use-deadline';
import { FittedDrawing } from '../FittedDrawing';
import { inUnits, percentText, timeFormat } from '../format';
import type { RiskModel } from '../simulate';
import { normalDrawing } from './answers-drawing';

const MAX_ROWS = 200;
const MAX_SLIDE_ROWS = 12;

interface Row extends Pick<PertTerm, 'mean' | 'variance'> {
  readonly name: ReactNode;
  readonly activity?: number;
}

/** Textbook PERT as a student would write it down: the path's terms, their sums, z and the chance. */
export function PertWorking({ model, className, tools }: { model: RiskModel; className?: string; tools?: ReactNode }) {
  const { project, pert, settings } = model;
  const deadline = useDeadline(model);
  const limit = useIsSlide() ? MAX_SLIDE_ROWS : MAX_ROWS;
  const time = timeFormat(model, 1);
  const square = (variance: number) => time(inUnits(project, variance));
  const fromEstimates = usesEstimates(settings.distribution);

  const terms = pert.path.map(({ activity, mean, variance, sign }) => ({
    activity,
    name: <Chip project={project} activity={activity} />,
    mean: sign * mean,
    variance: Math.abs(sign) * variance,
  }));
  const rest = terms.length > limit ? terms.splice(limit - 1) : [];
  const rows: Row[] = [...terms];
  if (rest.length > 0) {
    rows.push({
      name: `${rest.length} more`,
      mean: sumOf(rest, ({ mean }) => mean),
      variance: sumOf(rest, ({ variance }) => variance),
    });
  }
  if (pert.lags !== 0) rows.push({ name: 'Lags, release', mean: pert.lags, variance: 0 });

  const point = (heading: string, field: 'optimistic' | 'likely' | 'pessimistic'): Column<Row> | false =>
    fromEstimates && {
      heading: <var>{heading}</var>,
      cell: ({ activity }) => {
        const estimate = activity === undefined ? undefined : project.activities[activity].estimate;
        return estimate && formatNumber(estimate[field]);
      },
    };
  const columns: (Column<Row> | false)[] = [
    { heading: 'Path', align: 'left', rowHeader: true, cell: ({ name }) => name },
    point('a', 'optimistic'),
    point('m', 'likely'),
    point('b', 'pessimistic'),
    { heading: 'Mean', cell: ({ mean }) => time(mean) },
    { heading: 'Variance', cell: ({ variance }) => square(variance) },
  ];
  const { z, chance } = pertChance(pert, deadline);
  const zText = z.toFixed(2).replace('-', '−');
  return (
    <Panel title="PERT’s working" className={className} tools={tools}>
      <div className="flex min-h-0 flex-1 flex-col gap-x-6 px-2.5 presenting:flex-row">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: keyboard users must be able to scroll it */}
        <div tabIndex={0} className="min-h-0 overflow-auto presenting:flex-1">
          <Table
            label="PERT’s path"
            className="presenting:text-[15px] presenting:[&_tbody_tr]:h-7 [&_tbody_th]:font-normal [&_tbody_tr]:h-6 [&_tfoot]:sticky [&_tfoot]:bottom-0 [&_tfoot]:bg-panel [&_tfoot]:font-semibold [&_tfoot_tr]:h-6 [&_tfoot_tr>*]:border-t [&_tfoot_tr>*]:border-line [&_tfoot_tr>*]:px-1 sm:[&_tfoot_tr>*]:px-1.5"
            {...{ rows, columns }}
            footer={{ rows: [{ name: 'Sum', mean: pert.mean, variance: pert.variance }], columns }}
          />
        </div>
        <div className="flex shrink-0 grow flex-col gap-1 px-1.5 pt-2 tabular-nums presenting:flex-1 presenting:gap-3 presenting:text-base">
          <p className="text-[13px] text-soft presenting:text-sm">
            {fromEstimates ? (
              <>
                Mean (<var>a</var> + 4<var>m</var> + <var>b</var>) / 6, variance ((<var>b</var> − <var>a</var>) / 6)².
              </>
            ) : (
              `Means and variances of ${settings.distribution}.`
            )}
            {pert.path.some(({ sign }) => sign !== 1) &&
              ' By its links, a duration may count as 0 or against the path.'}
          </p>
          <p>
            <var>σ</var> = √{square(pert.variance)} = {time(pert.standardDeviation)}
          </p>
          {Number.isFinite(z) && (
            <p>
              <var>z</var> = ({time(deadline)} − {time(pert.mean)}) / {time(pert.standardDeviation)} = {zText}
            </p>
          )}
          <p>
            Chance by {time(deadline)}
            {Number.isFinite(z) && ` = Φ(${zText})`} = <strong>{percentText(chance, 1)}</strong>
          </p>
          {pert.standardDeviation > 0 && (
            <div className="-mx-3 mt-2 flex min-h-30 flex-1 flex-col">
              <FittedDrawing
                label="PERT’s normal curve, shaded up to the deadline"
                draw={(size) => normalDrawing(model, deadline, size)}
              />
            </div>
          )}
        </div>
      </div>
    </Panel>
  );
}
