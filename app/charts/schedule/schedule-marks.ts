import type { Mark } from '../mark';
import { allArcMarks, arcsOf } from './arc-marks';
import { triedBarMarks, triedBlockMarks } from './attempt-marks';
import { gridMarks, markerMarks, timeLabelMarks } from './axis-marks';
import { freeRowMarks, triedCellMarks } from './free-row-marks';
import { barMarks, rowLabelMarks } from './gantt-marks';
import { blockMarks, capacityMarks, profileOf, unitAxisMarks } from './profile-marks';
import type { LayerProps } from './scene';

/** The marks that stand still while a start is tried. */
export function placedMarks(layer: LayerProps) {
  const profiles = layer.geometry.profiles.map((band) => profileOf(layer, band));
  const deciding = profiles.find(({ resource }) => resource === layer.scene.resource);
  const bars = barMarks(layer);
  return {
    deciding,
    axes: layer.geometry.bare ? [] : [...gridMarks(layer), ...timeLabelMarks(layer), ...rowLabelMarks(layer)],
    arcs: allArcMarks(layer),
    bars,
    profiles: profiles.map((profile) => {
      const blocks = blockMarks(layer, profile);
      return { profile, axis: unitAxisMarks(layer, profile), blocks, capacity: capacityMarks(layer, profile, blocks) };
    }),
    freeRow: deciding ? freeRowMarks(layer, deciding) : [],
    markers: markerMarks(layer, bars),
  };
}

export type PlacedMarks = ReturnType<typeof placedMarks>;

/** The marks that follow the activity being placed. They are made anew in each frame of its slide. */
export function placingMarks(layer: LayerProps, placed: PlacedMarks) {
  const { placing } = layer.scene;
  const { deciding } = placed;
  const profiles = placed.profiles.map(({ profile }) => profile);
  return {
    arcs: placing ? arcsOf(layer, placing.activity) : [],
    bar: triedBarMarks(layer, profiles),
    blocks: profiles.map((profile) => triedBlockMarks(layer, profile)),
    freeRow: deciding ? triedCellMarks(layer, deciding) : [],
  };
}

/** The whole picture, from back to front. */
export function scheduleMarks(layer: LayerProps): Mark[] {
  const placed = placedMarks(layer);
  const placing = placingMarks(layer, placed);
  return [
    placed.axes,
    placed.arcs,
    placing.arcs,
    placed.bars,
    placing.bar,
    ...placed.profiles.flatMap(({ axis, blocks, capacity }, place) => [axis, blocks, placing.blocks[place], capacity]),
    placed.freeRow,
    placing.freeRow,
    placed.markers,
  ].flat();
}
