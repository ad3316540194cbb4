import { activityMark } from '@app/charts/activity-mark';
import { Chip } from '@app/charts/prose/Chip';
import { ScrollTable } from '@app/ui/ScrollTable';
import type { Project, Starts } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import { readyTime } from '@core/schedule/schedule';
import { periods } from './explain-serial';

/** The activities of a finished schedule that start after their ready time, longest wait first. */
export function ResourceWaits({ project, starts }: { project: Project; starts: Starts }) {
  const rows = starts
    .map((start, activity) => ({ activity, start, wait: start - readyTime(project, starts, activity) }))
    .filter(({ wait }) => wait > 0)
    .sort((a, b) => b.wait - a.wait);
  if (rows.length === 0)
    return <p className="px-3.5 pb-2 text-[13px] text-soft">Every activity starts as soon as it is ready.</p>;
  return (
    <ScrollTable
      label="Waits for resources"
      rows={rows}
      rowHeight={24}
      maxUnwindowedRows={40}
      rowProps={({ activity }) => activityMark(activity)}
      columns={[
        { heading: 'Activity', align: 'left', cell: ({ activity }) => <Chip {...{ project, activity }} /> },
        { heading: 'Ready at', cell: ({ start, wait }) => timeInUnits(project, start - wait) },
        { heading: 'Starts at', cell: ({ start }) => timeInUnits(project, start) },
        { heading: 'Waits', cell: ({ wait }) => periods(project, wait) },
      ]}
    />
  );
}
