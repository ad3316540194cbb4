import { chips, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import type { BranchOutcome } from '@core/search/branch-and-bound/branch-and-bound';
import type { BoundKind } from '@core/search/branch-and-bound/node-bounds';
import type { LoggedBranch, TreeReport } from '@core/search/branch-and-bound/tree-log';

export const OUTCOMES: Readonly<Record<BranchOutcome, { readonly title: string; readonly look: string }>> = {
  opened: { title: 'Opened', look: 'border-edge bg-panel text-soft' },
  schedule: { title: 'Schedule', look: 'border-good bg-good-tint text-good' },
  'critical path': { title: 'Critical path', look: 'border-warn bg-warn-tint text-warn' },
  workload: { title: 'Workload', look: 'border-warn bg-warn-tint text-warn' },
  'one at a time': { title: 'One at a time', look: 'border-warn bg-warn-tint text-warn' },
  'left shift': { title: 'Left shift', look: 'border-dashed border-accent bg-tint text-accent' },
  cutset: { title: 'Cutset', look: 'border-dashed border-accent bg-tint text-accent' },
};

function verdict(project: Project, { outcome, bound = 0, target }: LoggedBranch): Sentence {
  const value = strong(formatTime(project, bound));
  const tooLong = say`cannot end before ${value}, which does not beat ${formatTime(project, target)}`;
  switch (outcome) {
    case 'opened':
      return say`The branch’s lower bound of ${value} is below ${formatTime(project, target)}, so the search goes deeper.`;
    case 'schedule':
      return say`The branch completes a schedule of ${value}, shorter than ${formatTime(project, target)}.`;
    case 'critical path':
      return say`The branch is cut: the longest remaining path ${tooLong}.`;
    case 'workload':
      return say`The branch is cut: given the work left for one resource, the project ${tooLong}.`;
    case 'one at a time':
      return say`The branch is cut: some activities must go one at a time, so the project ${tooLong}.`;
    case 'left shift':
      return say`The branch is cut: the delay leaves room into which another activity could shift left, and an earlier branch has tried that.`;
    case 'cutset':
      return say`The branch is cut: another branch, fully searched, got at least as far and no later.`;
  }
}

export function explainBranch(project: Project, branch: LoggedBranch): Sentence {
  const { time, running, delayed } = branch;
  const delay = delayed.length > 0 ? say`delays ${chips(delayed, 4)}` : say`delays nothing`;
  return paragraph(
    say`At time ${formatTime(project, time)}, this branch runs ${chips(running, 4)}, and ${delay}.`,
    verdict(project, branch),
  );
}

const BOUND_NAMES: Readonly<Record<BoundKind, string>> = {
  'critical path': 'the length of the critical path',
  workload: 'the workload bound, from the work that one resource must do',
  'one at a time': 'the one-at-a-time bound, from activities of which no two can overlap',
};

export function explainRoot(project: Project, { opening, rootBound, rootBoundKind, proven }: TreeReport): Sentence {
  const toBeat = formatTime(project, opening);
  return paragraph(
    say`The schedule to beat has makespan ${strong(toBeat)}. The root’s lower bound is ${strong(formatTime(project, rootBound))}: ${BOUND_NAMES[rootBoundKind]}.`,
    proven
      ? say`The schedule meets the bound, so no branch is needed: ${toBeat} is optimal.`
      : say`The tree looks for anything shorter than ${toBeat}.`,
  );
}
