import { recordSearch } from '@app/explain/search/run/known-optimum';
import { historyCapacity, RunHistory } from '@app/explain/search/run/run-history';
import { RunSeeker } from '@app/explain/search/run/run-seeker';
import { BEST_SECONDS, SLICE_MILLISECONDS, withSearchPool } from '@app/explain/search/run/search-pool';
import type { Snapshot } from '@app/explain/search/run/search-session';
import { useProjectStore } from '@app/project/store';
import { notify } from '@app/ui/notices';
import { CORES } from '@app/worker/client';
import { messageOf } from '@core/input-error';
import type { Project } from '@core/project/model';
import { findMethod } from '@core/search/registry';
import { dividesWork, usefulThreads } from '@core/search/threads';
import { create } from 'zustand';
import { keyOf, resolveSettings } from './resolve-settings';
import { changeSettings, type SearchSettings, useSearchSettings } from './store';

export const PACES = { slow: 'Slowly', rising: 'Speeding up', full: 'Full speed' } as const;
export type Pace = keyof typeof PACES;

export interface SearchRun {
  /** Identifies the run by its settings. */
  readonly key: string;
  readonly settings: SearchSettings;
  /** Picks its colour and dashes. */
  readonly series: number;
  readonly history: RunHistory;
  /** The run at its cursor. */
  readonly snapshot?: Snapshot;
  /** Whether the cursor has left the first iteration, or there is no other. */
  readonly advanced?: boolean;
  /** Set for a run under a time budget that was left unfinished. It cannot be replayed, so it ends there. */
  readonly stopped?: boolean;
}

interface RunnerState {
  readonly runs: readonly SearchRun[];
  /** The key of the run on show, which is the one that has a worker. */
  readonly live?: string;
  /** The pace at which the cursor moves by itself, if it does. */
  readonly playing?: Pace;
  /** The pace of the Play button. */
  readonly pace: Pace;
}

const MAX_RUNS = 6;
const MAX_BATCH = 1e6;

export const useRunner = create<RunnerState>(() => ({ runs: [], pace: 'rising' }));

/** The run's last iteration, once that is known. */
export const lengthOf = ({ history, stopped }: SearchRun) => (stopped ? history.furthest?.iterations : history.length);

const wantedSettings = () => resolveSettings(useSearchSettings.getState()).settings;
const cursor = () => useSearchSettings.getState().iteration;

let release = () => {};
let wake = () => {};

/** Moves the cursor. Infinity runs to the end at full speed. */
export function seek(iteration: number): void {
  useRunner.setState({ playing: iteration === Infinity ? 'full' : undefined });
  if (iteration < Infinity) useSearchSettings.setState({ iteration });
  wake();
}

export function togglePlay(): void {
  const { runs, live, playing, pace } = useRunner.getState();
  const run = runs.find(({ key }) => key === live);
  if (playing) {
    seek(run?.snapshot?.iterations ?? 1);
    return;
  }
  if (run && cursor() === lengthOf(run)) useSearchSettings.setState({ iteration: 1 });
  useRunner.setState({ playing: pace });
  wake();
}

export function setPace(pace: Pace): void {
  useRunner.setState(({ playing }) => ({ pace, playing: playing && pace }));
  wake();
}

export function findBest(project: Project): void {
  changeSettings({ method: 'best', parameters: {}, budget: BEST_SECONDS, unit: 'seconds', justify: false });
  forget(keyOf(wantedSettings()));
  openRun(project);
  seek(Infinity);
}

/** Removes a run from the list. The run on show starts afresh. */
export function forget(key: string): void {
  if (useRunner.getState().live === key) {
    closeRun();
    useSearchSettings.setState({ iteration: 1 });
  }
  useRunner.setState(({ runs }) => ({ runs: runs.filter((other) => other.key !== key) }));
}

function update(key: string | undefined, change: Partial<SearchRun>): void {
  useRunner.setState(({ runs }) => ({ runs: runs.map((run) => (run.key === key ? { ...run, ...change } : run)) }));
}

function closeRun(): void {
  release();
  const { runs, live } = useRunner.getState();
  if (runs.find(({ key }) => key === live)?.settings.unit === 'seconds') update(live, { stopped: true });
  useRunner.setState({ live: undefined, playing: undefined });
}

