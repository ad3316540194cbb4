import { Prose } from '@app/charts/prose/Prose';
import { usePresent } from '@app/project/present';
import type { TreeReport } from '@core/search/branch-and-bound/tree-log';
import type { ExactReport } from '@core/search/exact/exact';
import clsx from 'clsx';
import { explainGap } from '../gap/explain-gap';
import { GapChart } from '../gap/GapChart';
import { GapScale } from '../gap/GapScale';
import type { MechanismProps } from '../mechanism';
import { Tree } from '../tree/Tree';
import { explainParts } from './explain-parts';

/** With an `opening`, `exact` is the branch and bound alone, and reports its tree. */
export function ExactMechanism({ report, ...props }: MechanismProps<ExactReport | TreeReport>) {
  const { project, snapshot } = props;
  const presenting = usePresent((state) => state.presenting);
  if (report?.kind === 'tree') return <Tree {...props} report={report} />;
  const gap = snapshot && snapshot.solution.makespan < Infinity ? snapshot : undefined;
  const reports = snapshot?.finished ? [] : ((snapshot?.reports ?? [report]) as (ExactReport | undefined)[]);
  return (
    <div className="flex flex-col gap-2 desk:h-full presenting:h-full presenting:gap-1">
      <p className="min-h-12 shrink-0 leading-6">
        {gap && <Prose project={project} sentence={explainGap(project, gap.solution)} />}
      </p>
      <div className="flex min-h-24 flex-1 flex-col justify-center">
        {gap && <GapScale project={project} gap={gap} className={clsx(!presenting && 'desk:max-h-36 desk:flex-1')} />}
        {gap && presenting && <GapChart project={project} gap={gap} className="min-h-0 flex-1" />}
      </div>
      <ul
        aria-label="Parts of the method"
        className="grid shrink-0 gap-2 text-[13px] desk:grid-cols-2 presenting:grid-cols-2"
      >
        {explainParts(project, gap?.solution, reports).map(({ title, text, working }) => (
          <li
            key={title}
            className={clsx(
              'rounded-lg border px-2.5 py-1.5 text-soft desk:min-h-22 presenting:min-h-22 presenting:py-1',
              working ? 'border-accent bg-tint' : 'border-line',
            )}
          >
            <p className="flex justify-between font-semibold text-ink">
              {title} {working && <span className="font-medium text-accent">at work</span>}
            </p>
            {text}
          </li>
        ))}
      </ul>
    </div>
  );
}
