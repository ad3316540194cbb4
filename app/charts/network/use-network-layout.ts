import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { memoize } from '@core/memo';
import type { Project } from '@core/project/model';
import { useCallback } from 'react';
import { layOutChains } from './chains';
import type { NetworkLayout } from './layout';

const layouts = new WeakMap<Project, NetworkLayout>();

const predecessorsOf = ({ activities }: Project) => activities.map(({ predecessors }) => predecessors);

/** Chains are laid out on the page, so that the first screen loads no layout library. */
const chainsOf = memoize((project: Project) => layOutChains(predecessorsOf(project)));

/** Undefined until the worker has laid the network out. */
export function useNetworkLayout(project: Project): NetworkLayout | undefined {
  const job: WorkerJob<void> = useCallback(
    async (api) => {
      layouts.set(project, await api.layOutNetwork(predecessorsOf(project)));
    },
    [project],
  );
  const layout = chainsOf(project) ?? layouts.get(project);
  useWorkerResult(layout ? undefined : job);
  return layout;
}
