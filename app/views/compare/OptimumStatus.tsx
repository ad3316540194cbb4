import { Button } from '@app/ui/Button';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { LoaderCircle } from 'lucide-react';
import type { ReferenceSchedules } from './use-reference-schedules';

/** Says "optimum" with one number only when it is proven, and otherwise gives the range. */
export function OptimumStatus({
  project,
  references: { optimum, nonDelay },
}: {
  project: Project;
  references: ReferenceSchedules;
}) {
  const { solution, searching } = optimum;
  const missesOptimum = nonDelay && solution && nonDelay.makespan > solution.makespan;
  return (
    <div
      role="status"
      aria-label="Optimum"
      className="flex min-h-8 flex-wrap items-center gap-x-2 text-[13px] whitespace-nowrap"
    >
      {solution && (
        <span className="font-semibold text-good">
          {solution.optimal
            ? `optimum ${formatTime(project, solution.makespan)}`
            : `optimum between ${formatTime(project, solution.lowerBound)} and ${formatTime(project, solution.makespan)}`}
        </span>
      )}
      {nonDelay && (
        <span className={missesOptimum ? 'font-medium text-warn' : 'text-soft'}>
          · best non-delay {formatTime(project, nonDelay.makespan)}
          {missesOptimum && <span className="whitespace-normal">: no rule makes the parallel scheme optimal</span>}
        </span>
      )}
      {searching && <LoaderCircle role="img" aria-label="searching" className="size-4 animate-spin text-soft" />}
      {solution && !solution.optimal && (
        <Button look="quiet" className="text-accent" onClick={searching ? optimum.stop : optimum.searchLonger}>
          {searching ? 'Stop' : 'Search longer'}
        </Button>
      )}
    </div>
  );
}
