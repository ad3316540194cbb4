import type { ActivityState } from '@app/charts/activity-mark';
import { criticalArcs } from '@app/charts/network/critical-arcs';
import type { NetworkGeometry } from '@app/charts/network/geometry';
import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import { arcMarks, merged, nodeMarks } from '@app/charts/network/network-marks';
import { nodeStyles } from '@app/charts/network/node-style';
import type { Painter } from '@app/charts/network/painter';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { useMemo } from 'react';

/** The project as it is being read, with its critical path standing out. */
export function PreviewNetwork({ project, className }: { readonly project: Project; readonly className?: string }) {
  const layout = useNetworkLayout(project);
  const painter = useMemo(() => criticalPathPainter(project), [project]);
  return <NetworkPanel {...{ project, layout, painter, className }} />;
}

function criticalPathPainter(project: Project): Painter {
  const { slack } = criticalPath(project);
  const stateOf = (node: number): ActivityState | undefined => (slack[node] > 0 ? 'dimmed' : undefined);
  const paintNode = (geometry: NetworkGeometry, node: number) => nodeMarks(geometry, node, stateOf(node));
  const paintArcs = (geometry: NetworkGeometry) =>
    geometry.layout.dense ? [] : merged(geometry, criticalArcs(project, geometry.layout.arcs), 'critical', true);
  return {
    styles: nodeStyles(project),
    stateOf: (node) => stateOf(node) ?? '',
    nodeMarks: paintNode,
    arcMarks: paintArcs,
    drawing: (geometry) => ({
      ...geometry,
      marks: [
        ...arcMarks(geometry),
        ...paintArcs(geometry),
        ...geometry.nodes.flatMap((_, node) => paintNode(geometry, node)),
      ],
    }),
  };
}
