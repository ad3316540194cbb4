import { type IsolatedWorker, startIsolatedWorker, type WorkerError } from '@app/worker/isolated-worker';
import { InputError, isInputError } from '@core/input-error';
import { isAllowed } from './consent';
import type { OwnModule, Request } from './messages';
import { moduleAsFunction } from './module-script';
import runtime from './sandbox.worker?script-text';

/** A method that makes no schedule for this long, on top of its time budget, is taken to be in an endless loop. */
const MAX_SILENT_SECONDS = 10;

const lineCount = (code: string) => code.split(/\r\n|[\n\r\u2028\u2029]/).length;

function scriptOf({ name, code }: OwnModule): string {
  const fields = `name: ${JSON.stringify(name)}, lines: ${lineCount(code)}, load: ${moduleAsFunction(name, code)}`;
  return `const embeddedModule = { ${fields} };\n${runtime}`;
}

/** A user's module in an isolated worker. It takes one request at a time. Its answers are not to be trusted. */
export class Sandbox {
  private worker?: IsolatedWorker;
  private requests = 0;
  private onReply?: (reply: unknown) => void;
  private onError?: (error: WorkerError) => void;

  constructor(private readonly module: OwnModule) {
    if (!isAllowed(module)) throw new InputError(`${module.name} runs only after you have seen it and pressed Run.`);
  }

  /** Any fault of the module is an answer too. An abort ends the worker and rejects. */
  async ask(signal: AbortSignal, trial?: Request['trial']): Promise<unknown> {
    signal.throwIfAborted();
    try {
      this.worker ??= startIsolatedWorker(
        scriptOf(this.module),
        (reply) => this.onReply?.(reply),
        (error) => this.onError?.(error),
      );
      const request = { id: this.requests++, trial };
      this.worker.post(request);
      return await this.answerTo(request, signal);
    } catch (error) {
      this.end();
      if (isInputError(error)) return { failure: error.message };
      throw error;
    }
  }

  /** The next request starts a new worker. */
  end(): void {
    this.worker?.end();
    this.worker = undefined;
  }

  private answerTo({ id, trial }: Request, signal: AbortSignal): Promise<unknown> {
    const { name, code } = this.module;
    const limit = MAX_SILENT_SECONDS + Math.ceil(trial?.options.seconds ?? 0);
    let timer: ReturnType<typeof setInterval>;
    let abort: () => void;
    const promise = new Promise((resolve, reject) => {
      // Counts ticks and does not read the clock, so that a computer that has slept stops no method.
      let silentSeconds = 0;
      timer = setInterval(() => {
        if (++silentSeconds < limit) return;
        reject(new InputError(`${name}: It made no schedule for ${limit} seconds and was stopped. Is a loop endless?`));
      }, 1000);
      abort = () => reject(signal.reason);
      signal.addEventListener('abort', abort);
      this.onReply = (reply) => {
        const { id: repliedTo, answer } = Object(reply);
        if (repliedTo !== id) return;
        silentSeconds = 0;
        if (answer !== undefined) resolve(answer);
      };
      this.onError = ({ message = 'This browser did not start its worker.', line }) => {
        const place = line && line <= lineCount(code) ? `, line ${line}` : '';
        reject(new InputError(`${name}${place}: ${message.replace(/^Uncaught /, '')}`));
      };
    });
    return promise.finally(() => {
      clearInterval(timer);
      signal.removeEventListener('abort', abort);
    });
  }
}
