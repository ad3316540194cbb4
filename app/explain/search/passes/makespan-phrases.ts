import { type Sentence, say, strong } from '@app/charts/prose/sentence';
import { formatNumber } from '@core/text';

/** Follows "the makespan". */
export function makespanChange(before: number, after: number): Sentence {
  const verb = after === before ? 'stays at' : `${after < before ? 'falls' : 'rises'} from ${formatNumber(before)} to`;
  return say`${verb} ${strong(formatNumber(after))}`;
}

/** How a makespan compares with the best one before it. */
export const verdictOn = (makespan: number, best: number) =>
  makespan < best ? 'beats' : makespan > best ? 'does not beat' : 'ties with';
