import { textWidth } from '@app/charts/activity-mark';
import { usePresent } from '@app/project/present';
import { useSize } from '@app/ui/use-size';
import { clamp, maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { idsOf } from '@core/project/project';
import { formatTime } from '@core/project/ticks';
import type { LoggedBranch, TreeReport } from '@core/search/branch-and-bound/tree-log';
import clsx from 'clsx';
import { useLayoutEffect, useRef } from 'react';
import { OUTCOMES } from './explain-tree';
import { layOutTree, type NodePlace, windowAround } from './tree-layout';

interface TreeDrawingProps {
  readonly project: Project;
  readonly branches: readonly LoggedBranch[];
  readonly root?: Pick<TreeReport, 'rootBound' | 'rootBoundKind'>;
  readonly current: number;
  readonly onPick: (place: number) => void;
}

const ROOT = { column: 0, row: 0 };
const NODE_HEIGHT = 34;
const GAP = { x: 9, y: 5 };
const ROW_PITCH = NODE_HEIGHT + GAP.y;
const INSET = 7;
const FONT_SIZE = 12;
const MIN_NODE_WIDTH = 104;
/** A longer label is shortened, except in Present. */
const MAX_NODE_WIDTH = 130;
const NODE_LOOK = 'absolute rounded-md border px-1 text-left text-xs leading-3.75 tabular-nums *:block *:truncate';

function caption(project: Project, { outcome, bound }: Pick<LoggedBranch, 'outcome' | 'bound'>): string {
  const { title } = OUTCOMES[outcome];
  return bound === undefined ? title : `${outcome === 'opened' ? 'Bound' : title} ${formatTime(project, bound)}`;
}

/** The tree from left to right. It scrolls to keep the current branch in sight, or in Present shows the part around it. */
export function TreeDrawing({ project, branches, root, current, onPick }: TreeDrawingProps) {
  const scroller = useRef<HTMLElement>(null);
  const size = useSize(scroller);
  const presenting = usePresent((state) => state.presenting);
  const labels = branches.map(
    ({ time, running }) => `${formatTime(project, time)}: {${idsOf(project, running).join(', ')}}`,
  );
  const rootCaption = root && caption(project, { outcome: root.rootBoundKind, bound: root.rootBound });
  const widest = maxOf(
    [...labels, ...branches.map((branch) => caption(project, branch)), rootCaption ?? ''],
    (text) => 10 + textWidth(text, FONT_SIZE),
  );
  const nodeWidth = clamp(
    widest,
    MIN_NODE_WIDTH,
    Math.max(MAX_NODE_WIDTH, presenting ? size.width - INSET - GAP.x : 0),
  );
  const pitch = nodeWidth + GAP.x;

  const places = layOutTree(branches);
  const focus = places[current] ?? ROOT;
  const allColumns = 1 + maxOf(places, ({ column }) => column, 0);
  const allRows = 1 + (places.at(-1)?.row ?? 0);
  const columns = windowAround(focus.column, allColumns, presenting ? size.width / pitch : Infinity);
  const rows = windowAround(focus.row, allRows, presenting ? (size.height - INSET) / ROW_PITCH : Infinity);
  type Cell = Omit<NodePlace, 'parentRow'>;
  const inSight = ({ column, row }: Cell) => columns.includes(column) && rows.includes(row);
  const boxOf = ({ column, row }: Cell) => ({
    left: INSET + (column - columns[0]) * pitch,
    top: INSET + (row - rows[0]) * ROW_PITCH,
    width: nodeWidth,
    height: NODE_HEIGHT,
  });
  const edgeTo = (place: NodePlace) => {
    const { left, top } = boxOf(place);
    const parentTop = boxOf({ ...place, row: place.parentRow }).top;
    return `M${left - GAP.x} ${parentTop + NODE_HEIGHT / 2}h${GAP.x / 2}V${top + NODE_HEIGHT / 2}H${left}`;
  };

  const { left, top } = boxOf(focus);
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box) return;
    if (left < box.scrollLeft || left + pitch > box.scrollLeft + box.clientWidth)
      box.scrollLeft = left - box.clientWidth / 2;
    if (top < box.scrollTop || top + ROW_PITCH > box.scrollTop + box.clientHeight)
      box.scrollTop = top - box.clientHeight / 2;
  }, [left, top, pitch]);

  return (
    <section
      ref={scroller}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: keyboard users must be able to scroll it
      tabIndex={0}
      aria-label="Search tree"
      data-chart="Search tree"
      className="relative max-h-64 min-w-0 overflow-auto desk:max-h-none desk:flex-1"
    >
      <svg
        aria-hidden
        width={columns.length * pitch}
        height={rows.length * ROW_PITCH + INSET}
        className="chart"
        style={{ overflow: 'hidden' }}
      >
        <path className="arc" d={places.map(edgeTo).join('')} />
      </svg>
      {inSight(ROOT) && (
        <div className={clsx(NODE_LOOK, OUTCOMES.opened.look)} style={boxOf(ROOT)}>
          <span className="font-semibold text-ink">Root</span>
          <span>{rootCaption}</span>
        </div>
      )}
      {branches.map(
        (branch, place) =>
          inSight(places[place]) && (
            <button
              key={`${places[place].column} ${places[place].row}`}
              type="button"
              // Kept out of the tab order: keyboard users reach every branch through the pager's two buttons.
              tabIndex={-1}
              aria-current={place === current}
              onClick={() => onPick(place)}
              className={clsx(NODE_LOOK, OUTCOMES[branch.outcome].look, place === current && 'ring-2 ring-ink')}
              style={boxOf(places[place])}
            >
              <span className="font-semibold text-ink">{labels[place]}</span>
              <span>{caption(project, branch)}</span>
            </button>
          ),
      )}
    </section>
  );
}
