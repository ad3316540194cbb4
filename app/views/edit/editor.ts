import { editDraft, useProjectStore } from '@app/project/store';
import type { Draft } from '@core/project/draft';
import { create } from 'zustand';
import type { ShownColumns } from './columns';
import { addActivity, linksOfArc, remove, setPredecessors } from './edits';

/** What the canvas and the table share, beyond the draft itself. */
interface EditorState {
  /** In the order they were selected. */
  readonly rows: ReadonlySet<number>;
  readonly arcs: ReadonlySet<string>;
  /** The cycle that the last refused arc would have closed. */
  readonly refusedCycle?: readonly number[];
  readonly showsRedundant: boolean;
  /** Whether the table has its Release column even while no activity has a release time. */
  readonly keepsRelease?: boolean;
  /** The same for the three columns of the estimates. */
  readonly keepsEstimates?: boolean;
  /** A cell that the table should bring into sight and focus. */
  readonly wantedCell?: { readonly row: number; readonly column: number };
}

const NOTHING_SELECTED = { rows: new Set<number>(), arcs: new Set<string>() };

/** The rows above the first activity. */
export const RESOURCE_NAME_ROW = -2;
export const CAPACITY_ROW = -1;

export const useEditor = create<EditorState>(() => ({ ...NOTHING_SELECTED, showsRedundant: false }));

// The selection holds row numbers, so it is cleared when rows are added or removed.
useProjectStore.subscribe(({ draft, opened }, before) => {
  const shifted = opened !== before.opened || draft.activities.length !== before.draft.activities.length;
  useEditor.setState({
    refusedCycle: undefined,
    ...(shifted && NOTHING_SELECTED),
    ...(opened !== before.opened && { keepsRelease: false, keepsEstimates: false }),
  });
});

export function toggled<Item>(set: ReadonlySet<Item>, item: Item, present: boolean): Set<Item> {
  const result = new Set(set);
  if (present) result.add(item);
  else result.delete(item);
  return result;
}

export const focusCell = (row: number, column: number) => useEditor.setState({ wantedCell: { row, column } });

/** Beside estimates the new row's duration is left empty, so that it becomes their mean. */
export function appendActivity(column: number, { estimates }: ShownColumns): void {
  editDraft((draft) => addActivity(draft, estimates ? { duration: '' } : {}));
  focusCell(useProjectStore.getState().draft.activities.length - 1, column);
}

export function deleteSelection(): void {
  const { rows, arcs } = useEditor.getState();
  if (rows.size + arcs.size === 0) return;
  editDraft((draft) => remove(draft, rows, arcs));
  useEditor.setState(NOTHING_SELECTED);
}

/** Adds an arc from each row to the next. If any would close a cycle, none is added and the cycle is shown. */
export function connectInTurn(rows: readonly number[], prepare = (draft: Draft) => draft): void {
  const before = useProjectStore.getState().draft;
  let draft = before;
  for (const [place, to] of rows.slice(1).entries()) {
    if (linksOfArc(draft, { from: rows[place], to }).length > 0) continue;
    const { predecessors, links } = draft.activities[to];
    const outcome = setPredecessors(draft, to, {
      predecessors: [...predecessors, draft.activities[rows[place]].id],
      links,
    });
    if (outcome.cycle) {
      useEditor.setState({ refusedCycle: outcome.cycle });
      return;
    }
    draft = outcome.draft;
  }
  if (draft !== before) editDraft(() => prepare(draft));
}
