import { shrunkGeometry } from '@app/charts/network/geometry';
import { layOutNetwork } from '@app/charts/network/layout';
import { networkMarks } from '@app/charts/network/network-marks';
import { clamp } from '@core/numbers';
import type { Project } from '@core/project/model';
import { drawingTikz } from './marks-tikz';

/** In pixels. Scaled to the page, this gives captions of about 7 pt. */
const WIDTH = 600;

/** The activity-on-node network, with each activity's name, duration and demands under it where they fit. */
export function networkTikz(project: Project): string {
  const layout = layOutNetwork(project.activities.map(({ predecessors }) => predecessors));
  const geometry = shrunkGeometry(project, layout, { width: WIDTH, height: clamp(layout.rows * 90, 120, 880) }, 2.5);
  // A reader cannot point at an activity on paper, so even a dense network has all its arcs.
  const marks = networkMarks({ ...geometry, layout: { ...geometry.layout, dense: false } });
  return drawingTikz({ ...geometry, marks }, `Network of ${project.name}`);
}
