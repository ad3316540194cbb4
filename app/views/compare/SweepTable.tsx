import { ScrollTable } from '@app/ui/ScrollTable';
import { formatNumber } from '@core/text';
import { isProven, rangeText } from './explain-sweep';
import type { SweepProps } from './SweepChart';

export function SweepTable({ points, titles, resource }: SweepProps) {
  const current = points.findIndex(({ capacity }) => capacity === resource.capacity);
  return (
    <ScrollTable
      label="Makespan by capacity"
      className="desk:max-w-2xl"
      head={['Capacity', ...titles, 'Optimum'].map((title) => (
        <th key={title} scope="col">
          {title}
        </th>
      ))}
      rowCount={points.length}
      rowHeight={21}
      current={Math.max(0, current)}
      row={(index) => {
        const point = points[index];
        return (
          <tr key={point.capacity} aria-current={index === current}>
            <th scope="row">{formatNumber(point.capacity)}</th>
            {titles.map((title, run) => (
              <td key={title}>{formatNumber(point.makespans[run])}</td>
            ))}
            <td>{isProven(point) ? formatNumber(point.upper) : `unproven, ${rangeText(point)}`}</td>
          </tr>
        );
      }}
    />
  );
}
