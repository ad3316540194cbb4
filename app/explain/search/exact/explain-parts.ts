import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import type { ExactReport } from '@core/search/exact/exact';
import type { Gap } from '../gap/gap';

const FROM_BELOW =
  'Clause learning sets a deadline, and learns from each dead end. If no schedule meets it, the bound moves past it.';
const FROM_ABOVE = 'The genetic algorithm of Best breeds schedules. Each shorter one lowers the best makespan.';
const TREE = 'The branch and bound takes a turn. If its tree runs out, the best schedule is optimal.';

/** What works on each side of the gap. `reports` has the last report of each thread, and is empty after the search. */
export function explainParts(
  project: Project,
  solution: Gap['solution'] | undefined,
  reports: readonly (ExactReport | undefined)[],
) {
  const reportOf = (part: ExactReport['part']) => reports.find((report) => report?.part === part);
  const prover = reportOf('raising') ?? reportOf('closing');
  const { lowerBound = 0, makespan = 0 } = solution ?? {};
  const proving = () => {
    if (prover?.deadline === undefined) return reportOf('tree') ? TREE : FROM_BELOW;
    const deadline = formatTime(project, prover.deadline);
    if (prover.deadline < lowerBound)
      return `Clause learning has shown that no schedule ends by ${deadline}, so the bound has moved past it.`;
    if (prover.deadline >= makespan)
      return `Clause learning asked for a schedule that ends by ${deadline}. There is one.`;
    return `Clause learning asks whether any schedule ends by ${deadline}, and learns from each dead end. If none does, the bound moves past ${deadline}.`;
  };
  return [
    { title: 'Raising the bound', text: proving(), working: (prover ?? reportOf('tree')) !== undefined },
    { title: 'Shortening the schedule', text: FROM_ABOVE, working: reportOf('improving') !== undefined },
  ];
}
