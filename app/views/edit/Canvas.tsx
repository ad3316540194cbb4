import { useWhole } from '@app/charts/use-whole';
import { useIsSlide, useSlideZoom } from '@app/project/present';
import { useProjectStore } from '@app/project/store';
import { IconButton } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { useSize } from '@app/ui/use-size';
import { maxOf, minOf } from '@core/numbers';
import type { Position } from '@core/project/model';
import { Background, getViewportForBounds, ReactFlow, useReactFlow, useStore } from '@xyflow/react';
import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, useEffect, useEffectEvent, useMemo, useRef } from 'react';
import { ActivityCard } from './ActivityCard';
import { ArcLine } from './ArcLine';
import { canvasElements } from './canvas-elements';
import { connectInTurn, deleteSelection, useEditor } from './editor';
import { focusLinkEditor } from './LinkEditor';
import { CARD, useCanvasLayout } from './positions';
import { useBatches } from './use-batches';
import { useCanvasGestures } from './use-canvas-gestures';

const NODE_TYPES = { activity: ActivityCard };
const EDGE_TYPES = { arc: ArcLine };
const MULTI_SELECT_KEYS = ['Control', 'Meta', 'Shift'];

/** Larger projects render only the cards near the viewport, and have a higher minimum zoom. */
const MAX_FULLY_RENDERED_CARDS = 200;
const MAX_UNBATCHED_CARDS = 40;
const CARDS_PER_BATCH = 24;
const ARCS_PER_BATCH = 64;
const TILE = 300;
const READABLE_ZOOM = 0.34;
/** Below this zoom, a card shows only its id, in large type. */
const DETAIL_ZOOM = 0.6;
/** On a phone the small print is hard to read sooner. */
const PHONE = { width: 500, detailZoom: 0.85 };

