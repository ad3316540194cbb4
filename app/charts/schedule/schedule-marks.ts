import type { Mark } from '../mark';
import { triedBarMarks, triedBlockMarks } from './attempt-marks';
import { gridMarks, markerMarks, timeLabelMarks } from './axis-marks';
import { freeRowMarks } from './free-row-marks';
import { allArcMarks, arcsOf, barMarks, rowLabelMarks } from './gantt-marks';
import { blockMarks, capacityMarks, type Profile, profileOf, unitAxisMarks } from './profile-marks';
import type { LayerProps } from './scene';

/** The marks that stand still while a start is tried. */
export function placedMarks(layer: LayerProps) {
  return {
    axes: layer.geometry.bare ? [] : [...gridMarks(layer), ...timeLabelMarks(layer), ...rowLabelMarks(layer)],
    arcs: allArcMarks(layer),
    bars: barMarks(layer),
    profiles: layer.geometry.profiles.map((band) => {
      const profile = profileOf(layer, band);
      return {
        profile,
        axis: unitAxisMarks(layer, profile),
        blocks: blockMarks(layer, profile),
        capacity: capacityMarks(layer, profile),
      };
    }),
    markers: markerMarks(layer),
  };
}

/** The marks that follow the activity being placed. They are made anew in each frame of its slide. */
export function placingMarks(layer: LayerProps, profiles: readonly Profile[]) {
  const { placing, resource } = layer.scene;
  const deciding = profiles.find((profile) => profile.resource === resource);
  return {
    arcs: placing ? arcsOf(layer, placing.activity) : [],
    bar: triedBarMarks(layer, profiles),
    blocks: profiles.map((profile) => triedBlockMarks(layer, profile)),
    freeRow: deciding ? freeRowMarks(layer, deciding) : [],
  };
}

/** The whole picture, from back to front. */
export function scheduleMarks(layer: LayerProps): Mark[] {
  const placed = placedMarks(layer);
  const placing = placingMarks(
    layer,
    placed.profiles.map(({ profile }) => profile),
  );
  return [
    placed.axes,
    placed.arcs,
    placing.arcs,
    placed.bars,
    placing.bar,
    ...placed.profiles.flatMap(({ axis, blocks, capacity }, place) => [axis, blocks, placing.blocks[place], capacity]),
    placing.freeRow,
    placed.markers,
  ].flat();
}
