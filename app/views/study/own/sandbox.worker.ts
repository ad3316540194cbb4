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
/** Reading the clock takes a tenth as long as a pass on a small project. */
const QUICK_PASSES_PER_READING = 8;

const { name, lines, load } = embeddedModule;
const url = location.href;
const reply: (message: Reply) => void = postMessage.bind(self);

async function loadMethod(): Promise<Method> {
  const module = await load().catch((error) => {
    throw failureOf(name, error, url, lines);
  });
  return ownMethod(module, name, { url, lastLine: lines });
}

/** Returns what to call after each pass. It never ends the search. */
function signsOfLife(id: number): () => boolean {
  let lastSign = performance.now();
  let lastReading = lastSign;
  let passesToSkip = 0;
  return () => {
    if (passesToSkip-- > 0) return false;
    const now = performance.now();
    passesToSkip = now - lastReading < 1 ? QUICK_PASSES_PER_READING : 0;
    lastReading = now;
    if (now - lastSign > SIGN_OF_LIFE_MILLISECONDS) {
      lastSign = now;
      reply({ id });
    }
    return false;
  };
}

function answer(method: Method, { id, trial }: Request): Reply['answer'] {
  if (!trial) return { parameters: parametersOf(method) };
  const { search, iterations } = openSearch(projectOf(trial.source), method, trial.options);
  search.checkpoint = signsOfLife(id);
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
