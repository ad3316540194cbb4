import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof projectJobs> {}
}

export const projectJobs = {
  readFile: lazyJob(async () => (await import('./read-file')).readFile),
  previewFile: lazyJob(async () => (await import('./read-file')).previewFile),
  redundantArcs: lazyJob(async () => (await import('@core/project/redundant-arcs')).redundantArcs),
};
