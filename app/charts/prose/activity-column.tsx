import type { Column } from '@app/ui/Table';
import type { Project } from '@core/project/model';
import { Chip } from './Chip';

/** The first column of a table whose rows are activities: each one's chip and name, cut to the column's width. */
export function activityColumn(project: Project, className: string, nameClass?: string): Column<number> {
  const cell = (j: number) => (
    <>
      <Chip project={project} activity={j} /> <span className={nameClass}>{project.activities[j].name}</span>
    </>
  );
  return { heading: 'Activity', align: 'left', className: `max-w-0 truncate ${className}`, cell };
}
