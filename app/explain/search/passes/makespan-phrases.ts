import { type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';

/** Follows "the makespan". */
export function makespanChange(project: Project, before: number, after: number): Sentence {
  const verb =
    after === before ? 'stays at' : `${after < before ? 'falls' : 'rises'} from ${formatTime(project, before)} to`;
  return say`${verb} ${strong(formatTime(project, after))}`;
}

/** How a makespan compares with the best one before it. */
export const verdictOn = (makespan: number, best: number) =>
  makespan < best ? 'beats' : makespan > best ? 'does not beat' : 'ties with';
