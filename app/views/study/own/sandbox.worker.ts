// Runs in the isolated worker, after the user's module in the same script.
import { messageOf } from '@core/input-error';
import { failureOf, ownMethod } from '@core/own-method';
import type { Method } from '@core/search/method';
import { parametersOf } from '@core/search/parameters';
import { openSearch } from '@core/search/solve';
import { projectOf } from '@core/study/run-tasks';
import type { EmbeddedModule, Reply, Request } from './messages';

declare const embeddedModule: EmbeddedModule;

const SIGN_OF_LIFE_MILLISECONDS = 500;

const { name, lines, load } = embeddedModule;
const url = location.href;
const reply: (message: Reply) => void = postMessage.bind(self);

/** Our code shares the user's script. Its frames are dropped, so that a failure names the user's line. */
function withUserFrames(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const isOurs = (frame: string) => Number.parseInt(frame.split(`${url}:`)[1], 10) > lines;
  const frames = String(error.stack).split('\n');
  Reflect.set(error, 'stack', frames.filter((frame) => !isOurs(frame)).join('\n'));
  return error;
}

function supervise(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    throw withUserFrames(error);
  }
}

async function loadMethod(): Promise<Method> {
  const module = await load().catch((error) => {
    throw failureOf(name, withUserFrames(error), url);
  });
  return ownMethod(module, name, { url, supervise });
}

function answer(method: Method, { id, trial }: Request): Reply['answer'] {
  if (!trial) return { parameters: parametersOf(method) };
  const { search, iterations } = openSearch(projectOf(trial.source), method, trial.options);
  let lastSign = performance.now();
  search.checkpoint = () => {
    const now = performance.now();
    if (now - lastSign > SIGN_OF_LIFE_MILLISECONDS) {
      lastSign = now;
      reply({ id });
    }
    return false;
  };
  for (const _ of iterations);
  const { starts, schedules, seconds, improvements } = search;
  return { starts: [...starts], schedules, seconds, improvements };
}

let loading: Promise<Method> | undefined;

addEventListener('message', async ({ data: request }: MessageEvent<Request>) => {
  const { id } = request;
  try {
    loading ??= loadMethod();
    reply({ id, answer: answer(await loading, request) });
  } catch (error) {
    reply({ id, answer: { failure: messageOf(error) } });
  }
});
