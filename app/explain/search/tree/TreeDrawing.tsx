import { maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { idsOf } from '@core/project/project';
import type { LoggedBranch } from '@core/search/exact/tree-log';
import { formatNumber } from '@core/text';
import clsx from 'clsx';
import { useLayoutEffect, useRef } from 'react';
import { OUTCOMES } from './explain-tree';
import { layOutTree, type NodePlace } from './tree-layout';

interface TreeDrawingProps {
  readonly project: Project;
  readonly branches: readonly LoggedBranch[];
  readonly rootBound?: number;
  readonly current: number;
  readonly onPick: (place: number) => void;
}

const NODE = { width: 92, height: 32 };
const PITCH = { x: 99, y: 37 };
const INSET = 3;
const NODE_LOOK =
  'absolute rounded-md border px-0.75 text-left text-[11px] leading-3.5 tabular-nums *:block *:truncate';

const boxOf = ({ column, row }: Omit<NodePlace, 'parentRow'>) => ({
  left: INSET + column * PITCH.x,
  top: INSET + row * PITCH.y,
  ...NODE,
});

function edgeTo(place: NodePlace): string {
  const { left, top } = boxOf(place);
  const gap = PITCH.x - NODE.width;
  return `M${left - gap} ${INSET + place.parentRow * PITCH.y + NODE.height / 2}h${gap / 2}V${top + NODE.height / 2}H${left}`;
}

function caption({ outcome, bound }: LoggedBranch): string {
  const { title } = OUTCOMES[outcome];
  return bound === undefined ? title : `${outcome === 'opened' ? 'Bound' : title} ${formatNumber(bound)}`;
}

/** The tree from left to right. It scrolls to keep the current branch in sight. */
export function TreeDrawing({ project, branches, rootBound, current, onPick }: TreeDrawingProps) {
  const scroller = useRef<HTMLElement>(null);
  const places = layOutTree(branches);
  const { left, top } = boxOf(places[current] ?? { column: 0, row: 0 });
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box) return;
    if (left < box.scrollLeft || left + PITCH.x > box.scrollLeft + box.clientWidth)
      box.scrollLeft = left - box.clientWidth / 2;
    if (top < box.scrollTop || top + PITCH.y > box.scrollTop + box.clientHeight)
      box.scrollTop = top - box.clientHeight / 2;
  }, [left, top]);
  const width = (1 + maxOf(places, ({ column }) => column, 0)) * PITCH.x;
  const height = (1 + (places.at(-1)?.row ?? 0)) * PITCH.y + INSET;

  return (
    <section
      ref={scroller}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: keyboard users must be able to scroll it
      tabIndex={0}
      aria-label="Search tree"
      data-chart="Search tree"
      className="relative max-h-64 min-w-0 overflow-auto desk:max-h-none desk:flex-1"
    >
      <svg aria-hidden width={width} height={height} className="chart">
        <path className="arc" d={places.map(edgeTo).join('')} />
      </svg>
      <div className={clsx(NODE_LOOK, OUTCOMES.opened.look)} style={boxOf({ column: 0, row: 0 })}>
        <span className="font-semibold text-ink">Root</span>
        {rootBound !== undefined && <span>Bound {formatNumber(rootBound)}</span>}
      </div>
      {branches.map((branch, place) => (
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
          <span className="font-semibold text-ink">
            {formatNumber(branch.time)}: {`{${idsOf(project, branch.running.slice(0, 8)).join(', ')}}`}
          </span>
          <span className="tracking-tight">{caption(branch)}</span>
        </button>
      ))}
    </section>
  );
}
