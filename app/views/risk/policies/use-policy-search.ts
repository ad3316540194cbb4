import { callbackUntil } from '@app/worker/callback';
import { inWorker } from '@app/worker/client';
import { messageOf } from '@core/input-error';
import { DEFAULT_LISTS, type SearchProgress } from '@core/risk/policy-search';
import { useEffect, useRef, useState } from 'react';
import type { RiskModel } from '../simulate';
import { useRisk } from '../store';

interface SearchState {
  readonly model: RiskModel;
  readonly running: boolean;
  readonly progress?: SearchProgress;
  readonly error?: string;
}

/** Runs "Find a better policy". Stopping keeps the best list so far. Another model, or leaving the tab, drops it. */
export function usePolicySearch(model: RiskModel) {
  const [state, setState] = useState<SearchState>();
  const controller = useRef<AbortController>(undefined);
  useEffect(() => () => controller.current?.abort(), [model]);

  function finish(progress?: SearchProgress, error?: string) {
    controller.current?.abort();
    setState({ model, running: false, progress, error });
    if (progress)
      useRisk.setState({ found: { method: progress.method, from: model.settings.method, tried: progress.tried } });
  }

  function start() {
    controller.current = new AbortController();
    const { signal } = controller.current;
    const report = (progress?: SearchProgress) => void (signal.aborted || setState({ model, running: true, progress }));
    report();
    inWorker(signal, (api) =>
      api.riskSearch(model.project, model.settings, DEFAULT_LISTS, callbackUntil(signal, report)),
    ).then(
      (progress) => finish(progress),
      (error: unknown) => signal.aborted || finish(undefined, messageOf(error)),
    );
  }

  const { running = false, progress, error } = state?.model === model ? state : {};
  return { running, progress, error, start, stop: () => finish(progress) };
}
