import type { NetworkLayout } from '@app/charts/network/layout';
import type { Project } from '@core/project/model';
import { useCallback } from 'react';
import { useWorkerResult, type WorkerJob } from './use-worker-result';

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
