import { Explanation, Prose } from '@app/charts/prose/Prose';
import type { ZoomLink } from '@app/charts/zoom/use-zoom';
import { ALL_DECISIONS } from '@app/explain/pass/open-in-view';
import { PlaybackControls } from '@app/explain/pass/PlaybackControls';
import { usePresent } from '@app/project/present';
import { Button } from '@app/ui/Button';
import { Select } from '@app/ui/Select';
import { maxOf } from '@core/numbers';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import clsx from 'clsx';
import { useMemo, useState } from 'react';
import { CompareTabs } from './CompareTabs';
import { type ComparedRun, firstDifference, useComparedRun } from './compared-run';
import { explainComparison } from './explain-comparison';
import { FindBest } from './FindBest';
import { type Highlight, SideChart } from './SideChart';
import { COMPARE_TABS, type CompareState, fillsSlide, SIDES, useCompare } from './store';
import { useReferenceSchedules } from './use-reference-schedules';
import { VariantTitle } from './VariantTitle';
import { inSharedTicks } from './variants';

export function CompareView({ project: open }: { project: Project }) {
  const { sides, decision: wanted, tab, presentsTab } = useCompare();
  const project = useMemo(() => inSharedTicks(open, sides), [open, sides]);
  const presenting = usePresent((state) => state.presenting);
  const runs = [useComparedRun(project, sides[0]), useComparedRun(project, sides[1])];
  const [left, right] = runs;
  const references = useReferenceSchedules(left.plan.project, right.plan.project);
  const [zoomLink] = useState<ZoomLink>(() => new Set());
  const [highlighted, setHighlighted] = useState<{ of: ComparedRun; highlight?: Highlight }>();

  const total = project.activities.length;
  const decision = Math.min(wanted, total);
  const differsAt = firstDifference(left, right);
  const seek = (step: number) => useCompare.setState({ decision: step >= total ? ALL_DECISIONS : step });
  const showsTab = !presenting || presentsTab;
  const highlights = runs.map((run) =>
    showsTab && tab === 'analysis' && decision === total && highlighted?.of === run ? highlighted.highlight : undefined,
  );
  const minHorizon = maxOf(
    SIDES,
    (index) => references[index].optimum.solution?.makespan ?? criticalPath(runs[index].plan.project).length,
  );
  const varied = sides.some(({ changes }) => changes?.length);
  const failed = runs.some(({ error }) => error);

  return (
    <>
      <div className="toolbar">
        {presenting ? (
          <PresentedPart />
        ) : (
          <>
            <Button disabled={differsAt === undefined} onClick={() => differsAt && seek(differsAt)}>
              Jump to first difference
            </Button>
            <FindBest project={right.plan.project} disabled={right.error !== undefined} />
          </>
        )}
        <PlaybackControls step={decision} last={total} position={`Decision ${decision} of ${total}`} onStep={seek} />
      </div>
      <div className="flex min-h-0 flex-1 flex-col gap-2 p-2.5 pb-24 desk:pb-2.5 presenting:gap-1.5 presenting:p-1.5">
        {(!presenting || !presentsTab || failed) && (
          <Explanation
            className={clsx('min-h-35 desk:min-h-15.5 desk:py-1.5 presenting:min-h-21.5', failed && 'border-l-bad!')}
          >
            <Prose project={project} sentence={explainComparison(left, right, decision)} />
          </Explanation>
        )}
        {!(presenting && presentsTab && fillsSlide(tab)) && (
          <div
            className={clsx(
              'grid min-h-0 flex-1 grid-cols-1 gap-x-2 desk:grid-cols-2 desk:grid-rows-[auto_minmax(0,1fr)] presenting:grid-cols-2 presenting:grid-rows-[auto_minmax(0,1fr)]',
              varied && '-mt-1.5',
            )}
          >
            {SIDES.map((index) => (
              <div
                key={index}
                className="row-span-2 grid min-w-0 grid-cols-1 grid-rows-subgrid not-desk:last:pt-2 presenting:pt-0"
              >
                <div>{varied && <VariantTitle project={project} index={index} />}</div>
                <SideChart
                  {...{ project, index, decision, minHorizon, zoomLink }}
                  own={runs[index]}
                  other={runs[1 - index]}
                  references={references[index]}
                  highlight={highlights[index]}
                />
              </div>
            ))}
          </div>
        )}
        {showsTab && (
          <CompareTabs
            {...{ project, runs, references, highlights }}
            onHighlight={(of, highlight) => setHighlighted({ of, highlight })}
          />
        )}
      </div>
    </>
  );
}

/** Present has room for one idea: the two schedules, or one of the tabs. */
function PresentedPart() {
  const part = useCompare(({ tab, presentsTab }) => (presentsTab ? tab : ''));
  const show = (tab: string) =>
    useCompare.setState(tab ? { presentsTab: true, tab: tab as CompareState['tab'] } : { presentsTab: false });
  return (
    <Select label="Show" className="shrink-0" value={part} onChange={show}>
      <option value="">Schedules</option>
      {Object.entries(COMPARE_TABS).map(([tab, title]) => (
        <option key={tab} value={tab}>
          {title}
        </option>
      ))}
    </Select>
  );
}
