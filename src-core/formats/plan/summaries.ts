import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import type { LinkType } from '../../project/model';
import { formatNumber, listWords, quote } from '../../text';

/** A task or a summary. A row is a summary if another names it as its parent. */
export interface OutlineRow {
  /** What a note calls the row: its name, or else its id. */
  readonly label: string;
  /** The index of the summary directly above. Parents must form no cycle. */
  readonly parent?: number;
}

/** A link between two rows, by their indices. */
export interface OutlineLink {
  readonly from: number;
  readonly to: number;
  readonly type: LinkType;
  readonly lag: number;
}

export interface PassedDown<Link> {
  /** One entry per row. */
  readonly isSummary: readonly boolean[];
  /** Between tasks only. Each is a copy of the link that it came from, with other ends. */
  readonly links: readonly Link[];
  /** On the summaries, and on the links that were left out. */
  readonly notes: readonly string[];
}

/** The parent of each row is the nearest row above it with a lower outline level. */
export function parentsByLevel(levels: readonly number[]): (number | undefined)[] {
  const open: number[] = [];
  return levels.map((level, row) => {
    while (open.length > 0 && levels[open[open.length - 1]] >= level) open.pop();
    const parent = open.at(-1);
    open.push(row);
    return parent;
  });
}

/**
 * Replaces each link from or to a summary by links between tasks that allow the same schedules. Only the summary's
 * last or first tasks get one, since its other tasks are bound through them. Throws an InputError past the limit on arcs.
 */
export function passLinksDown<Link extends OutlineLink>(
  rows: readonly OutlineRow[],
  links: readonly Link[],
): PassedDown<Link> {
  const outline = outlineOf(rows);
  const isSummary = outline.children.map((children) => children.length > 0);
  if (!isSummary.includes(true)) return { isSummary, links, notes: [] };

  const kept: Link[] = [];
  const inexact: Link[] = [];
  const nested: Link[] = [];
  // For each row, the depth of the innermost summary in which another row waits for it, or it waits for another.
  const followedWithin = rows.map(() => -1);
  const precededWithin = rows.map(() => -1);
  for (const link of links) {
    const { from, to, type, lag } = link;
    const common = outline.commonAncestor(from, to);
    if (from === to ? isSummary[from] : common === from || common === to) nested.push(link);
    else if ((type[0] === 'S' && outline.taskCounts[from] > 1) || (type[1] === 'F' && outline.taskCounts[to] > 1))
      inexact.push(link);
    else {
      kept.push(link);
      if (common === undefined || from === to || !(lag >= 0)) continue;
      if (type[0] === 'F') followedWithin[from] = Math.max(followedWithin[from], outline.depths[common]);
      if (type[1] === 'S') precededWithin[to] = Math.max(precededWithin[to], outline.depths[common]);
    }
  }

  const lastTasks = outerTasks(outline, followedWithin);
  const firstTasks = outerTasks(outline, precededWithin);
  const describe = ({ from, to }: Link) => `${quote(rows[from].label)} to ${quote(rows[to].label)}`;
  let arcs = 0;
  for (const link of kept) {
    const [tails, heads] = [lastTasks(link.from).length, firstTasks(link.to).length];
    arcs += tails * heads;
    if (arcs <= LIMITS.arcs) continue;
    const advice = ` The link from ${describe(link)} alone makes ${formatNumber(tails * heads)}: put a milestone between the two.`;
    throw new InputError(
      `With the links of summaries passed down to their tasks, the project has more than ${formatNumber(LIMITS.arcs)} arcs, which is the limit.${tails > 1 && heads > 1 ? advice : ''}`,
    );
  }

  const summaries = rows.filter((_, row) => isSummary[row]).map(({ label }) => quote(label));
  const arePassed = kept.some(({ from, to }) => isSummary[from] || isSummary[to]);
  const leftOut = (some: Link[], reason: string) =>
    some.length > 0 ? [`${reason} Left out: ${listWords(some.map(describe))}.`] : [];
  return {
    isSummary,
    links: kept.flatMap((link) =>
      lastTasks(link.from).flatMap((from) => firstTasks(link.to).map((to) => ({ ...link, from, to }))),
    ),
    notes: [
      `Summaries are not activities: ${listWords(summaries)}.${arePassed ? ' Their links pass down to their tasks.' : ''}`,
      ...leftOut(inexact, "A link from a summary's start, or to its finish, cannot pass down to its tasks."),
      ...leftOut(nested, 'A summary cannot be linked with what it contains.'),
    ],
  };
}

/** The note on resources that are assigned to summaries. */
export function summaryAssignmentNotes(assignments: readonly { resource: string; summary: string }[]): string[] {
  const pairs = assignments.map(({ resource, summary }) => `${quote(resource)} on ${quote(summary)}`);
  return pairs.length > 0 ? [`A resource assigned to a summary is left out: ${listWords(pairs)}.`] : [];
}

type Outline = ReturnType<typeof outlineOf>;

function outlineOf(rows: readonly OutlineRow[]) {
  const children = rows.map((): number[] => []);
  const topDown: number[] = [];
  for (const [row, { parent }] of rows.entries()) (parent === undefined ? topDown : children[parent]).push(row);
  const depths = rows.map(() => 0);
  for (const row of topDown) {
    for (const child of children[row]) {
      depths[child] = depths[row] + 1;
      topDown.push(child);
    }
  }
  const taskCounts = children.map(({ length }): number => (length === 0 ? 1 : 0));
  for (const row of topDown.reverse()) {
    const { parent } = rows[row];
    if (parent !== undefined) taskCounts[parent] += taskCounts[row];
  }
  function commonAncestor(a: number | undefined, b: number | undefined): number | undefined {
    while (a !== b && a !== undefined && b !== undefined) {
      if (depths[a] > depths[b]) a = rows[a].parent;
      else b = rows[b].parent;
    }
    return a === b ? a : undefined;
  }
  return { children, depths, taskCounts, commonAncestor };
}

/** Lists the tasks under a row, without those that a link inside the row already binds. */
function outerTasks({ children, depths }: Outline, boundWithin: readonly number[]): (row: number) => number[] {
  const known = new Map<number, number[]>();
  return (top) => {
    let tasks = known.get(top);
    if (tasks) return tasks;
    tasks = [];
    const reached = [top];
    for (const row of reached) {
      if (children[row].length === 0) tasks.push(row);
      for (const child of children[row]) if (boundWithin[child] < depths[top]) reached.push(child);
    }
    known.set(top, tasks);
    return tasks;
  };
}
