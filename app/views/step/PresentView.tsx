import { Explanation, Prose } from '@app/charts/prose/Prose';
import { chip, paragraph, say, strong } from '@app/charts/prose/sentence';
import { END, type Timeline, timelineOf } from '@app/explain/pass/cursor';
import { EligiblePanel } from '@app/explain/pass/EligiblePanel';
import { explain } from '@app/explain/pass/explain';
import { FrameNetwork, FrameSchedule } from '@app/explain/pass/FrameCharts';
import { frameAt } from '@app/explain/pass/frame';
import { PlaybackControls } from '@app/explain/pass/PlaybackControls';
import { PseudocodePanel } from '@app/explain/pass/PseudocodePanel';
import { StagesPanel } from '@app/explain/pass/StagesPanel';
import { useRun } from '@app/explain/pass/use-run';
import { type PresentPanel, usePresent } from '@app/project/present';
import { useKeys } from '@app/ui/keys';
import type { Project } from '@core/project/model';
import clsx from 'clsx';
import { useMemo, useState } from 'react';
import { guessingTimeline, isQuestion, questionForAudience } from './guessing';
import { PassControls } from './PassControls';
import { positionOf } from './position';
import { StepSize } from './StepSize';
import { moveCursor, useStep } from './store';

export function PresentView({ project }: { project: Project }) {
  const { pass, cursor, granularity } = useStep();
  const { panels, guessing } = usePresent();
  const { run, error } = useRun(project, pass);
  const [guess, setGuess] = useState<{ row: number; activity: number }>();

  const timeline: Timeline = useMemo(
    () => (guessing ? guessingTimeline(run.stages) : timelineOf(run.stages, granularity)),
    [run, guessing, granularity],
  );
  const asking = guessing && isQuestion(run.stages, cursor);
  const frame = useMemo(
    () => frameAt(run, cursor, asking ? 'question' : guessing ? 'stage' : granularity),
    [run, cursor, asking, guessing, granularity],
  );
  const seek = (step: number) => {
    setGuess(undefined);
    moveCursor(step >= timeline.last && run.complete ? END : timeline.cursorAt(Math.min(step, timeline.last)));
  };
  const takeGuess = (activity: number) => {
    if (!frame.stage?.eligible.includes(activity)) return;
    setGuess({ row: frame.row, activity });
    moveCursor({ row: frame.row });
  };
  const verdict =
    guess?.row === frame.row &&
    frame.choice &&
    (guess.activity === frame.choice.activity
      ? say`${strong('Right.')}`
      : say`${strong('Not')} ${chip(guess.activity)}.`);

  useKeys({ g: () => usePresent.setState({ guessing: !guessing }) });

  const shows = (panel: PresentPanel) => panels.includes(panel);
  const charts = shows('network') || shows('schedule');
  const tables = shows('eligible') || shows('pseudocode') || shows('stages');
  // With a single table, the network stands beside it and the schedule gets the whole width.
  const wide = shows('network') && shows('schedule') && shows('eligible') && !shows('pseudocode') && !shows('stages');
  const onPick = asking ? takeGuess : undefined;
  const network = shows('network') && (
    <FrameNetwork frame={frame} onPick={onPick} className="min-h-48 max-sm:min-h-68 desk:min-h-0 desk:flex-2" />
  );
  const schedule = shows('schedule') && <FrameSchedule frame={frame} className="min-h-72 desk:min-h-0 desk:flex-3" />;
  const eligible = shows('eligible') && (
    <EligiblePanel frame={frame} onPick={onPick} className={clsx(wide && 'desk:w-100')} />
  );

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
      <div className="flex min-h-0 flex-1 flex-col gap-2 p-2 pb-24 desk:pb-2">
        {shows('explanation') && (
          <Explanation className="flex min-h-19 items-center text-xl! leading-7.5!">
            <p>
              {error ?? (
                <Prose
                  project={project}
                  sentence={asking ? questionForAudience(frame) : paragraph(verdict || [], explain(frame))}
                />
              )}
            </p>
          </Explanation>
        )}
        {wide ? (
          <>
            <div className="flex flex-col gap-2 desk:min-h-0 desk:flex-2 desk:flex-row">
              {network}
              {eligible}
            </div>
            {schedule}
          </>
        ) : (
          <div className="flex flex-col gap-2 desk:min-h-0 desk:flex-1 desk:flex-row">
            {charts && (
              <div className="flex min-w-0 flex-1 flex-col gap-2">
                {network}
                {schedule}
              </div>
            )}
            {tables && (
              <div className={clsx('flex flex-col gap-2', charts ? 'desk:w-100' : 'flex-1')}>
                {eligible}
                {shows('pseudocode') && <PseudocodePanel frame={frame} />}
                {shows('stages') && <StagesPanel frame={frame} className="max-h-96 desk:max-h-none desk:flex-1" />}
              </div>
            )}
          </div>
        )}
      </div>
    </>
  );
}
