import { checkDraft, type Draft } from '../../project/draft';
import type { Preview, PreviewRow } from './preview';

const MAX_CELLS = 1000;
const MAX_MARKED_ROWS = 30;

/** The first rows, and after them those with a fault and the first that are left out. */
export function shownRows(all: readonly PreviewRow[], { columns, faults }: Pick<Preview, 'columns' | 'faults'>) {
  const first = Math.max(20, Math.floor(MAX_CELLS / (columns.length + 1)));
  const faulty = new Set(faults.map(({ place }) => place));
  const leftOut = new Set(
    all
      .slice(first)
      .filter(({ mark }) => mark === 'leftOut')
      .slice(0, MAX_MARKED_ROWS),
  );
  const rows = all.filter((row, index) => index < first || faulty.has(row.place) || leftOut.has(row));
  return { rows, hiddenRows: all.length - rows.length };
}

export const withNotes = (draft: Draft, notes: readonly string[]): Draft =>
  notes.length > 0 ? { ...draft, notes: [...new Set(notes)] } : draft;

export function checkedWithNetwork(draft: Draft) {
  const checked = checkDraft(draft);
  const withoutResources = () => {
    const activities = draft.activities.map((activity) => ({ ...activity, demands: [] }));
    return checkDraft({ ...draft, resources: [], activities }).project;
  };
  return { draft, checked, network: checked.project ?? withoutResources() };
}
