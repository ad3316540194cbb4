import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof studyJobs> {}
}

export const studyJobs = {
  loadFiles: lazyJob(async () => (await import('@core/study/load-instances')).loadFiles),
  readResults: lazyJob(async () => (await import('@core/study/import/read-results')).readResultsFile),
  isResultsFile: lazyJob(async () => (await import('@core/study/import/read-results')).isResultsFile),
  generateSet: lazyJob(async () => (await import('@core/study/load-instances')).generateSet),
  runTasks: lazyJob(async () => (await import('@core/study/run-tasks')).runTasks),
  checkAnswers: lazyJob(async () => (await import('@core/study/check-answers')).checkAnswers),
  redoTasks: lazyJob(async () => (await import('@core/study/run-tasks')).redoTasks),
};
