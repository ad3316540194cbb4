import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { featuresOf } from '@core/project/links';
import type { Project } from '@core/project/model';
import { type Arc, redundantArcs } from '@core/project/redundant-arcs';
import { useMemo } from 'react';
import { arcKey } from './edits';

/** With lags the check takes a longest-path pass per activity, which would block the page in a larger project. */
const MAX_ACTIVITIES_ON_PAGE = 200;

/** The keys of the redundant arcs. Empty until they are known. */
export function useRedundantArcs(project: Project | undefined): ReadonlySet<string> {
  const job = useMemo((): WorkerJob<readonly Arc[]> | undefined => {
    const isSlow = project && project.activities.length > MAX_ACTIVITIES_ON_PAGE && featuresOf(project).lags;
    if (!isSlow) return undefined;
    return async (api) => {
      // Copying a large project to a worker is slow, so it gets a task of its own.
      await new Promise((resolve) => setTimeout(resolve));
      return api.redundantArcs(project);
    };
  }, [project]);
  const { value, done } = useWorkerResult(job, { queue: true });
  const arcs = job ? (done ? value : undefined) : project && redundantArcs(project);
  return useMemo(() => new Set(arcs?.map(arcKey)), [arcs]);
}
