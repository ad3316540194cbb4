import { callbackUntil } from '@app/worker/callback';
import { CORES, inWorker } from '@app/worker/client';
import { messageOf } from '@core/input-error';
import type { Project } from '@core/project/model';
import { BATCH_SIZE, type Batch, type BatchRange, batchRanges } from '@core/risk/batches';
import type { RiskSettings } from '@core/risk/settings';
import { type RiskSummary, Tally } from '@core/risk/tally';
import { create } from 'zustand';
import type { RiskModel } from './simulate';

export interface RunState {
  readonly model?: RiskModel;
  /** Of the replications finished so far. It is missing before the first. */
  readonly summary?: RiskSummary;
  readonly error?: string;
  /** While it is set, the model and the summary may still be those of earlier settings. */
  readonly busy: boolean;
  /** How many replications of the current settings are finished. */
  readonly done: number;
}

export const useRiskRun = create<RunState>(() => ({ busy: true, done: 0 }));

const REPORT_MILLISECONDS = 80;
/** A summary sorts all makespans, so a long run reports less often: at most this share of the time. */
const REPORT_SHARE = 0.1;

/** The replications of one project under one set of settings. They are made in order, over the pool of workers. */
class Run {
  private model?: RiskModel;
  private summary?: RiskSummary;
  private tally = new Tally();
  private wanted = 0;
  /** The replications below this one are finished, or with a worker. */
  private handedOut = 0;
  private workers = 0;
  private nextReport = 0;
  private controller = new AbortController();

  constructor(
    readonly project: Project,
    readonly settings: RiskSettings,
  ) {}

  async reach(wanted: number): Promise<void> {
    if (wanted < this.handedOut) this.pause();
    if (wanted < this.tally.count) [this.tally, this.handedOut] = [new Tally(), 0];
    this.wanted = wanted;
    const { project, settings } = this;
    const { signal } = this.controller;
    useRiskRun.setState({ busy: true, done: this.tally.count });
    try {
      const model = this.model ?? { ...(await inWorker(signal, (api) => api.riskModel(project, settings))), project };
      this.model ??= model;
      // The results of other settings stay on screen until the first batch, so that the view does not blink.
      if (this.tally.count > 0 || this.wanted === 0 || useRiskRun.getState().model?.project !== project) this.report();
      const batches = Math.ceil((this.wanted - this.handedOut) / BATCH_SIZE);
      const length = Math.min(batches, CORES - this.workers);
      await Promise.all(Array.from({ length }, () => this.work(signal)));
    } catch (error) {
      if (signal.aborted) return;
      this.pause();
      useRiskRun.setState({ model: undefined, summary: undefined, error: messageOf(error), busy: false });
    }
  }

  /** Ends the work in hand, and returns how many replications are kept. */
  pause(): number {
    this.controller.abort();
    this.controller = new AbortController();
    this.tally.dropEarly();
    this.handedOut = this.tally.count;
    this.workers = 0;
    return this.tally.count;
  }

  private work(signal: AbortSignal): Promise<void> {
    this.workers++;
    // A worker that replaces a crashed one hands in nothing, and gets the same range again.
    let range: BatchRange | undefined;
    const exchange = (batch?: Batch) => {
      if (signal.aborted) return undefined;
      if (batch) this.add(batch);
      if (batch || !range) [range] = batchRanges(this.handedOut, Math.min(this.wanted, this.handedOut + BATCH_SIZE));
      if (range) this.handedOut = Math.max(this.handedOut, range.first + range.count);
      else this.workers--;
      return range;
    };
    const finished = new AbortController();
    const lifetime = AbortSignal.any([signal, finished.signal]);
    return inWorker(signal, (api) =>
      api.riskBatches(this.project, this.settings, callbackUntil(lifetime, exchange)),
    ).finally(() => finished.abort());
  }

  private add(batch: Batch): void {
    this.tally.add(batch);
    const { count } = this.tally;
    if (count === this.wanted || (count > 0 && performance.now() >= this.nextReport)) this.report();
  }

  private report(): void {
    const began = performance.now();
    const { count } = this.tally;
    if (this.summary?.replications !== count) this.summary = count > 0 ? this.tally.summary() : undefined;
    useRiskRun.setState({
      model: this.model,
      summary: this.summary,
      error: undefined,
      busy: count < this.wanted,
      done: count,
    });
    this.nextReport = performance.now() + Math.max(REPORT_MILLISECONDS, (performance.now() - began) / REPORT_SHARE);
  }
}

let run: Run | undefined;

/** Makes the replications that are missing. Those already made are kept while the project and settings stay. */
export function simulate(project: Project, settings: RiskSettings, replications: number): Promise<void> {
  if (run?.project !== project || JSON.stringify(run.settings) !== JSON.stringify(settings)) {
    run?.pause();
    run = new Run(project, settings);
  }
  return run.reach(replications);
}

/** Returns how many replications are finished. */
export const pauseSimulation = () => run?.pause() ?? 0;
