import { Thumbnail } from '@app/charts/schedule/Thumbnail';
import { maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import type { Sketch } from './previews';

const MAX_LABELLED = 10;

const percent = (share: number) => `${100 * share}%`;

/** Small schedules on one scale, so that the eye compares their lengths. */
export function Sketches({ project, sketches }: { readonly project: Project; readonly sketches: readonly Sketch[] }) {
  const horizon = maxOf(sketches, ({ makespan }) => makespan);
  const top = maxOf(sketches, ({ capacity }) => capacity);
  const labels = project.activities.length <= MAX_LABELLED ? project.activities.map(({ id }) => id) : undefined;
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
      <span className="relative mt-0.5 block h-11">
        <span
          className="absolute bottom-0 rounded-xs bg-well"
          style={{ width: percent(makespan / horizon), height: percent(capacity / top) }}
        />
        <Thumbnail
          className="relative size-full"
          shapes={blocks.map(({ bottom, units, ...span }) => ({
            ...span,
            low: bottom / top,
            high: (bottom + units) / top,
          }))}
          horizon={horizon}
          labels={labels}
        />
      </span>
    </span>
  ));
}
