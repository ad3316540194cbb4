import { memoize } from '@core/memo';
import { reversed } from '@core/project/reversed';
import type { Frame } from '../frame';
import type { Run } from '../use-run';

const reversedRun = memoize((run: Run): Run => ({ ...run, project: reversed(run.project) }));

/** `frame` with the project that its stage runs on, for panels that read links or work out priority values. */
export const onOwnSide = (frame: Frame): Frame =>
  frame.stage?.fromEnd ? { ...frame, run: reversedRun(frame.run) } : frame;
