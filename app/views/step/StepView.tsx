import { Explanation, Prose } from '@app/charts/prose/Prose';
import { END, timelineOf } from '@app/explain/pass/cursor';
import { EligiblePanel, mostEligible } from '@app/explain/pass/EligiblePanel';
import { explain } from '@app/explain/pass/explain';
import { FrameNetwork, FrameSchedule } from '@app/explain/pass/FrameCharts';
import { frameAt } from '@app/explain/pass/frame';
import { PlaybackControls } from '@app/explain/pass/PlaybackControls';
import { PseudocodePanel } from '@app/explain/pass/PseudocodePanel';
import { StagesPanel } from '@app/explain/pass/StagesPanel';
import { useRun } from '@app/explain/pass/use-run';
import { IconButton } from '@app/ui/Button';
import type { Project } from '@core/project/model';
import clsx from 'clsx';
import { Maximize2, Minimize2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { Overrides } from './Overrides';
import { PassControls } from './PassControls';
import { positionOf } from './position';
import { StepSize } from './StepSize';
import { moveCursor, overrideChoice, useStep } from './store';

type Chart = 'network' | 'schedule';

const goToRow = (row: number) => moveCursor({ row });

export function StepView({ project }: { project: Project }) {
  const { pass, cursor, granularity } = useStep();
  const { run, error, stale } = useRun(project, pass);
  const frame = useMemo(() => frameAt(run, cursor, granularity), [run, cursor, granularity]);
  const timeline = timelineOf(run.stages, granularity);
  const [enlarged, setEnlarged] = useState<Chart>();

  const pick = (activity: number) => {
    const { stage, decision, row } = frame;
    const choice = stage?.placement?.choice;
    if (stale || !choice || !decision || !frame.reached('eligible') || !decision.eligible.includes(activity)) return;
    const isRulesOwn = activity === (choice.insteadOf ?? choice.activity);
    if (activity !== choice.activity)
      overrideChoice(decision.index, isRulesOwn ? undefined : project.activities[activity].id);
    moveCursor({ row: Math.max(1, row) });
  };
  const seek = (step: number) => {
    if (step === Infinity || (run.complete && step === timeline.last)) moveCursor(END);
    else moveCursor(timeline.cursorAt(step));
  };
  const enlarge = (chart: Chart) => (
    <IconButton
      icon={enlarged ? Minimize2 : Maximize2}
      label={enlarged ? 'Show both charts' : `Enlarge the ${chart}`}
      look="quiet"
      className="hidden desk:inline-flex"
      onClick={() => setEnlarged(enlarged ? undefined : chart)}
    />
  );
  const large = project.activities.length > 12;
  // On a low screen the pseudocode gives way to a long eligible set, unless the steps are its lines.
  const needsRoom = mostEligible(run) > 4 && granularity !== 'line' && window.innerHeight < 900;

  return (
    <>
      <div className="toolbar">
        <PassControls project={project} pass={pass} />
        <StepSize />
        <PlaybackControls
          step={timeline.stepOf(cursor)}
          last={timeline.last}
          position={positionOf(frame)}
          onStep={seek}
        />
      </div>
      <div
        aria-busy={stale}
        className="flex min-h-0 flex-1 flex-col gap-2.5 p-2.5 pb-24 desk:grid desk:grid-cols-[minmax(0,1fr)_clamp(400px,34vw,600px)] desk:pb-2.5"
      >
        <div className="contents min-h-0 flex-col gap-2.5 desk:flex">
          {enlarged !== 'schedule' && (
            <FrameNetwork
              frame={frame}
              onPick={pick}
              tools={enlarge('network')}
              className={clsx('order-3 desk:order-none desk:h-auto', large ? 'h-80 desk:flex-26' : 'h-68 desk:flex-32')}
            />
          )}
          {enlarged !== 'network' && (
            <FrameSchedule
              frame={frame}
              tools={enlarge('schedule')}
              className={clsx('order-2 desk:order-none desk:h-auto desk:flex-64', large ? 'h-120' : 'h-92')}
            />
          )}
        </div>
        <div className="contents min-h-0 flex-col gap-2 desk:flex">
          <Explanation className="min-h-29 desk:min-h-22.5">
            {error ?? <Prose project={project} sentence={explain(frame)} />}
          </Explanation>
          <Overrides run={run} onRow={goToRow} />
          <EligiblePanel frame={frame} onPick={pick} className="order-4 desk:order-none" />
          <PseudocodePanel frame={frame} folded={needsRoom} className="order-5 desk:order-none" />
          <StagesPanel
            frame={frame}
            onRow={goToRow}
            className="order-6 max-h-96 desk:order-none desk:max-h-none desk:min-h-26 desk:flex-1"
          />
        </div>
      </div>
    </>
  );
}
