import { suitsCanvas } from '../MarkCanvas';
import type { Mark } from '../mark';
import type { PlacedMarks } from './schedule-marks';

/** Takes the many plain marks of a large chart out for a canvas. Bars stay SVG where they are to glide. */
export function splitForCanvas(placed: PlacedMarks, barsGlide: boolean): { svg: PlacedMarks; canvas: Mark[] } {
  const canvas: Mark[] = [];
  const rest = (marks: readonly Mark[]) => {
    canvas.push(...marks.filter(suitsCanvas));
    return marks.filter((mark) => !suitsCanvas(mark));
  };
  const svg = {
    ...placed,
    axes: rest(placed.axes),
    bars: barsGlide ? placed.bars : rest(placed.bars),
    profiles: placed.profiles.map((profile) => ({ ...profile, blocks: rest(profile.blocks) })),
    freeRow: rest(placed.freeRow),
  };
  return { svg, canvas };
}
