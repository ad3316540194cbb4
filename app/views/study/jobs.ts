import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof studyJobs> {}
}

export const studyJobs = {
  gatherFiles: lazyJob(async () => (await import('@core/study/gather')).gatherFiles),
  generateSet: lazyJob(async () => (await import('@core/study/gather')).generateSet),
  runTasks: lazyJob(async () => (await import('@core/study/run-tasks')).runTasks),
  redoTasks: lazyJob(async () => (await import('@core/study/run-tasks')).redoTasks),
};
