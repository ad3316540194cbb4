import type { Project } from '@core/project/model';
import type { IterationReport } from '@core/search/method';
import type { BoundRise, Improvement } from '@core/search/search';
import { openSearch, type Solution, type SolveOptions } from '@core/search/solve';
import { proxy } from 'comlink';

export interface Snapshot {
  /** Its makespan is Infinity until there is a first schedule. */
  readonly solution: Solution;
  /** What this search found itself, without what it adopted. */
  readonly improvements: readonly Improvement[];
  readonly boundRises: readonly BoundRise[];
  readonly report?: IterationReport;
  readonly iterations: number;
  readonly progress: number;
  readonly finished: boolean;
  /** Set if the snapshot joins those of several threads. */
  readonly threads?: number;
  /** Then the reports of them all. */
  readonly reports?: readonly (IterationReport | undefined)[];
}

/** A search that runs only while the page calls `advance`. To pause it, the page stops calling. */
export function searchSession(project: Project, method: string, options: SolveOptions) {
  let opened = openSearch(project, method, options);
  let count = 0;
  let pausedSince = performance.now();
  let report: IterationReport | undefined;
  const adopted = new WeakSet<Improvement | BoundRise>();
  const isOwn = (point: Improvement | BoundRise) => !adopted.has(point);
  return proxy({
    /** `shared` is the best that other searches of the project have. */
    advance(maxIterations: number, milliseconds: number, fromStart = false, shared?: Solution): Snapshot {
      if (fromStart) {
        opened = openSearch(project, method, options);
        count = 0;
        pausedSince = performance.now();
      }
      const { search, iterations, solution } = opened;
      search.excludePause(performance.now() - pausedSince);
      if (shared) {
        const { improvements, boundRises } = search;
        const before = [improvements.length, boundRises.length];
        search.adopt(shared);
        for (const point of [...improvements.slice(before[0]), ...boundRises.slice(before[1])]) adopted.add(point);
      }
      const due = performance.now() + milliseconds;
      let describe: (() => IterationReport) | undefined;
      let finished = false;
      for (let taken = 0; taken < maxIterations && (taken === 0 || performance.now() < due); taken++) {
        const next = iterations.next();
        finished = next.done === true;
        if (next.done) break;
        describe = next.value;
        count++;
      }
      pausedSince = performance.now();
      report = describe?.() ?? report;
      return {
        solution: solution(),
        improvements: search.improvements.filter(isOwn),
        boundRises: search.boundRises.filter(isOwn),
        report,
        // A method may end without reporting an iteration.
        iterations: Math.max(1, count),
        progress: search.progress,
        finished,
      };
    },
  });
}
