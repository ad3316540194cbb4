import { isPlainLink, linksInto } from '@core/project/links';
import type { Link } from '@core/project/model';
import { type Mark, pixels } from '../mark';
import { isShown, motionOf } from './gantt-marks';
import { linkNoteMarks, releaseMarks, releaseNoteMarks } from './link-notes';
import type { LayerProps } from './scene';

/** Up to this many activities, every precedence arrow is drawn. */
export const MAX_WITH_ALL_ARCS = 16;
const MAX_SELECTED_ARCS = 60;
/** The straight piece before an arrow's tip. */
const STUB = 7;

/** An arrow from the end of the predecessor that the link names, down or up to the row of `to`, and on to its end. */
function linkMark(layer: LayerProps, link: Link, to: number, role: Mark['role'], tried?: number): Mark {
  const { scene, geometry, x } = layer;
  const { project, starts } = scene.plan;
  const { barHeight, rowHeight, rowTop, tryTop } = geometry;
  const { predecessor: from, type } = link;
  const { duration } = project.activities[to];
  // In a pass from the end, it is the predecessor that is tried.
  const triedFrom = from === scene.placing?.activity ? scene.placing.tried : undefined;
  const begins = triedFrom ?? starts[from];
  const [start, finish] = [x(begins), x(begins + project.activities[from].duration)];
  // An arrow points right into a start, and left into a finish.
  const heading = type[1] === 'S' ? 1 : -1;
  const end = x((tried ?? starts[to]) + (heading > 0 ? 0 : duration));
  const tip = end - heading * ((duration === 0 ? Math.min(7, barHeight / 2) : 0) + 1);
  const y = (tried === undefined ? rowTop(to) : tryTop(to)) + barHeight / 2;
  const rise = (triedFrom === undefined ? rowTop(from) : tryTop(from)) + barHeight / 2 - y;

  let route: string;
  if (isPlainLink(link)) {
    const tail = rise === 0 ? Math.min(finish, tip) : Math.max(start, Math.min(finish - 4, tip - 8));
    route = `M${pixels(tail - tip)} ${pixels(rise - (Math.sign(rise) * barHeight) / 2)}V0`;
  } else {
    const inset = Math.min(3, (finish - start) / 2);
    const tail = (type[0] === 'S' ? start + inset : finish - inset) - tip;
    const side = Math.sign(rise) || -1;
    // Where the bar is in the way, the arrow runs between the rows and turns back.
    const isDirect = rise !== 0 && -heading * tail >= STUB;
    const detour = isDirect ? '' : `V${pixels(((rise === 0 ? 1 : side) * rowHeight) / 2)}H${-heading * STUB}`;
    route = `M${pixels(tail)} ${pixels(rise - (side * barHeight) / 2)}${detour}V0`;
  }
  return {
    id: `arc ${from} ${to} ${project.activities[to].links?.indexOf(link) ?? 0}`,
    role,
    motion:
      (tried ?? triedFrom) === undefined
        ? motionOf(scene, to) === 'drops-late'
          ? 'appears-late'
          : undefined
        : 'still',
    attribute: 'data-arc',
    value: `${project.activities[from].id} ${project.activities[to].id}`,
    x: tip,
    y,
    path: `${route}H0M${-4.5 * heading} -3L0 0L${-4.5 * heading} 3`,
  };
}

/** The arrow of the tightest link between two activities. */
export function arcMark(layer: LayerProps, from: number, to: number, role: Mark['role']): Mark {
  const links = linksInto(layer.scene.plan.project, to).filter(({ predecessor }) => predecessor === from);
  const { duration } = layer.scene.plan.project.activities[from];
  const tightest = links.toSorted((a, b) => b.distance - a.distance).at(0);
  return linkMark(layer, tightest ?? { predecessor: from, type: 'FS', lag: 0, distance: duration }, to, role);
}

const drawsArcs = ({ scene, geometry }: LayerProps) => !scene.hidesArcs && !geometry.bare && geometry.barHeight >= 3;

const shownLinks = ({ scene }: LayerProps, j: number) =>
  linksInto(scene.plan.project, j).filter(({ predecessor }) => isShown(scene, predecessor));

/** The arrows into and out of one activity. */
export function arcsOf(layer: LayerProps, j: number): Mark[] {
  const { scene } = layer;
  const { project } = scene.plan;
  const isPlacing = j === scene.placing?.activity;
  const tried = isPlacing ? scene.placing?.tried : undefined;
  if (!drawsArcs(layer) || !(tried !== undefined || isShown(scene, j))) return [];
  const links = shownLinks(layer, j).slice(0, MAX_SELECTED_ARCS);
  const successors = project.activities[j].successors.filter((i) => isShown(scene, i)).slice(0, MAX_SELECTED_ARCS);
  const hasNotes = !isPlacing && project.activities.length <= MAX_WITH_ALL_ARCS;
  return [
    ...links.map((link) => linkMark(layer, link, j, 'current-arc', tried)),
    ...successors.flatMap((i) =>
      linksInto(project, i)
        .filter(({ predecessor }) => predecessor === j)
        .map((link) => linkMark(layer, link, i, 'current-arc')),
    ),
    ...(hasNotes ? [] : [...releaseMarks(layer, j, tried), ...linkNoteMarks(layer, j, links, tried)]),
  ];
}

/** On a small project, the links and release times of all activities but the one being placed. */
export function allArcMarks(layer: LayerProps): Mark[] {
  const { scene, geometry } = layer;
  const { activities } = scene.plan.project;
  if (!drawsArcs(layer)) return [];
  const hasRows = geometry.style === 'rows';
  if (activities.length > MAX_WITH_ALL_ARCS) return hasRows ? activities.flatMap((_, j) => releaseMarks(layer, j)) : [];
  const others = [...activities.keys()].filter((j) => j !== scene.placing?.activity);
  const placed = others.filter((j) => isShown(scene, j));
  const tried = scene.placing?.tried === undefined ? undefined : scene.placing.activity;
  const unplaced = [...activities.keys()].filter((j) => !isShown(scene, j) && j !== tried);
  return [
    ...placed.flatMap((j) =>
      shownLinks(layer, j)
        .filter(({ predecessor }) => predecessor !== scene.placing?.activity)
        .map((link) => linkMark(layer, link, j, 'arc')),
    ),
    // A row of its own shows an activity's release time before it is placed.
    ...(hasRows ? [...activities.keys()] : placed).flatMap((j) => releaseMarks(layer, j)),
    ...(hasRows ? unplaced : []).flatMap((j) => releaseNoteMarks(layer, j)),
    ...placed.flatMap((j) => linkNoteMarks(layer, j, shownLinks(layer, j))),
  ];
}
