import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import type { Candidates } from '@core/search/sampling/draws';
import type { Scheme } from '@core/sgs/stage';
import { useCallback } from 'react';

/**
 * The first eligible set and its priority values, which all passes share. Undefined until the worker has computed them.
 */
export function useFirstChoice(project: Project, scheme: Scheme, rule: string): Candidates | undefined {
  const job: WorkerJob<Candidates> = useCallback(
    (api) => api.firstChoice(project, { scheme, rule }),
    [project, scheme, rule],
  );
  const { value, stale } = useWorkerResult(job);
  return stale ? undefined : value;
}
