import { activityMark } from '@app/charts/activity-mark';
import { maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import type { Sketch } from './previews';

const MOST_LABELLED = 10;

const percent = (share: number) => `${100 * share}%`;

/** Small schedules on one scale, so that the eye compares their lengths. */
export function Sketches({ project, sketches }: { readonly project: Project; readonly sketches: readonly Sketch[] }) {
  const horizon = maxOf(sketches, ({ makespan }) => makespan);
  const top = maxOf(sketches, ({ capacity }) => capacity);
  const isLabelled = project.activities.length <= MOST_LABELLED;
  return sketches.map(({ label, makespan, capacity, blocks }) => (
    <span key={label} className="block">
      <span className="flex justify-between text-xs text-soft">
        <span>{label}</span>{' '}
        <span>
          makespan <b className={makespan < horizon ? 'text-good tabular-nums' : 'text-ink tabular-nums'}>
            {makespan}
          </b>{' '}
        </span>
      </span>
      <svg aria-hidden className="mt-0.5 h-11 w-full overflow-visible">
        <rect
          y={percent(1 - capacity / top)}
          width={percent(makespan / horizon)}
          height={percent(capacity / top)}
          rx={2}
          className="fill-well"
        />
        {blocks.map(({ activity, from, to, bottom, units }) => (
          <g key={`${activity} ${from} ${bottom}`} data-activity="" style={activityMark(activity).style}>
            <rect
              x={percent(from / horizon)}
              y={percent(1 - (bottom + units) / top)}
              width={percent((to - from) / horizon)}
              height={percent(units / top)}
              rx={isLabelled ? 2 : 0}
              strokeWidth={isLabelled ? 1 : 0.4}
              className="fill-(--fill) stroke-(--stroke)"
            />
            {isLabelled && (
              <text
                x={percent((from + to) / 2 / horizon)}
                y={percent(1 - (bottom + units / 2) / top)}
                textAnchor="middle"
                dominantBaseline="central"
                className="fill-ink text-[9px] font-semibold"
              >
                {project.activities[activity].id}
              </text>
            )}
          </g>
        ))}
      </svg>
    </span>
  ));
}
