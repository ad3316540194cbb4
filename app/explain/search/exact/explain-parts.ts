import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import type { ExactReport, Part } from '@core/search/exact/exact';
import type { Gap } from '../gap/gap';

const SIDES = {
  below: {
    title: 'Raising the bound',
    about:
      'Clause learning sets a deadline, and learns from each dead end. If no schedule meets it, the bound moves past it.',
  },
  above: {
    title: 'Shortening the schedule',
    about: 'The genetic algorithm of Best breeds schedules. Each shorter one lowers the best makespan.',
  },
};

type Explain = (report: ExactReport, solution: Gap['solution'], project: Project) => string;

const explainDeadline: Explain = ({ deadline }, { lowerBound, makespan }, project) => {
  if (deadline === undefined) return SIDES.below.about;
  const time = formatTime(project, deadline);
  if (deadline < lowerBound) return `It is proven that no schedule ends by ${time}, so the bound has moved past it.`;
  if (deadline >= makespan) return `Clause learning asked for a schedule that ends by ${time}. There is one.`;
  return `Clause learning asks whether any schedule ends by ${time}, and learns from each dead end. If none does, the bound moves past ${time}.`;
};

/** The side on which each part works, and what it does. Where threads run several parts of a side, the first is told. */
const PARTS: Record<Part, { readonly side: keyof typeof SIDES; readonly explain: Explain }> = {
  raising: { side: 'below', explain: explainDeadline },
  closing: { side: 'below', explain: explainDeadline },
  relaxing: {
    side: 'below',
    explain: () =>
      'A linear program finds how short the project would be if activities could be interrupted. No real schedule is shorter.',
  },
  tree: {
    side: 'below',
    explain: () => 'The branch and bound takes a turn. If its tree runs out, the best schedule is optimal.',
  },
  improving: { side: 'above', explain: () => SIDES.above.about },
};

/** What works on each side of the gap. `reports` has the last report of each thread, and is empty after the search. */
export function explainParts(
  project: Project,
  solution: Gap['solution'] | undefined,
  reports: readonly (ExactReport | undefined)[],
) {
  const running = Object.keys(PARTS).flatMap((part) => reports.find((report) => report?.part === part) ?? []);
  return Object.entries(SIDES).map(([side, { title, about }]) => {
    const report = running.find(({ part }) => PARTS[part].side === side);
    const text = report && solution ? PARTS[report.part].explain(report, solution, project) : about;
    return { title, text, working: report !== undefined };
  });
}
