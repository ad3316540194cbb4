import { Explanation, Prose } from '@app/charts/prose/Prose';
import { END, timelineOf } from '@app/explain/pass/cursor';
import { EligiblePanel, mostEligible } from '@app/explain/pass/EligiblePanel';
import { explain } from '@app/explain/pass/explain';
import { FrameNetwork, FrameSchedule } from '@app/explain/pass/FrameCharts';
import { type Frame, frameAt } from '@app/explain/pass/frame';
import { PlaybackControls } from '@app/explain/pass/PlaybackControls';
import { PseudocodePanel } from '@app/explain/pass/PseudocodePanel';
import { StagesPanel } from '@app/explain/pass/StagesPanel';
import { useRun } from '@app/explain/pass/use-run';
import { IconButton } from '@app/ui/Button';
import { useAfterPaint } from '@app/ui/use-after-paint';
import type { Project } from '@core/project/model';
import clsx from 'clsx';
import { Maximize2, Minimize2 } from 'lucide-react';
import { memo, useMemo, useState } from 'react';
import { Overrides } from './Overrides';
import { PassControls } from './PassControls';
import { positionOf } from './position';
import { StepSize } from './StepSize';
import { moveCursor, overrideChoice, useStep } from './store';

type Chart = 'network' | 'schedule';

const MAX_PAINTED_AT_ONCE = 64;

const goToRow = (row: number) => moveCursor({ row });

/** Makes `activity` the choice of the frame's stage. */
function pick({ run, stage, decision, row, reached }: Frame, activity: number): void {
  const choice = stage?.placement?.choice;
  if (!choice || !decision || !reached('eligible') || !decision.eligible.includes(activity)) return;
  const isRulesOwn = activity === (choice.insteadOf ?? choice.activity);
  if (activity !== choice.activity)
    overrideChoice(decision.index, isRulesOwn ? undefined : run.project.activities[activity].id);
  moveCursor({ row: Math.max(1, row) });
}

export function StepView({ project }: { project: Project }) {
  const { pass, cursor, granularity } = useStep();
  const { run, error, stale } = useRun(project, pass);
  const frame = useMemo(() => frameAt(run, cursor, granularity), [run, cursor, granularity]);
  const timeline = timelineOf(run.stages, granularity);
  const [enlarged, setEnlarged] = useState<Chart>();

  // On a large project the sentence and the schedule are painted first, and the other panels just after.
  const deferred = useAfterPaint(frame);
  const large = project.activities.length > 12;
  const panelFrame = project.activities.length > MAX_PAINTED_AT_ONCE && deferred.run === run ? deferred : frame;

  const seek = (step: number) => {
    if (step === Infinity || (run.complete && step === timeline.last)) moveCursor(END);
    else moveCursor(timeline.cursorAt(step));
  };
  const controls = useMemo(
    () => (
      <>
        <PassControls project={project} pass={pass} />
        <StepSize />
      </>
    ),
    [project, pass],
  );
  const network = useMemo(
    () => (
      <FrameNetwork
        frame={panelFrame}
        onPick={stale ? undefined : (activity) => pick(panelFrame, activity)}
        tools={<Enlarge chart="network" {...{ enlarged, setEnlarged }} />}
        className={clsx('order-3 desk:order-none desk:h-auto', large ? 'h-80 desk:flex-29' : 'h-68 desk:flex-32')}
      />
    ),
    [panelFrame, stale, enlarged, large],
  );
  // Memoised, so that the late panels do not render these a second time.
  const schedule = useMemo(
    () => (
      <FrameSchedule
        frame={frame}
        tools={<Enlarge chart="schedule" {...{ enlarged, setEnlarged }} />}
        className={clsx('order-2 desk:order-none desk:h-auto desk:flex-64', large ? 'h-120' : 'h-92')}
      />
    ),
    [frame, enlarged, large],
  );
  const sentence = useMemo(
    () => error ?? <Prose project={project} sentence={explain(frame)} />,
    [error, project, frame],
  );

  return (
    <>
      <div className="toolbar">
        {controls}
        <PlaybackControls
          step={timeline.stepOf(cursor)}
          last={timeline.last}
          position={positionOf(frame)}
          onStep={seek}
        />
      </div>
      <div
        aria-busy={stale || panelFrame !== frame}
        className="flex min-h-0 flex-1 flex-col gap-2.5 p-2.5 pb-24 desk:grid desk:grid-cols-[minmax(0,1fr)_clamp(400px,34vw,600px)] desk:pb-2.5"
      >
        <div className="contents min-h-0 flex-col gap-2.5 desk:flex">
          {enlarged !== 'schedule' && network}
          {enlarged !== 'network' && schedule}
        </div>
        <div className="contents min-h-0 flex-col gap-2 desk:flex">
          <Explanation className="min-h-29 desk:min-h-22.5">{sentence}</Explanation>
          <Tables frame={panelFrame} stale={stale} />
        </div>
      </div>
    </>
  );
}

interface EnlargeProps {
  readonly chart: Chart;
  readonly enlarged?: Chart;
  readonly setEnlarged: (chart?: Chart) => void;
}

const Enlarge = memo(({ chart, enlarged, setEnlarged }: EnlargeProps) => (
  <IconButton
    icon={enlarged ? Minimize2 : Maximize2}
    label={enlarged ? 'Show both charts' : `Enlarge the ${chart}`}
    look="quiet"
    className="hidden desk:inline-flex"
    onClick={() => setEnlarged(enlarged ? undefined : chart)}
  />
));

const Tables = memo(({ frame, stale }: { frame: Frame; stale: boolean }) => {
  const { run, granularity } = frame;
  // On a low screen the pseudocode gives way to a long eligible set, unless the steps are its lines.
  const needsRoom = granularity !== 'line' && window.innerHeight < (mostEligible(run) > 4 ? 900 : 700);
  return (
    <>
      <Overrides run={run} onRow={goToRow} />
      <EligiblePanel
        frame={frame}
        onPick={(activity) => stale || pick(frame, activity)}
        className="order-4 desk:order-none"
      />
      <PseudocodePanel frame={frame} folded={needsRoom} className="order-5 desk:order-none" />
      <StagesPanel
        frame={frame}
        onRow={goToRow}
        className={clsx(
          'order-6 max-h-96 desk:order-none desk:max-h-none desk:flex-1',
          needsRoom && window.innerHeight >= 700 ? 'desk:min-h-39' : 'desk:min-h-26',
        )}
      />
    </>
  );
});
