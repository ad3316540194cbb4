import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof riskJobs> {}
}

export const riskJobs = {
  riskModel: lazyJob(async () => (await import('./simulate')).riskModel),
  riskBatches: lazyJob(async () => (await import('./simulate')).riskBatches),
  riskOutcome: lazyJob(async () => (await import('./simulate')).riskOutcome),
  riskReplay: lazyJob(async () => (await import('./simulate')).riskReplay),
};
