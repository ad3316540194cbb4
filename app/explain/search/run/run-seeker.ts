import type { Advance } from './advance-together';
import type { RunHistory } from './run-history';
import { SLICE_MILLISECONDS } from './search-pool';

/** How long a run may go ahead unseen, to find its length. */
const MEASURE_MILLISECONDS = 250;

/**
 * Fills a run's history from a search that only goes forward. An earlier iteration is reached by running the search
 * again from its seed, which gives the same run under a budget of schedules.
 */
export class RunSeeker {
  /** The iterations that the search has taken. */
  private position = 0;
  private replayTarget?: number;

  constructor(
    private readonly history: RunHistory,
    private readonly advance: Advance,
  ) {}

  /** Works towards `target` for one slice of time. Call it until the history has that iteration, or has ended. */
  async approach(target: number): Promise<void> {
    const fromStart = target <= this.position;
    if (fromStart) {
      this.position = 0;
      this.replayTarget = target;
    }
    // A replay takes its last iterations one by one, so that the next few steps back need no replay.
    const lookback = target === this.replayTarget ? Math.floor(this.history.capacity / 8) : 0;
    await this.take(Math.max(1, target - lookback - this.position), SLICE_MILLISECONDS, fromStart);
  }

  /** Runs ahead for a moment, which finds the length of a short run. Skipped where iterations are slow. */
  async measure(): Promise<void> {
    const { furthest } = this.history;
    if (!furthest || furthest.finished || this.position !== furthest.iterations) return;
    const milliseconds = (1000 * furthest.solution.seconds) / furthest.iterations;
    if (milliseconds < MEASURE_MILLISECONDS / 4) await this.take(Infinity, MEASURE_MILLISECONDS);
  }

  get iteration(): number {
    return this.position;
  }

  private async take(iterations: number, milliseconds: number, fromStart = false): Promise<void> {
    const snapshot = await this.advance(iterations, milliseconds, fromStart);
    this.position = snapshot.iterations;
    this.history.add(snapshot);
  }
}
