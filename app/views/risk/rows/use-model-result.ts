import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { clamp } from '@core/numbers';
import { useMemo } from 'react';
import type { RiskModel } from '../simulate';

/** How many replications a tab runs by itself: as many as were rolled, but enough to judge by and no long wait. */
export const ownReplications = (rolled: number) => clamp(rolled, 1000, 10_000);

/** As `useWorkerResult`, but it never gives a value that was made for another model, whose activities may differ. */
export function useModelResult<Value>(model: RiskModel, job: WorkerJob<Value>) {
  const tagged = useMemo(
    (): WorkerJob<{ model: RiskModel; value: Value }> => async (api, report, signal) => ({
      model,
      value: await job(api, (value) => report({ model, value }), signal),
    }),
    [model, job],
  );
  const { value, error, done } = useWorkerResult(tagged);
  return { value: value?.model === model && !error ? value.value : undefined, error, done };
}
