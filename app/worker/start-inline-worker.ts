// biome-ignore lint/plugin: this imports the worker's bundle as text, and none of its modules.
import InlineWorker from '../core.worker?worker&inline';

/** Starts a worker from code inside the page, for the single file. */
export const startWorker = (name: string) => new InlineWorker({ name });
