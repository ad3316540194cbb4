import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { PassGantt } from './PassGantt';

/** What there is to show before a method has built a schedule. */
export function EarlyStarts({ project }: { project: Project }) {
  const { earliestStart, length } = criticalPath(project);
  return (
    <PassGantt
      project={project}
      label="The earliest starts, with resources ignored"
      starts={earliestStart}
      horizon={length}
      stateOf={() => 'waiting'}
      markers={[{ time: length, label: `With resources ignored: ${formatTime(project, length)}`, kind: 'bound' }]}
    />
  );
}
