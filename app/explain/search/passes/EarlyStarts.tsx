import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { formatNumber } from '@core/text';
import { Bars } from './Bars';

/** What there is to show before a method has built a schedule. */
export function EarlyStarts({ project }: { project: Project }) {
  const { earliestStart, length } = criticalPath(project);
  return (
    <Bars
      project={project}
      label="The earliest starts, with resources ignored"
      starts={earliestStart}
      horizon={length}
      stateOf={() => 'waiting'}
      lines={[{ time: length, label: `With resources ignored: ${formatNumber(length)}`, color: 'var(--color-soft)' }]}
    />
  );
}
