import { Worker } from 'node:worker_threads';
import { InputError, messageOf } from '@core/input-error';
import { plural } from '@core/text';
import type { InstanceFile, InstanceOrSkipped } from './instance-facts';
import type { Outcome, Runner } from './runner';
import type { Run } from './runs';
import type { BenchMethod } from './setup';

const WORKER_FILE = 'bench-worker.js';
const LOADING_SECONDS = 30;
const LONGEST_TIMER = 2 ** 31 - 1;

/** When a module is ended. It is well past the budget, so that a busy machine is not taken for an endless loop. */
const patienceFor = (seconds: number) => 2 * seconds + 2;

export type Request = { prepare: BenchMethod } | { open: InstanceFile } | { run: Run };
export type Reply = { value: unknown } | { refusal: string };

/** The worker ended before it replied. */
class Lost extends Error {}
class Overdue extends Lost {}

/** One worker, from its start to its end. */
class Life {
  readonly prepared = new Set<string>();
  instance?: InstanceFile;
  hasRun = false;
  private readonly worker = new Worker(new URL(WORKER_FILE, import.meta.url), { stdout: true });
  private lost?: Lost;
  private pending?: { resolve(reply: Reply): void; reject(error: Lost): void };

  constructor() {
    const lose = (cause: string) => {
      this.lost ??= new Lost(cause);
      this.pending?.reject(this.lost);
    };
    // What a module prints must not get into the CSV or the JSON.
    this.worker.stdout.on('data', (chunk) => process.stderr.write(chunk));
    this.worker
      .on('message', (reply: Reply) => this.pending?.resolve(reply))
      .on('error', (error) => lose(`It crashed its thread: ${messageOf(error)}`))
      .on('exit', (code) => lose(`It ended its thread, with exit code ${code}.`));
  }

  async ask<Value>(request: Request, seconds = Infinity): Promise<Value> {
    if (this.lost) throw this.lost;
    let timer: NodeJS.Timeout | undefined;
    const reply = await new Promise<Reply>((resolve, reject) => {
      this.pending = { resolve, reject };
      const giveUp = () => reject(new Overdue(`It was stopped after ${plural(seconds, 'second')} without an end.`));
      if (1000 * seconds <= LONGEST_TIMER) timer = setTimeout(giveUp, 1000 * seconds);
      this.worker.postMessage(request);
    }).finally(() => clearTimeout(timer));
    if ('refusal' in reply) throw new InputError(reply.refusal);
    return reply.value as Value;
  }

  async end(): Promise<void> {
    await this.worker.terminate();
  }
}

/** Runs on a worker thread, and starts another when a user's module hangs or ends it. */
export class Thread implements Runner {
  private life = new Life();
  private instance?: InstanceFile;
  private isClosed = false;

  /** Loads a module. Throws an InputError if it cannot run. */
  async prepare(method: BenchMethod): Promise<void> {
    await this.load(method).catch((error) => {
      throw error instanceof Lost ? new InputError(`${method.method}: It cannot be loaded. ${error.message}`) : error;
    });
  }

  async open(instance: InstanceFile): Promise<InstanceOrSkipped> {
    // Copy the bytes: posting a view would clone its whole buffer, which may be an archive.
    this.instance = { ...instance, bytes: new Uint8Array(instance.bytes) };
    const { life } = this;
    try {
      life.instance = this.instance;
      return await life.ask({ open: this.instance });
    } catch (error) {
      if (!life.hasRun) throw error;
      await this.restartAfter(error);
      return this.open(instance);
    }
  }

  async run(run: Run): Promise<Outcome> {
    const { life, instance } = this;
    if (!instance) throw new Error('No instance is open.');
    const { method, budget } = run;
    const isOwn = method.checksum !== undefined;
    try {
      if (life.instance !== instance) await this.open(instance);
      if (isOwn) await this.load(method);
      const outcome = await life.ask<Outcome>({ run }, isOwn ? patienceFor(budget.seconds ?? Infinity) : Infinity);
      life.hasRun = true;
      return outcome;
    } catch (error) {
      await this.restartAfter(error);
      // A timer or a leak of an earlier run may have ended the worker, so only a new worker's end is this run's fault.
      if (life.hasRun && !(error instanceof Overdue)) return this.run(run);
      return { message: `${instance.file}: ${method.method}: ${messageOf(error)}` };
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.life.end();
  }

  private async load(method: BenchMethod): Promise<void> {
    if (this.life.prepared.has(method.label)) return;
    await this.life.ask({ prepare: method }, LOADING_SECONDS);
    this.life.prepared.add(method.label);
  }

  private async restartAfter(error: unknown): Promise<void> {
    await this.life.end();
    if (this.isClosed || !(error instanceof Lost)) throw error;
    this.life = new Life();
  }
}
