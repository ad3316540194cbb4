import { CLASSROOM_SIZE } from '@app/charts/schedule/geometry';
import { DirectionSelect } from '@app/explain/pass/DirectionSelect';
import { ALL_DECISIONS } from '@app/explain/pass/open-in-view';
import { usePresent } from '@app/project/present';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { Segmented } from '@app/ui/Segmented';
import type { Project } from '@core/project/model';
import clsx from 'clsx';
import { lazy, Suspense } from 'react';
import { Analysis } from './Analysis';
import type { ComparedRun } from './compared-run';
import { OptimumStatus } from './OptimumStatus';
import { RuleGrid } from './RuleGrid';
import type { Highlight } from './SideChart';
import { COMPARE_TABS, fillsSlide, SIDE_WORDS, SIDES, useCompare } from './store';
import type { ReferenceSchedules } from './use-reference-schedules';
import { variantOf } from './variants';

const GapTab = lazy(async () => ({ default: (await import('./GapTab')).GapTab }));
const WhyNotShorter = lazy(async () => ({
  default: (await import('@app/explain/search/proof/WhyNotShorter')).WhyNotShorter,
}));
/** A button beside the optimum opens the tab that explains it. */
const { why: WHY, ...LISTED_TABS } = COMPARE_TABS;
const WhatIf = lazy(async () => ({ default: (await import('./WhatIf')).WhatIf }));

interface CompareTabsProps {
  readonly project: Project;
  readonly runs: readonly ComparedRun[];
  readonly references: readonly ReferenceSchedules[];
  readonly highlights: readonly (Highlight | undefined)[];
  readonly onHighlight: (of: ComparedRun, highlight: Highlight | undefined) => void;
}

/** The panel under the two schedules: every rule, the analysis, What if, or the gap. */
export function CompareTabs({ project, runs, references, highlights, onHighlight }: CompareTabsProps) {
  const state = useCompare();
  const { tab, tabSide, sides, decision } = state;
  const presenting = usePresent(({ presenting }) => presenting);
  const differ = runs[0].plan.project !== runs[1].plan.project;
  const { fault } = variantOf(project, sides[tabSide].changes);
  const optimum = references[tabSide].optimum.solution;
  const toggle = (field: 'allRules' | 'bestFirst', text: string) => (
    <Button
      look="quiet"
      className="px-2"
      aria-pressed={state[field]}
      onClick={() => useCompare.setState({ [field]: !state[field] })}
    >
      {text}
    </Button>
  );
  const sideChoice = (differ || fault || tab === 'capacity') && (
    <Segmented
      label="Side"
      value={String(tabSide)}
      options={{ 0: 'Left', 1: 'Right' } as Record<string, string>}
      onChange={(side) => useCompare.setState({ tabSide: side === '0' ? 0 : 1 })}
    />
  );
  const analysis = (
    <div className="grid grid-cols-1 gap-x-9 gap-y-5 px-1 py-2 desk:grid-cols-2 presenting:grid-cols-2 presenting:gap-x-5 presenting:py-1">
      {SIDES.map((index) =>
        runs[index].run.complete ? (
          <Analysis
            key={index}
            label={`${SIDE_WORDS[index]} analysis`}
            compared={runs[index]}
            highlight={highlights[index]}
            onHighlight={(highlight) => {
              onHighlight(runs[index], highlight);
              useCompare.setState({ decision: ALL_DECISIONS });
            }}
          />
        ) : (
          <div key={index} />
        ),
      )}
    </div>
  );
  const isTall = tab === 'why' && project.activities.length > CLASSROOM_SIZE;
  if (presenting && tab === 'analysis') return <div className="card shrink-0 px-2">{analysis}</div>;
  return (
    <Panel
      title={COMPARE_TABS[tab]}
      className={clsx(presenting && fillsSlide(tab) ? 'flex-1' : 'shrink-0 presenting:h-46')}
      heading={
        <div className="flex flex-wrap items-center gap-x-4 pt-0.5">
          {!presenting && (
            <Segmented
              label="More on these runs"
              value={tab}
              options={LISTED_TABS as typeof COMPARE_TABS}
              onChange={(tab) => useCompare.setState({ tab })}
            />
          )}
          {sideChoice}
          {!fault && <OptimumStatus project={project} references={references[tabSide]} />}
          {!fault && !presenting && optimum?.optimal && (
            <Button
              look="quiet"
              className="-ml-2 px-2 text-accent"
              aria-pressed={tab === 'why'}
              onClick={() => useCompare.setState({ tab: tab === 'why' ? 'rules' : 'why' })}
            >
              {WHY}
            </Button>
          )}
        </div>
      }
      tools={
        tab === 'rules' && (
          <>
            {!differ && <span className="mr-2 text-faint max-lg:hidden presenting:hidden">pick any two</span>}
            <DirectionSelect
              label="Direction of every rule"
              value={state.direction === 'forward' ? undefined : state.direction}
              wordClassName="max-sm:hidden"
              onChange={(direction) => useCompare.setState({ direction: direction ?? 'forward' })}
            />
            {toggle('bestFirst', 'Best first')}
            {!presenting && toggle('allRules', 'All rules')}
          </>
        )
      }
    >
      {/* The height is the content's, so that a heading that wraps cuts nothing off. */}
      <div className={clsx('min-h-0 flex-auto overflow-auto px-2.5 pb-1', isTall ? 'desk:h-70' : 'desk:h-42')}>
        {tab === 'analysis' ? (
          analysis
        ) : fault ? (
          <p className="p-2 text-soft">
            Mend or undo the changes on the {SIDE_WORDS[tabSide].toLowerCase()} to see this.
          </p>
        ) : tab === 'rules' ? (
          <RuleGrid
            open={project}
            side={differ ? tabSide : undefined}
            optimum={optimum}
            stepping={decision < project.activities.length}
          />
        ) : (
          <Suspense>
            {tab === 'why' ? (
              <WhyNotShorter project={runs[tabSide].plan.project} solution={optimum} />
            ) : tab === 'gap' ? (
              <GapTab project={runs[tabSide].plan.project} />
            ) : (
              <WhatIf open={project} side={tabSide} optimum={optimum} />
            )}
          </Suspense>
        )}
      </div>
    </Panel>
  );
}
