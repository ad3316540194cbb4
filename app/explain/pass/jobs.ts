import { type JobsOf, releaseCallback } from '@app/worker/jobs';
import type { Project } from '@core/project/model';
import { type Pass, runPass } from '@core/rules/pass';
import type { Stage } from '@core/sgs/stage';

/** About one screen frame. A longer batch would delay the first drawing, and take longer to copy to the page. */
const BATCH_MILLISECONDS = 16;

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof passJobs> {}
}

export const passJobs = {
  recordPass: (project: Project, pass: Pass): Stage[] => [...runPass(project, pass)],

  /** Sends stages as they are made, and returns the last batch. It waits for the page to take each batch. */
  async streamPass(project: Project, pass: Pass, onStages: (stages: Stage[]) => unknown): Promise<Stage[]> {
    let batch: Stage[] = [];
    let due = performance.now() + BATCH_MILLISECONDS;
    for (const stage of runPass(project, pass)) {
      if (performance.now() > due && batch.length > 0) {
        await onStages(batch);
        batch = [];
        due = performance.now() + BATCH_MILLISECONDS;
      }
      batch.push(stage);
    }
    releaseCallback(onStages);
    return batch;
  },
};
