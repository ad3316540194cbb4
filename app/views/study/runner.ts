import { notify } from '@app/ui/notices';
import { messageOf } from '@core/input-error';
import type { BoundsList } from '@core/study/bounds';
import { mergeLists } from '@core/study/merge-loaded';
import type { ImportedMethod, Trial } from '@core/study/study';
import type { FailedTrial } from '@core/study/tasks';
import { create } from 'zustand';
import {
  type IndexedResult,
  loadStudy,
  StoredStudyError,
  type StudyRecord,
  storeImports,
  storeLists,
  storeOutcomes,
  storeStudy,
} from './storage';
import { StudyRun } from './study-run';

interface StudyState {
  /** Whether the attempt to load a stored study has ended. */
  readonly restored: boolean;
  readonly record?: StudyRecord;
  readonly trials: readonly Trial[];
  readonly failures: readonly FailedTrial[];
  readonly running: boolean;
  readonly done: number;
  readonly total: number;
  readonly secondsLeft?: number;
  /** The number of writes to storage in progress. */
  readonly saving: number;
  /** Set once a write has failed. The run goes on, in memory only. */
  readonly unsaved: boolean;
}

const EMPTY = { trials: [], failures: [], running: false, done: 0, total: 0, unsaved: false };

/** Lives outside the view, so that a study runs on while another view is shown. */
export const useStudy = create<StudyState>(() => ({ ...EMPTY, restored: false, saving: 0 }));

const TICK_MILLISECONDS = 300;
/** The results take longer to work out as the trials grow, so they are shown less often. */
const showingInterval = (trials: number) => 500 + trials / 20;
/** Blocked storage may never answer. */
const RESTORE_TIMEOUT_MILLISECONDS = 4000;

let run: StudyRun | undefined;
let stop: (() => void) | undefined;
let writes: Promise<unknown> = Promise.resolve();

function reasonOf(error: unknown): string {
  if (error instanceof StoredStudyError) return error.message;
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  return `The browser's storage is ${isFull ? 'full' : 'blocked'}.`;
}

function save(id: string, write: () => Promise<unknown>): void {
  const isWanted = () => useStudy.getState().record?.id === id && !useStudy.getState().unsaved;
  useStudy.setState(({ saving }) => ({ saving: saving + 1 }));
  writes = writes
    .then(() => isWanted() && write())
    .catch((error) => {
      if (!isWanted()) return;
      useStudy.setState({ unsaved: true });
      const text = `${reasonOf(error)} The study goes on, but export its results before you leave the page.`;
      notify({ tone: 'warning', title: 'The study is not being saved', text });
    })
    .finally(() => useStudy.setState(({ saving }) => ({ saving: saving - 1 })));
}

const snapshot = ({ trials, failures, done }: StudyRun) => ({ trials: [...trials], failures: [...failures], done });

function open(record: StudyRecord, outcomes: readonly IndexedResult[]): void {
  run = new StudyRun(record);
  run.add(outcomes);
  useStudy.setState({ ...EMPTY, ...snapshot(run), record, total: run.total });
}

let hasAsked = false;

/** A stored study comes back paused. */
export function restoreStudy(): void {
  if (hasAsked) return;
  hasAsked = true;
  const finish = () => useStudy.setState({ restored: true });
  setTimeout(finish, RESTORE_TIMEOUT_MILLISECONDS);
  loadStudy()
    .then((stored) => stored && !run && open(stored.record, stored.outcomes))
    .catch((error) => {
      // Blocked storage is reported later, by the first write that fails.
      if (!(error instanceof StoredStudyError)) return;
      notify({ tone: 'warning', title: 'The stored study was not opened', text: error.message });
    })
    .finally(finish);
}

export function startStudy(study: Omit<StudyRecord, 'id'>): void {
  pauseStudy();
  const record = { ...study, id: String(performance.timeOrigin + performance.now()) };
  open(record, []);
  save(record.id, () => storeStudy(record));
  resumeStudy();
}

export const pauseStudy = () => stop?.();

export function resumeStudy(): void {
  const { record } = useStudy.getState();
  const current = run;
  if (!record || !current || stop) return;
  const controller = new AbortController();
  const began = performance.now();
  const doneBefore = current.done;
  let shownAt = -Infinity;
  let fresh: IndexedResult[] = [];

  const flush = () => {
    const batch = fresh;
    fresh = [];
    if (batch.length > 0) save(record.id, () => storeOutcomes(record.id, batch));
  };
  const timer = setInterval(() => {
    flush();
    const now = performance.now();
    const { done, total } = current;
    const seconds = (now - began) / 1000;
    const secondsLeft = done > doneBefore && seconds > 1 ? (seconds * (total - done)) / (done - doneBefore) : undefined;
    const { trials, failures } = useStudy.getState();
    const isDue = done > trials.length + failures.length && now - shownAt > showingInterval(done);
    if (isDue) shownAt = now;
    useStudy.setState({ done, secondsLeft, ...(isDue && snapshot(current)) });
  }, TICK_MILLISECONDS);
  const end = () => {
    if (controller.signal.aborted) return;
    controller.abort();
    clearInterval(timer);
    stop = undefined;
    flush();
    useStudy.setState({ ...snapshot(current), running: false });
  };

  stop = end;
  useStudy.setState({ running: true, secondsLeft: undefined });
  current
    .work(controller.signal, (outcomes) => fresh.push(...outcomes))
    .catch((error) => {
      if (!controller.signal.aborted) notify({ tone: 'error', title: 'The study was paused', text: messageOf(error) });
    })
    .finally(end);
}

export function addBounds(lists: readonly BoundsList[]): void {
  const { record: before } = useStudy.getState();
  if (!before) return;
  const record = { ...before, lists: mergeLists(before.lists, lists) };
  useStudy.setState({ record });
  save(record.id, () => storeLists(record));
}

export function setImports(imports: readonly ImportedMethod[]): void {
  const { record: before } = useStudy.getState();
  if (!before) return;
  const record = { ...before, imports };
  useStudy.setState({ record });
  save(record.id, () => storeImports(record));
}
