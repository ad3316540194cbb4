import { type Project, UNSCHEDULED } from '@core/project/model';
import { makespanOf } from '@core/schedule/schedule';
import type { Draw } from '@core/search/sampling/draws';
import { useMemo } from 'react';
import { PassGantt } from '../passes/PassGantt';

interface DrawnScheduleProps {
  readonly project: Project;
  readonly draws: readonly Draw[];
  readonly picked: number;
}

/** What the choices of a pass built, with the picked choice marked. */
export function DrawnSchedule({ project, draws, picked }: DrawnScheduleProps) {
  const starts = useMemo(() => {
    const drawn = new Map(draws.map(({ activity, start }) => [activity, start]));
    return project.activities.map((_, j) => drawn.get(j) ?? UNSCHEDULED);
  }, [project, draws]);
  return (
    <PassGantt
      {...{ project, starts }}
      label="The schedule of the last pass"
      horizon={makespanOf(project, starts)}
      stateOf={(j) => (j === draws[picked]?.activity ? 'chosen' : undefined)}
      className="min-h-32 desk:min-h-0"
    />
  );
}
