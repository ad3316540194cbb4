import { PlaybackControls } from '@app/explain/pass/PlaybackControls';
import { Select } from '@app/ui/Select';
import { formatNumber } from '@core/text';
import { lengthOf, PACES, type Pace, type SearchRun, seek, setPace, togglePlay, useRunner } from './runner';
import { useSearchSettings } from './store';

export function SearchPlayback({ run }: { run?: SearchRun }) {
  const { playing, pace } = useRunner();
  const iteration = useSearchSettings((state) => state.iteration);
  const length = run && lengthOf(run);
  const last = length ?? Math.max(iteration + 1, run?.history.expectedLength ?? 0);
  const paceControl = (
    <Select label="Pace" className="shrink-0 max-sm:hidden" value={pace} onChange={(next) => setPace(next as Pace)}>
      {Object.entries(PACES).map(([id, title]) => (
        <option key={id} value={id}>
          {title}
        </option>
      ))}
    </Select>
  );
  return (
    <PlaybackControls
      step={iteration - 1}
      last={last - 1}
      position={`Iteration ${formatNumber(run?.snapshot?.iterations ?? 1)}${length ? ` of ${formatNumber(length)}` : ''}`}
      onStep={(step) => seek(step + 1)}
      player={{ playing: playing !== undefined, toggle: togglePlay, paceControl }}
    />
  );
}