/** Gives a worker to the run of the current settings, unless it has one. */
export function openRun(project: Project): void {
  const settings = wantedSettings();
  const key = keyOf(settings);
  if (useRunner.getState().live === key) return;
  // Every change of a setting opens a run, so only those that were taken further stay in the list.
  const kept = useRunner.getState().runs.filter(({ advanced }) => advanced);
  const known = kept.find((other) => other.key === key);
  const others = kept.slice(1 - MAX_RUNS);
  let series = 0;
  while (others.some((other) => other.series === series)) series++;
  const run = known ?? { key, settings, series, history: new RunHistory(historyCapacity(project.activities.length)) };
  useRunner.setState({ runs: known ? kept : [...others, run], live: key });

  const controller = new AbortController();
  const { signal } = controller;
  const session: Session = { closed: false, working: false };
  release = () => {
    session.closed = true;
    // An idle worker goes back to the pool, so that the next run need not wait for a new one.
    if (session.working) controller.abort();
    wake();
  };
  const { method, parameters, budget, unit, seed, justify } = settings;
  const options = { parameters, [unit]: budget, seed, justify };
  const threads = usefulThreads(findMethod(method), options, CORES);
  const shares = dividesWork(findMethod(method), parameters);
  withSearchPool(signal, { project, method, options, threads, shares }, (advance) => {
    const seeker = new RunSeeker(run.history, (...request) => {
      session.working = true;
      return advance(...request).finally(() => {
        session.working = false;
      });
    });
    return followCursor(project, run, seeker, session);
  }).catch((error: unknown) => {
    if (session.closed) return;
    useRunner.setState({ playing: undefined });
    notify({ tone: 'error', title: 'The search stopped', text: messageOf(error) });
  });
}

interface Session {
  closed: boolean;
  working: boolean;
}

/** Shows the iteration at the cursor, and moves the cursor while the run plays. */
async function followCursor(project: Project, run: SearchRun, seeker: RunSeeker, session: Session): Promise<void> {
  const { history } = run;
  const replayable = run.settings.unit === 'schedules';
  let shown = run.snapshot;
  let measured = !replayable;
  let tick = 0;
  const record = recordSearch(project);
  const show = (snapshot: Snapshot) => {
    record(snapshot);
    shown = snapshot;
    update(run.key, snapshot.iterations > 1 || snapshot.finished ? { snapshot, advanced: true } : { snapshot });
  };
  const moveTo = (iteration: number) => iteration !== cursor() && useSearchSettings.setState({ iteration });
  const find = (wanted: number) => {
    const target = Math.min(wanted, lengthOf(run) ?? Infinity);
    return replayable ? history.at(target) : history.towards(target, shown?.iterations ?? 0);
  };
  while (!session.closed) {
    const { playing } = useRunner.getState();
    // The first iteration is always taken alone, so that First step can return to it.
    const target = !history.furthest ? 1 : playing === 'full' ? Infinity : cursor();
    const found = find(target);
    if (!found) {
      await seeker.approach(Math.min(target, history.length ?? Infinity));
      // A long way forward is shown as it goes. A replay is not, because the picture would jump back first.
      const reached = history.at(seeker.iteration);
      if (session.closed || !reached || reached.iterations <= (shown?.iterations ?? 0)) continue;
      if (useRunner.getState().playing === 'full') moveTo(reached.iterations);
      if (reached.iterations <= cursor()) show(reached);
      continue;
    }
    if (found !== shown) show(found);
    moveTo(found.iterations);
    if (!measured) {
      measured = true;
      await seeker.measure();
      update(run.key, {});
    } else if (playing && found.iterations !== lengthOf(run)) {
      const { iterations, milliseconds } = nextBatch(playing, tick++);
      await sleep(milliseconds);
      const undisturbed = !session.closed && useRunner.getState().playing && cursor() === found.iterations;
      if (undisturbed) moveTo(found.iterations + iterations);
    } else {
      tick = 0;
      if (playing) useRunner.setState({ playing: undefined });
      await sleep(Infinity);
    }
  }
}

/** How long to show an iteration, and how many to take after it. */
function nextBatch(pace: Pace, tick: number): { iterations: number; milliseconds: number } {
  if (pace === 'slow') return { iterations: 1, milliseconds: tick === 0 ? 300 : 1500 };
  // Starts slowly enough to follow single iterations, then speeds up exponentially.
  return {
    iterations: Math.min(MAX_BATCH, Math.ceil(1.3 ** (tick - 10))),
    milliseconds: Math.max(SLICE_MILLISECONDS, 600 * 0.87 ** tick),
  };
}

/** Waits, but ends early when the user moves the cursor. */
function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    wake = resolve;
    if (milliseconds < Infinity) setTimeout(resolve, milliseconds);
  });
}

useSearchSettings.subscribe(() => {
  const { live } = useRunner.getState();
  if (live && live !== keyOf(wantedSettings())) closeRun();
  else wake();
});

useProjectStore.subscribe(({ project }, before) => {
  if (project === before.project) return;
  closeRun();
  useRunner.setState({ runs: [] });
});
