import { SeriesKey } from '@app/charts/SeriesKey';
import { seriesStyle } from '@app/charts/series';
import { IconButton } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { plural } from '@core/text';
import { X } from 'lucide-react';
import { forget, type SearchRun } from './runner';
import { useSearchSettings } from './store';

function detailsOf({ settings: { seed, justify, parameters }, snapshot }: SearchRun): string {
  const changed = Object.entries(parameters).map(([key, value]) => `${key} ${value}`);
  return [plural(snapshot?.solution.schedules ?? 0, 'schedule'), `seed ${seed}`, justify && 'justified', ...changed]
    .filter(Boolean)
    .join(' · ');
}

/** The legend of the convergence chart, with each run's figures. Choosing a run returns to it. */
export function RunList({ project, runs, shown }: { project: Project; runs: readonly SearchRun[]; shown?: SearchRun }) {
  return (
    <Panel title="Runs" note={runs.length > 0 && 'makespan'} className="order-last desk:min-h-36 desk:flex-1">
      <ul data-legend-of="Convergence" className="overflow-auto px-2 pb-2 empty:hidden">
        {runs.map((run) => (
          <li key={run.key} className="flex items-center rounded-lg has-aria-pressed:bg-tint">
            <button
              type="button"
              aria-pressed={run === shown}
              className="flex min-w-0 flex-1 items-center gap-2 rounded-lg px-1.5 py-0.5 text-left"
              onClick={() => useSearchSettings.setState({ ...run.settings, iteration: run.snapshot?.iterations ?? 1 })}
            >
              <SeriesKey series={seriesStyle(run.series)} />
              <span className="min-w-0 flex-1 *:block *:truncate">
                <span className="text-[13px] leading-4 font-medium">{run.settings.method}</span>
                <span className="text-xs text-soft" title={detailsOf(run)}>
                  {detailsOf(run)}
                </span>
              </span>
              <strong className="tabular-nums">
                {run.snapshot?.solution.starts.length ? formatTime(project, run.snapshot.solution.makespan) : '…'}
              </strong>
            </button>
            <IconButton icon={X} look="quiet" label={`Remove ${run.settings.method}`} onClick={() => forget(run.key)} />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
