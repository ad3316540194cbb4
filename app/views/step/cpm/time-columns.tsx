import { Chip } from '@app/charts/prose/Chip';
import { cellOf, FIELD_NAMES, FIELDS, isCritical, type PathFrame, showsPath } from '@app/explain/pass/path/frame';
import type { Column } from '@app/ui/Table';

const CELL_CLASSES = { new: 'bg-accent font-bold text-on-accent', read: 'bg-tint font-bold text-accent' };

/** The table of times as far as it is known, for the screen and for paper. Its rows are activities. */
export function timeColumns(frame: PathFrame): Column<number>[] {
  const { project } = frame;
  const onPath = (j: number) => showsPath(frame) && isCritical(project, j);
  return [
    { heading: 'Activity', align: 'left', rowHeader: true, cell: (j) => <Chip project={project} activity={j} /> },
    ...FIELD_NAMES.map(
      (field): Column<number> => ({
        heading: FIELDS[field].symbol,
        headingProps: { title: FIELDS[field].title, className: 'w-[12%]' },
        cell: (j) => cellOf(frame, field, j).text,
        cellProps: (j) => {
          const role = field === 'slack' && onPath(j) ? 'new' : cellOf(frame, field, j).role;
          return role && { className: CELL_CLASSES[role] };
        },
      }),
    ),
  ];
}
