import { ALL_DECISIONS } from '@app/explain/pass/open-in-view';
import { knownSolution, recordSearch } from '@app/explain/search/run/known-optimum';
import { BEST_SECONDS, SLICE_MILLISECONDS, withSearchPool } from '@app/explain/search/run/search-pool';
import { sideOfSchedule } from '@app/explain/search/run/side-of-schedule';
import { Button } from '@app/ui/Button';
import { notify } from '@app/ui/notices';
import { CORES } from '@app/worker/client';
import { messageOf } from '@core/input-error';
import type { Project } from '@core/project/model';
import { Sparkles, Square } from 'lucide-react';
import { useEffect, useState } from 'react';
import { setSchedule, useCompare } from './store';

/** Runs `best` on the right side's project on every core, and shows each improvement there. Stopping keeps the last one. */
export function FindBest({ project, disabled }: { project: Project; disabled: boolean }) {
  const [request, setRequest] = useState<{ project: Project; seed: number }>();
  const [presses, setPresses] = useState(1);
  const running = request?.project === project;

  useEffect(() => {
    if (request?.project !== project) return;
    const controller = new AbortController();
    const { signal } = controller;
    const options = { seconds: BEST_SECONDS, seed: request.seed };
    let shown = '';
    const sharing = { shares: true, known: knownSolution(project) };
    withSearchPool(signal, { project, method: 'best', options, threads: CORES, ...sharing }, async (advance) => {
      const record = recordSearch(project);
      for (let finished = false; !finished; ) {
        const snapshot = await advance(Infinity, SLICE_MILLISECONDS);
        signal.throwIfAborted();
        const { starts, makespan, optimal } = record(snapshot);
        const label = optimal ? 'Optimum' : 'Best found';
        if (shown !== label + makespan) {
          setSchedule(1, { label, ...sideOfSchedule(project, starts) });
          useCompare.setState({ decision: ALL_DECISIONS });
        }
        shown = label + makespan;
        finished = snapshot.finished || optimal;
      }
    })
      .catch(
        (error: unknown) =>
          signal.aborted || notify({ tone: 'error', title: 'The search stopped', text: messageOf(error) }),
      )
      .finally(() => signal.aborted || setRequest(undefined));
    return () => controller.abort();
  }, [request, project]);

  const toggle = () => {
    setRequest(running ? undefined : { project, seed: presses });
    setPresses(presses + 1);
  };
  return (
    <Button className="w-52" disabled={disabled} onClick={toggle}>
      {running ? <Square aria-hidden /> : <Sparkles aria-hidden />}
      {running ? 'Stop searching' : 'Find the best schedule'}
    </Button>
  );
}
