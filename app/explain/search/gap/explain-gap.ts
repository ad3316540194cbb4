import { type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { formatNumber } from '@core/text';
import type { Gap } from './gap';

/** What the two sides of the gap say about the optimum. */
export function explainGap(project: Project, { makespan, lowerBound }: Gap['solution']): Sentence {
  const time = (ticks: number) => strong(formatTime(project, ticks));
  if (makespan === lowerBound)
    return say`A schedule takes ${time(makespan)}, and it is proven that none is shorter. The gap has closed: ${time(makespan)} is the optimum.`;
  // Rounded up, so that "at most" stays true.
  const percent = Math.ceil((1000 * (makespan - lowerBound)) / lowerBound) / 10;
  const share = lowerBound > 0 ? `: that schedule is at most ${formatNumber(percent)}% above the optimum` : '';
  return say`The best schedule takes ${time(makespan)}, and it is proven that none is shorter than ${time(lowerBound)}. The gap is ${time(makespan - lowerBound)}${share}.`;
}
