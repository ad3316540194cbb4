import { usePlayback } from '@app/project/present';
import { Button, IconButton } from '@app/ui/Button';
import { useKeys } from '@app/ui/keys';
import { Select } from '@app/ui/Select';
import { clamp } from '@core/numbers';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { type CSSProperties, type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';

interface PlaybackControlsProps {
  readonly step: number;
  readonly last: number;
  /** Such as "Stage 3 of 6". */
  readonly position: string;
  /** Called with Infinity for "go to the end", since `last` still grows while stages arrive. */
  readonly onStep: (step: number) => void;
  /** For a run that plays at a pace of its own. `paceControl` stands in place of the choice of speed. */
  readonly player?: { readonly playing: boolean; readonly toggle: () => void; readonly paceControl: ReactNode };
}

const SPEEDS = [0.5, 1, 2, 4, 16];
const STEP_MILLISECONDS = 1400;

/** Back, forward, play and scrub, by button and by key. On a phone it stays at the bottom of the screen. */
export function PlaybackControls({ step, last, position, onStep, player }: PlaybackControlsProps) {
  const [playing, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const atEnd = step >= last && last > 0;
  // Until the first stage arrives the run's length is unknown, so an early key press is not clamped to it.
  const seek = (target: number) => onStep(last > 0 ? clamp(target, 0, last) : Math.max(0, target));
  const jump = (target: number) => () => {
    setPlaying(false);
    if (target === Infinity) onStep(target);
    else seek(target);
  };
  const toggleTimer = () => {
    if (!playing) seek(atEnd ? 0 : step + 1);
    setPlaying(!playing);
  };

  const togglePlay = player?.toggle ?? toggleTimer;
  const moving = player?.playing ?? playing;

  const tick = useEffectEvent(() => (atEnd ? setPlaying(false) : seek(step + 1)));
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(tick, STEP_MILLISECONDS / speed);
    return () => clearInterval(timer);
  }, [playing, speed]);

  useLayoutEffect(() => {
    usePlayback.setState({ playback: { step, last } });
    return () => usePlayback.setState({ playback: undefined });
  }, [step, last]);

  const [first, back, next, end] = [0, step - 1, step + 1, Infinity].map(jump);
  useKeys({ Home: first, ArrowLeft: back, PageUp: back, ArrowRight: next, PageDown: next, End: end, ' ': togglePlay });

  return (
    <div className="fixed inset-x-0 bottom-0 z-20 flex flex-wrap-reverse items-center gap-x-3 gap-y-1 border-t border-line bg-panel px-3 pt-1.5 pb-[max(8px,env(safe-area-inset-bottom))] desk:static desk:min-w-125 desk:flex-1 desk:flex-nowrap desk:border-0 desk:p-0 presenting:min-w-fit! presenting:gap-x-2">
      <div className="flex gap-1.5 max-sm:w-full max-sm:[&_.control]:h-10">
        <IconButton icon={ChevronFirst} label="First step" className="presenting:hidden" onClick={first} />
        <Button aria-label="Previous step" className="gap-0.5 pl-1.5 max-sm:flex-1 presenting:px-1.5" onClick={back}>
          <ChevronLeft aria-hidden />
          <span className="presenting:hidden">Previous</span>
        </Button>
        <Button
          aria-label="Next step"
          look="primary"
          className="gap-0.5 pr-1.5 max-sm:flex-1 presenting:px-1.5"
          onClick={next}
        >
          <span className="presenting:hidden">Next</span>
          <ChevronRight aria-hidden />
        </Button>
        <IconButton icon={ChevronLast} label="Last step" className="presenting:hidden" onClick={end} />
        <IconButton icon={moving ? Pause : Play} label={moving ? 'Pause' : 'Play'} onClick={togglePlay} />
        {player?.paceControl ?? (
          <Select
            label="Speed"
            value={speed}
            onChange={(value) => setSpeed(Number(value))}
            className="shrink-0 presenting:hidden [&_select]:pr-6 [&_select]:pl-2"
          >
            {SPEEDS.map((factor) => (
              <option key={factor} value={factor}>
                {factor === 0.5 ? '½' : factor}×
              </option>
            ))}
          </Select>
        )}
      </div>
      <input
        type="range"
        aria-label="Position in the run"
        aria-valuetext={position}
        className="scrubber w-10 flex-1"
        style={{ '--progress': `${(100 * step) / (last || 1)}%` } as CSSProperties}
        max={last}
        value={step}
        onChange={({ target }) => jump(target.valueAsNumber)()}
      />
      <span className="min-w-24 presenting:min-w-20 text-right font-semibold whitespace-nowrap tabular-nums">
        {position}
      </span>
    </div>
  );
}
