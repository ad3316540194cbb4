import { Button } from '@app/ui/Button';
import { useKeys } from '@app/ui/keys';
import { Select } from '@app/ui/Select';
import type { Project } from '@core/project/model';
import { plural } from '@core/text';
import { Pause, Play, Sparkles, Square, StepForward } from 'lucide-react';
import { findBest, keyOf, PACES, type Pace, pause, run, type SearchRun, stop, useRunner } from './runner';
import type { SearchSettings } from './store';

interface SearchToolbarProps {
  readonly project: Project;
  readonly settings: SearchSettings;
  readonly shown?: SearchRun;
}

export function SearchToolbar({ project, settings, shown }: SearchToolbarProps) {
  const { live, paused, pace } = useRunner();
  const running = live === keyOf(settings) && !paused;
  const toggle = () => (running ? pause() : run(project, settings, false));
  const once = () => run(project, settings, true);
  useKeys({ ' ': toggle, ArrowRight: once, PageDown: once });
  const snapshot = shown?.snapshot;
  return (
    <div className="toolbar sticky top-0 z-20">
      <Button look="primary" className="w-22" onClick={toggle}>
        {running ? <Pause aria-hidden /> : <Play aria-hidden />}
        {running ? 'Pause' : 'Run'}
      </Button>
      <Button onClick={once}>
        <StepForward aria-hidden /> One iteration
      </Button>
      <Button aria-disabled={live === undefined} onClick={stop}>
        <Square aria-hidden /> Stop
      </Button>
      <Select label="Pace" value={pace} onChange={(next) => useRunner.setState({ pace: next as Pace })}>
        {Object.entries(PACES).map(([id, title]) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </Select>
      <Button onClick={() => findBest(project)}>
        <Sparkles aria-hidden /> Find the best schedule
      </Button>
      <div className="flex min-w-48 flex-1 items-center gap-3">
        <progress aria-label="Budget spent" className="budget-bar flex-1" value={snapshot?.progress ?? 0} />
        <span className="text-right font-semibold tabular-nums desk:min-w-72">
          {shown && snapshot ? (
            <>
              {stateOf(shown, live === shown.key, paused)} · {plural(snapshot.solution.schedules, 'schedule')}
              <span className="font-normal text-soft max-sm:hidden"> · {snapshot.solution.seconds.toFixed(2)} s</span>
            </>
          ) : (
            <span className="font-normal text-soft">{live ? 'Starting…' : 'Not started'}</span>
          )}
        </span>
      </div>
    </div>
  );
}

function stateOf({ snapshot }: SearchRun, live: boolean, paused: boolean): string {
  if (snapshot?.finished) return snapshot.solution.optimal ? 'Finished, proven optimal' : 'Finished';
  if (!live) return 'Stopped';
  return paused ? `Paused at iteration ${snapshot?.iterations}` : 'Running';
}
