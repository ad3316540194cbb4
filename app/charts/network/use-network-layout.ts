import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import { useCallback } from 'react';
import type { NetworkLayout } from './layout';

const layouts = new WeakMap<Project, NetworkLayout>();

/** Undefined until the worker has laid the network out. */
export function useNetworkLayout(project: Project): NetworkLayout | undefined {
  const job: WorkerJob<void> = useCallback(
    async (api) => {
      layouts.set(project, await api.layOutNetwork(project.activities.map(({ predecessors }) => predecessors)));
    },
    [project],
  );
  useWorkerResult(layouts.has(project) ? undefined : job);
  return layouts.get(project);
}
