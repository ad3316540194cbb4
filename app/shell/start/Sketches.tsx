import { Thumbnail } from '@app/charts/schedule/Thumbnail';
import { maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import type { Sketch } from './previews';

/** The first resource. Resources of one unit would each show a single strip, so they are all drawn. */
const profilesOf = ({ resources }: Project) =>
  resources.every(({ capacity }) => capacity === 1) ? [...resources.keys()] : [0];

const unitsOf = (project: Project) => profilesOf(project).length * project.resources[0].capacity;

/** Small schedules on one scale, so that the eye compares their lengths. */
export function Sketches({ sketches }: { readonly sketches: readonly Sketch[] }) {
  const horizon = maxOf(sketches, ({ makespan }) => makespan);
  const top = maxOf(sketches, ({ project }) => unitsOf(project));
  return sketches.map(({ label, makespan, project, starts }) => (
    <span key={label} className="block">
      <span className="flex justify-between text-xs text-soft">
        <span>{label}</span>{' '}
        <span>
          makespan{' '}
          <b className={makespan < horizon ? 'text-good tabular-nums' : 'text-ink tabular-nums'}>
            {formatTime(project, makespan)}
          </b>{' '}
        </span>
      </span>
      <span className="mt-0.5 flex h-11 items-end">
        <span className="w-full" style={{ height: `${(100 * unitsOf(project)) / top}%` }}>
          <Thumbnail {...{ project, starts, horizon }} profiles={profilesOf(project)} className="h-full" />
        </span>
      </span>
    </span>
  ));
}
