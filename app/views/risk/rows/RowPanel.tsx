import { ChartTable, type TableData } from '@app/charts/ChartTable';
import { DrawingSvg } from '@app/charts/DrawingSvg';
import type { Drawing } from '@app/charts/drawing';
import { pointAt } from '@app/charts/pointing';
import { Panel } from '@app/ui/Panel';
import { Select } from '@app/ui/Select';
import { type Size, useSize } from '@app/ui/use-size';
import { type CSSProperties, type MouseEvent, type ReactNode, useMemo, useRef } from 'react';
import { activityAt, type RowDrawing } from './row-layout';
import './rows.css';

interface RowPanelProps {
  readonly title: string;
  /** What the chart shows, to name its table. */
  readonly subject: string;
  /** The chart's accessible name. */
  readonly label: string;
  /** Must be memoized. */
  readonly draw: (size: Size) => Drawing | RowDrawing;
  readonly tables: () => readonly TableData[];
  /** The chart's height where panels are stacked. Otherwise it fills its panel. */
  readonly stackedHeight: number;
  readonly onSelect?: (activity: number | undefined) => void;
  readonly onPage?: (page: number) => void;
  readonly tools?: ReactNode;
}

const hasActivities = (drawing: Drawing): drawing is RowDrawing => 'activities' in drawing;

/** A chart of rows in a panel. Pointing at a row lights its activity, and a click selects it. */
export function RowPanel({
  title,
  subject,
  label,
  draw,
  tables,
  stackedHeight,
  onSelect,
  onPage,
  tools,
}: RowPanelProps) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const drawing = useMemo(() => (size.width > 0 ? draw(size) : undefined), [draw, size]);
  const rows = drawing && hasActivities(drawing) ? drawing : undefined;
  const under = ({ clientY, currentTarget }: MouseEvent) =>
    rows &&
    activityAt(rows, (clientY - currentTarget.getBoundingClientRect().top) / (currentTarget.currentCSSZoom ?? 1));
  const pager = onPage && rows && rows.layout.pages.length > 1 && (
    <Select
      label="Rows"
      className="[&>select]:h-6.5"
      value={rows.layout.page}
      onChange={(page) => onPage(Number(page))}
    >
      {rows.layout.pages.map(({ first, end }, page) => (
        <option key={`${first} ${end}`} value={page}>
          {end - first === rows.activities.length ? 'All rows' : `Rows ${first + 1}–${end}`}
        </option>
      ))}
    </Select>
  );
  return (
    <Panel
      title={title}
      tools={
        <>
          {tools}
          {pager}
          <ChartTable subject={subject} tables={tables} />
        </>
      }
    >
      {/* biome-ignore lint/a11y: each tab also has a menu that selects from the keyboard */}
      <div
        ref={box}
        className="relative mt-1 h-(--stacked) *:absolute desk:h-auto desk:min-h-0 desk:flex-1"
        style={{ '--stacked': `${stackedHeight}px` } as CSSProperties}
        onPointerMove={(event) => pointAt(under(event))}
        onClick={(event) => onSelect?.(under(event))}
      >
        {drawing && <DrawingSvg drawing={drawing} label={label} />}
      </div>
    </Panel>
  );
}
