import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof shellJobs> {}
}

export const shellJobs = {
  generateProject: lazyJob(async () => (await import('./start/previews')).previewGenerated),
  previewExamples: lazyJob(async () => (await import('./start/previews')).previewExamples),
};
