import type { ProjectState } from '@app/project/store';
import { criticalPath, isCriticalArc } from '@core/project/critical-path';
import { distanceBetween } from '@core/project/links';
import type { Position } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import { Position as Side } from '@xyflow/react';
import type { ActivityNode } from './ActivityCard';
import type { ArcEdge, ArcKind } from './ArcLine';
import { labelPlacer } from './arc-path';
import { type Arc, arcKey, linksOfArc, predecessorRows } from './edits';
import { labelLines } from './link-words';
import { CARD, type CanvasLayout } from './positions';

/** Giving each node its size and handles saves xyflow from measuring them in the DOM. */
const SHAPE = {
  ...CARD,
  measured: CARD,
  handles: [
    { type: 'target' as const, position: Side.Left, x: 0, y: CARD.height / 2, width: 1, height: 1 },
    { type: 'source' as const, position: Side.Right, x: CARD.width, y: CARD.height / 2, width: 1, height: 1 },
  ],
};

/** Past this many, only the arcs of the selected activities are drawn. */
const MAX_ARCS = 500;

export interface CanvasScene extends Pick<ProjectState, 'draft' | 'project' | 'faults'> {
  readonly layout: CanvasLayout;
  readonly rows: ReadonlySet<number>;
  readonly arcs: ReadonlySet<string>;
  readonly redundant: ReadonlySet<string>;
  readonly refusedCycle?: readonly number[];
  readonly inSight: (position: Position) => boolean;
}

const arcsOfCycle = (cycle: readonly number[] = []) =>
  cycle.map((from, place) => ({ from, to: cycle[(place + 1) % cycle.length] }));

export function canvasElements(scene: CanvasScene): { nodes: ActivityNode[]; edges: ArcEdge[]; arcsHidden: boolean } {
  const { draft, project, faults, layout, rows, refusedCycle } = scene;
  const times = project && criticalPath(project);
  const cycle = refusedCycle ?? faults.find((fault) => fault.cycle)?.cycle;
  const onCycle = new Set(arcsOfCycle(cycle).map(arcKey));
  const refused = arcsOfCycle(refusedCycle).slice(-1);
  const visible = layout.positions.map(scene.inSight);

  const near = predecessorRows(draft).flatMap((list, to) =>
    list.filter((from) => visible[from] || visible[to]).map((from) => ({ from, to })),
  );
  const arcsHidden = near.length > MAX_ARCS;
  const isAlwaysDrawn = (arc: Arc) =>
    rows.has(arc.from) || rows.has(arc.to) || onCycle.has(arcKey(arc)) || scene.redundant.has(arcKey(arc));
  const drawn = [...(arcsHidden ? near.filter(isAlwaysDrawn).slice(0, MAX_ARCS) : near), ...refused];
  const kindOf = (arc: Arc): ArcKind => {
    if (refused.includes(arc)) return 'refused';
    if (onCycle.has(arcKey(arc))) return 'cycle';
    if (scene.redundant.has(arcKey(arc))) return 'redundant';
    return times && isCriticalArc(times, arc.from, arc.to, distanceBetween(project, arc.from, arc.to))
      ? 'critical'
      : 'plain';
  };
  const { positions } = layout;
  const placeLabel = labelPlacer(positions.filter((_, row) => visible[row]));
  const edges = drawn.map((arc): ArcEdge => {
    const via = layout.routes.get(arcKey(arc));
    const lines = draft.activities[arc.to].links ? labelLines(linksOfArc(draft, arc)) : [];
    const label =
      lines.length > 0
        ? { ...placeLabel(positions[arc.from], positions[arc.to], via, lines.length), lines }
        : undefined;
    return {
      id: arcKey(arc),
      type: 'arc',
      zIndex: refused.includes(arc) ? 2000 : 0,
      source: String(arc.from),
      target: String(arc.to),
      selected: scene.arcs.has(arcKey(arc)),
      ariaLabel: [`Arc from ${draft.activities[arc.from].id} to ${draft.activities[arc.to].id}`, ...lines].join(', '),
      data: { kind: kindOf(arc), via, label },
    };
  });
  // Labelled arcs are drawn last, so that no plain arc runs over a label.
  edges.sort((a, b) => Number(!!a.data?.label) - Number(!!b.data?.label));

  const ends = new Set(drawn.flatMap(({ from, to }) => [from, to]));
  const faultOf = new Map(faults.map(({ activity, message }) => [activity, message]));
  const nodes = draft.activities.flatMap((activity, row): ActivityNode[] => {
    if (!visible[row] && !ends.has(row) && !rows.has(row)) return [];
    const fault = faultOf.get(row) ?? (cycle?.includes(row) ? 'On the cycle' : undefined);
    return [
      {
        ...SHAPE,
        id: String(row),
        type: 'activity',
        position: layout.positions[row],
        selected: rows.has(row),
        ariaLabel: `Activity ${activity.id}`,
        data: { activity, slack: times && timeInUnits(project, times.slack[row]), fault },
      },
    ];
  });
  return { nodes, edges, arcsHidden };
}
