import { chips, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { BranchOutcome } from '@core/search/exact/branch-and-bound';
import type { LoggedBranch, TreeReport } from '@core/search/exact/tree-log';
import { formatNumber } from '@core/text';

export const OUTCOMES: Readonly<Record<BranchOutcome, { readonly title: string; readonly look: string }>> = {
  opened: { title: 'Opened', look: 'border-edge bg-panel text-soft' },
  schedule: { title: 'Schedule', look: 'border-good bg-good-tint text-good' },
  'critical path': { title: 'Critical path', look: 'border-warn bg-warn-tint text-warn' },
  workload: { title: 'Workload', look: 'border-warn bg-warn-tint text-warn' },
  'one at a time': { title: 'One at a time', look: 'border-warn bg-warn-tint text-warn' },
  'left shift': { title: 'Left shift', look: 'border-dashed border-accent bg-tint text-accent' },
  cutset: { title: 'Cutset', look: 'border-dashed border-accent bg-tint text-accent' },
};

function verdict({ outcome, bound = 0, target }: LoggedBranch): Sentence {
  const value = strong(formatNumber(bound));
  const tooLong = say`cannot end before ${value}, which does not beat ${formatNumber(target)}`;
  switch (outcome) {
    case 'opened':
      return say`Its lower bound of ${value} is below ${formatNumber(target)}, so the search goes deeper.`;
    case 'schedule':
      return say`That completes a schedule of ${value}, shorter than ${formatNumber(target)}.`;
    case 'critical path':
      return say`It is cut: the longest remaining path ${tooLong}.`;
    case 'workload':
      return say`It is cut: the work left for one resource ${tooLong}.`;
    case 'one at a time':
      return say`It is cut: the remaining activities that must go one at a time ${tooLong}.`;
    case 'left shift':
      return say`It is cut: the delay leaves room into which another activity could shift left, and an earlier branch has covered that.`;
    case 'cutset':
      return say`It is cut: a branch that is fully searched got at least as far, no later.`;
  }
}

export function explainBranch(branch: LoggedBranch): Sentence {
  const { time, running, delayed } = branch;
  const delay = delayed.length > 0 ? say`delays ${chips(delayed, 4)}` : say`delays nothing`;
  return paragraph(
    say`At time ${formatNumber(time)}, this branch runs ${chips(running, 4)}, and ${delay}.`,
    verdict(branch),
  );
}

export function explainRoot({ opening, rootBound, proven }: TreeReport): Sentence {
  const start = say`The first schedule takes ${strong(formatNumber(opening))}, and the lower bound at the root is ${strong(formatNumber(rootBound))}.`;
  return proven
    ? say`${start} They meet, so it is optimal, and no branch is needed.`
    : say`${start} The tree looks for anything shorter than ${formatNumber(opening)}.`;
}
