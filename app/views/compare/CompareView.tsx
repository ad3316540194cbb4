import { Explanation, Prose } from '@app/charts/prose/Prose';
import type { ZoomLink } from '@app/charts/use-zoom';
import { ALL_DECISIONS } from '@app/explain/pass/open-in-view';
import { PlaybackControls } from '@app/explain/pass/PlaybackControls';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { Segmented } from '@app/ui/Segmented';
import type { Project } from '@core/project/model';
import { lazy, Suspense, useState } from 'react';
import { Analysis } from './Analysis';
import { type ComparedRun, firstDifference, sideTitle, useComparedRun } from './compared-run';
import { explainComparison } from './explain-comparison';
import { FindBest } from './FindBest';
import { OptimumStatus } from './OptimumStatus';
import { RuleGrid } from './RuleGrid';
import { type Highlight, SideChart } from './SideChart';
import { SIDE_WORDS } from './SideControls';
import { COMPARE_TABS, type SideIndex, useCompare } from './store';
import { useReferenceSchedules } from './use-reference-schedules';

const WhatIf = lazy(async () => ({ default: (await import('./WhatIf')).WhatIf }));

const SIDES: readonly SideIndex[] = [0, 1];

export function CompareView({ project }: { project: Project }) {
  const { sides, decision: wanted, tab } = useCompare();
  const comparedRuns = [useComparedRun(project, sides[0]), useComparedRun(project, sides[1])];
  const [left, right] = comparedRuns;
  const references = useReferenceSchedules(project);
  const [zoomLink] = useState<ZoomLink>(() => new Set());
  const [grid, setGrid] = useState({ all: false, sorted: false });
  const [highlighted, setHighlighted] = useState<{ of: ComparedRun; highlight?: Highlight }>();

  const total = project.activities.length;
  const decision = Math.min(wanted, total);
  const differsAt = firstDifference(left, right);
  const seek = (step: number) => useCompare.setState({ decision: step >= total ? ALL_DECISIONS : step });
  const highlightOf = (compared: ComparedRun) =>
    tab === 'analysis' && decision === total && highlighted?.of === compared ? highlighted.highlight : undefined;
  const gridToggle = (field: keyof typeof grid, text: string) => (
    <Button
      look="quiet"
      className="px-2"
      aria-pressed={grid[field]}
      onClick={() => setGrid({ ...grid, [field]: !grid[field] })}
    >
      {text}
    </Button>
  );

  return (
    <>
      <div className="toolbar">
        <Button disabled={differsAt === undefined} onClick={() => differsAt && seek(differsAt)}>
          Jump to first difference
        </Button>
        <FindBest project={project} />
        <PlaybackControls step={decision} last={total} position={`Decision ${decision} of ${total}`} onStep={seek} />
      </div>
      <div className="flex min-h-0 flex-1 flex-col gap-2 p-2.5 pb-24 desk:pb-2.5">
        <Explanation className="min-h-35 desk:min-h-15.5 desk:py-1.5">
          {left.error ?? right.error ?? <Prose project={project} sentence={explainComparison(left, right, decision)} />}
        </Explanation>
        <div className="grid min-h-0 flex-1 grid-cols-1 gap-2 desk:grid-cols-2">
          {SIDES.map((index) => (
            <SideChart
              key={index}
              {...{ index, decision, references, zoomLink }}
              own={comparedRuns[index]}
              other={comparedRuns[1 - index]}
              highlight={highlightOf(comparedRuns[index])}
            />
          ))}
        </div>
        <Panel
          title={COMPARE_TABS[tab]}
          className="shrink-0 desk:h-52"
          heading={
            <div className="flex flex-wrap items-center gap-x-4 pt-0.5">
              <Segmented
                label="More on these runs"
                value={tab}
                options={COMPARE_TABS}
                onChange={(tab) => useCompare.setState({ tab })}
              />
              <OptimumStatus references={references} />
            </div>
          }
          tools={
            tab === 'rules' && (
              <>
                <span className="mr-2 text-faint max-lg:hidden">pick any two</span>
                {gridToggle('sorted', 'Best first')}
                {gridToggle('all', 'All rules')}
              </>
            )
          }
        >
          <div className="min-h-0 flex-1 overflow-auto px-2.5 pb-1">
            {tab === 'rules' && <RuleGrid project={project} optimum={references.optimum.solution} {...grid} />}
            {tab === 'analysis' && (
              <div className="grid grid-cols-1 gap-x-9 gap-y-5 px-1 py-2 desk:grid-cols-2">
                {SIDES.map(
                  (index) =>
                    comparedRuns[index].run.complete && (
                      <Analysis
                        key={index}
                        label={`${SIDE_WORDS[index]} analysis`}
                        compared={comparedRuns[index]}
                        highlight={highlightOf(comparedRuns[index])}
                        onHighlight={(highlight) => {
                          setHighlighted({ of: comparedRuns[index], highlight });
                          seek(total);
                        }}
                      />
                    ),
                )}
              </div>
            )}
            {tab === 'capacity' && (
              <Suspense>
                <WhatIf
                  project={project}
                  optimum={references.optimum.solution}
                  runs={sides
                    .filter(({ starts }) => !starts)
                    .map((side) => ({ title: sideTitle(side), pass: side.pass }))}
                />
              </Suspense>
            )}
          </div>
        </Panel>
      </div>
    </>
  );
}
