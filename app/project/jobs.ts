import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof projectJobs> {}
}

export const projectJobs = {
  readFile: lazyJob(async () => (await import('./read-file')).readFile),
  readTasks: lazyJob(async () => (await import('@core/formats/table/tasks')).readTasks),
  redundantArcs: lazyJob(async () => (await import('@core/project/redundant-arcs')).redundantArcs),
  guessMapping: lazyJob(async () => (await import('@core/formats/table/mapping')).guessMapping),
};
