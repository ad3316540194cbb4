import { chapterExample } from '@core/project/chapter-example';
import { type CheckedDraft, checkDraft, type Draft } from '@core/project/draft';
import { toProjectData } from '@core/project/project';
import { temporal } from 'zundo';
import { create, useStore } from 'zustand';

export interface ProjectState extends CheckedDraft {
  readonly draft: Draft;
  /** Counts the projects opened so far. Edits, undo and redo do not change it. */
  readonly opened: number;
  /** Whether the project is saved as soon as it opens, like a file, rather than on its first edit, like an example. */
  readonly keep: boolean;
}

const UNDO_STEPS = 200;

const withCheck = (draft: Draft, checked = checkDraft(draft)) => ({ draft, project: undefined, ...checked });

export const useProjectStore = create<ProjectState>()(
  temporal((): ProjectState => ({ ...withCheck(toProjectData(chapterExample)), opened: 0, keep: false }), {
    limit: UNDO_STEPS,
  }),
);

const history = useProjectStore.temporal;
let lastGesture: object | undefined;

/** Puts another project on screen, with a fresh undo history. `checked` is given if a worker has checked the draft. */
export function openDraft(
  draft: Draft,
  { keep = true, checked }: { keep?: boolean; checked?: CheckedDraft } = {},
): void {
  useProjectStore.setState(({ opened }) => ({ ...withCheck(draft, checked), opened: opened + 1, keep }));
  history.getState().clear();
  lastGesture = undefined;
}

/** Edits that follow each other with the same `gesture`, such as the keystrokes in one cell, are undone together. */
export function editDraft(edit: (draft: Draft) => Draft, gesture?: object): void {
  const { draft } = useProjectStore.getState();
  const edited = edit(draft);
  if (edited === draft) return;
  if (gesture && gesture === lastGesture) history.getState().pause();
  useProjectStore.setState(withCheck(edited));
  history.getState().resume();
  lastGesture = gesture;
}

export function undo(): void {
  lastGesture = undefined;
  history.getState().undo();
}

export function redo(): void {
  lastGesture = undefined;
  history.getState().redo();
}

export const useCanUndo = () => useStore(history, ({ pastStates }) => pastStates.length > 0);
export const useCanRedo = () => useStore(history, ({ futureStates }) => futureStates.length > 0);
