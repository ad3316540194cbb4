import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof exportJobs> {}
}

export const exportJobs = {
  writeFile: lazyJob(async () => (await import('./write-file')).writeFile),
  writeRun: lazyJob(async () => (await import('./write-run')).writeRun),
};