export function Canvas({ redundant, className }: { redundant: ReadonlySet<string>; className?: string }) {
  const { draft, project, faults } = useProjectStore();
  const { rows, arcs, refusedCycle } = useEditor();
  const layout = useCanvasLayout(draft);
  const { dragged, handlers } = useCanvasGestures(layout.positions);
  const flow = useReactFlow();
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const large = draft.activities.length > MAX_FULLY_RENDERED_CARDS;
  const minZoom = large ? 0.4 : 0.12;

  // The viewport is rounded to whole tiles, so that panning seldom causes a render.
  const tiles = useStore(({ transform: [x, y, zoom], width, height }) =>
    large ? [-x, -y, width - x, height - y].map((edge) => Math.floor(edge / zoom / TILE)).join(' ') : '',
  );
  const { nodes, edges, arcsHidden } = useMemo(() => {
    const [left, top, right, bottom] = tiles.split(' ').map((tile) => Number(tile) * TILE);
    const inSight = ({ x, y }: Position) =>
      !tiles || (x > left - TILE && x < right + TILE && y > top - TILE && y < bottom + TILE);
    return canvasElements({ draft, project, faults, layout, rows, arcs, redundant, refusedCycle, inSight });
  }, [draft, project, faults, layout, rows, arcs, redundant, refusedCycle, tiles]);
  const whole = useWhole();
  const slideZoom = useSlideZoom();
  const isSlide = useIsSlide();
  // On a slide, a card's small print is shown only at its full size, and its id never falls under that size.
  const cardScale = useStore(({ transform }) => (isSlide ? transform[2] / slideZoom : 1));
  const letters = maxOf(draft.activities, ({ id }) => id.length, 1);
  const detailZoom = size.width < PHONE.width ? PHONE.detailZoom : DETAIL_ZOOM;
  const distant = (useStore(({ transform }) => transform[2] < detailZoom) || cardScale < 1) && !whole;
  // The cards come first, and then the arcs between them.
  const cardBatches = Math.ceil(nodes.length / CARDS_PER_BATCH);
  const batches = useBatches(cardBatches + edges.length / ARCS_PER_BATCH, layout.settled);
  const complete = batches === Infinity || draft.activities.length <= MAX_UNBATCHED_CARDS;
  const cards = complete ? nodes : nodes.slice(0, batches * CARDS_PER_BATCH);
  const shownEdges = complete ? edges : edges.slice(0, Math.max(0, batches - cardBatches) * ARCS_PER_BATCH);
  const shownNodes = dragged
    ? cards.map((node) =>
        dragged.has(Number(node.id)) ? { ...node, position: dragged.get(Number(node.id)) as Position } : node,
      )
    : cards;

  const fit = (lowestZoom: number) => {
    const { positions } = layout;
    if (positions.length === 0 || size.width === 0) return;
    const [x, y] = [minOf(positions, (p) => p.x), minOf(positions, (p) => p.y)];
    const bounds = {
      x,
      y,
      width: maxOf(positions, (p) => p.x) - x + CARD.width,
      height: maxOf(positions, (p) => p.y) - y + CARD.height,
    };
    const [width, height] = [size.width * slideZoom, size.height * slideZoom];
    const view = getViewportForBounds(bounds, width, height, lowestZoom, (isSlide ? 1.6 : 1.15) * slideZoom, 0.08);
    // A network that is too wide for the view is shown from its left end.
    const overflows = bounds.width * view.zoom > width;
    flow.setViewport(overflows ? { ...view, x: 20 - x * view.zoom } : view);
  };
  // Refits the view after an automatic layout or a row added in the table. Gestures pin every card, so the view never
  // moves during one.
  const unpinned = draft.activities.filter(({ position }) => !position).length;
  const fitted = useRef(false);
  const follow = useEffectEvent(() => {
    if (unpinned > 0 || !fitted.current) fit(isSlide ? minZoom : READABLE_ZOOM);
    fitted.current = true;
  });
  useEffect(() => {
    if (layout.settled && flow.viewportInitialized && size.width > 0) follow();
  }, [layout.settled, layout.pitch, flow.viewportInitialized, unpinned, size]);

  const onKeyDown = ({ key, target, ctrlKey, metaKey }: KeyboardEvent) => {
    if (target instanceof HTMLInputElement || ctrlKey || metaKey) return;
    if (key === 'Delete' || key === 'Backspace') deleteSelection();
    if (key === 'Enter' && (target as Element).matches('.react-flow__edge')) focusLinkEditor();
    if (key === 'c') connectInTurn([...rows]);
  };

  return (
    <Panel
      title="Network"
      note={
        <span className="max-md:hidden">
          {arcsHidden
            ? 'Arcs are drawn for the selection only'
            : 'Double-click to add or rename · drag from a ring to connect · click an arc for its lag'}
        </span>
      }
      className={className}
      tools={
        <>
          <IconButton icon={Scan} label="Fit the network" look="quiet" onClick={() => fit(minZoom)} />
          <IconButton icon={ZoomOut} label="Zoom out of the network" look="quiet" onClick={() => flow.zoomOut()} />
          <IconButton icon={ZoomIn} label="Zoom into the network" look="quiet" onClick={() => flow.zoomIn()} />
        </>
      }
    >
      <div ref={box} aria-busy={!complete} className="relative min-h-0 flex-1 overflow-hidden rounded-b-xl">
        {/* React Flow misplaces the pointer under CSS zoom, so the canvas undoes it and zooms by itself. */}
        <div
          className="absolute inset-0"
          style={
            {
              zoom: 1 / slideZoom,
              '--letters': letters,
              ...(isSlide && { '--card-scale': cardScale }),
            } as CSSProperties
          }
        >
          <ReactFlow
            className={distant ? 'canvas distant' : 'canvas'}
            aria-label="Network canvas"
            tabIndex={-1}
            nodes={shownNodes}
            edges={shownEdges}
            nodeTypes={NODE_TYPES}
            edgeTypes={EDGE_TYPES}
            {...handlers}
            onKeyDown={onKeyDown}
            minZoom={minZoom}
            maxZoom={2 * slideZoom}
            deleteKeyCode={null}
            multiSelectionKeyCode={MULTI_SELECT_KEYS}
            zoomOnDoubleClick={false}
            zoomOnScroll={false}
            preventScrolling={false}
            connectionRadius={28}
          >
            <Background color="var(--color-edge)" gap={22} />
          </ReactFlow>
        </div>
        {!complete && !layout.settled && (
          <p className="absolute inset-0 grid place-items-center text-soft">Laying out the network…</p>
        )}
        {draft.activities.length === 0 && (
          <p className="pointer-events-none absolute inset-0 m-auto h-fit max-w-sm px-4 text-center text-[15px] text-soft">
            Double-click here to draw an activity, type in the table below, or paste cells from a spreadsheet.
          </p>
        )}
      </div>
    </Panel>
  );
}
