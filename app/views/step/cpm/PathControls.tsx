import { PlaybackControls } from '@app/explain/pass/PlaybackControls';
import {
  hasWholeTimes,
  type PathFrame,
  PHASE_TITLES,
  pathTimeline,
  placeInPhase,
  titleOf,
} from '@app/explain/pass/path/frame';
import { usePresent } from '@app/project/present';
import { Button } from '@app/ui/Button';
import { useKeys } from '@app/ui/keys';
import { Select } from '@app/ui/Select';
import { type PathEvent, phaseStarts } from '@core/project/path-events';
import { MethodToggle } from '../MethodToggle';
import { useStep } from '../store';

export function PathControls({ frame, guessing }: { frame: PathFrame; guessing: boolean }) {
  const { project, index, event, asking, fromDayOne } = frame;
  const timeline = pathTimeline(project, guessing);
  const seek = (step: number) =>
    useStep.setState({ cpm: { cursor: timeline.cursorAt(Math.min(step, timeline.last)) } });
  const toggleGuessing = () =>
    usePresent.setState(({ presenting, guessing }) => ({ guessing: guessing !== presenting }));
  useKeys({ g: toggleGuessing });
  return (
    <div className="toolbar">
      <MethodToggle />
      <Select
        label="Phase"
        value={event.phase}
        onChange={(phase) => seek(timeline.stepOf({ row: phaseStarts(project)[phase as PathEvent['phase']], line: 0 }))}
      >
        {Object.entries(PHASE_TITLES).map(([phase, title]) => (
          <option key={phase} value={phase}>
            {title}
          </option>
        ))}
      </Select>
      {guessing ? (
        <Button aria-pressed onClick={toggleGuessing}>
          Guessing
        </Button>
      ) : (
        <Select
          label="Count times"
          value={Number(fromDayOne)}
          onChange={(first) => useStep.setState({ fromDayOne: first === '1' })}
        >
          <option value={0}>From 0</option>
          <option value={1} disabled={!hasWholeTimes(project)}>
            From day 1{hasWholeTimes(project) ? '' : ' (no fractions)'}
          </option>
        </Select>
      )}
      <PlaybackControls
        step={timeline.stepOf({ row: index, line: asking ? 0 : undefined })}
        last={timeline.last}
        position={placeInPhase(frame) || titleOf(frame)}
        onStep={seek}
      />
    </div>
  );
}
