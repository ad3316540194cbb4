import { Prose } from '@app/charts/prose/Prose';
import { chip, paragraph, say, strong } from '@app/charts/prose/sentence';
import { END, type Timeline, timelineOf } from '@app/explain/pass/cursor';
import { explain } from '@app/explain/pass/explain';
import { frameAt } from '@app/explain/pass/frame';
import { PlaybackControls } from '@app/explain/pass/PlaybackControls';
import { useRun } from '@app/explain/pass/use-run';
import { usePresent } from '@app/project/present';
import { Button } from '@app/ui/Button';
import { useKeys } from '@app/ui/keys';
import type { Project } from '@core/project/model';
import { useMemo, useState } from 'react';
import { PassControls } from '../PassControls';
import { positionOf } from '../position';
import { StepSize } from '../StepSize';
import { moveCursor, useStep } from '../store';
import { FittedExplanation } from './FittedExplanation';
import { guessingTimeline, isQuestion, questionForAudience } from './guessing';
import { PresentPanels } from './PresentPanels';

export function PresentView({ project }: { project: Project }) {
  const { pass, cursor, granularity } = useStep();
  const { panels, guessing } = usePresent();
  const { run, error, stale } = useRun(project, pass);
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

  const toggleGuessing = () => usePresent.setState({ guessing: !guessing });
  useKeys({ g: toggleGuessing });

  return (
    <>
      <div className="toolbar">
        <PassControls project={project} pass={pass} />
        {guessing ? (
          <Button aria-pressed onClick={toggleGuessing}>
            Guessing
          </Button>
        ) : (
          <StepSize />
        )}
        <PlaybackControls
          step={timeline.stepOf(cursor)}
          last={timeline.last}
          position={positionOf(frame)}
          onStep={seek}
        />
      </div>
      <div aria-busy={stale} className="flex min-h-0 flex-1 flex-col gap-1.5 p-1.5 pb-24 desk:pb-1.5">
        {panels.includes('explanation') && (
          <FittedExplanation>
            {error ?? (
              <Prose
                project={project}
                sentence={asking ? questionForAudience(frame) : paragraph(verdict || [], explain(frame))}
              />
            )}
          </FittedExplanation>
        )}
        <PresentPanels frame={frame} onPick={asking ? takeGuess : undefined} />
      </div>
    </>
  );
}
