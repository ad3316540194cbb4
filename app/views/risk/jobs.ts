import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof riskJobs> {}
}

export const riskJobs = {
  riskModel: lazyJob(async () => (await import('./simulate')).riskModel),
  riskBatches: lazyJob(async () => (await import('./simulate')).riskBatches),
  riskOutcome: lazyJob(async () => (await import('./simulate')).riskOutcome),
  riskReplay: lazyJob(async () => (await import('./simulate')).riskReplay),
  riskBands: lazyJob(async () => (await import('./activities/bands')).riskBands),
  riskChain: lazyJob(async () => (await import('./chain/plan')).riskChain),
  riskComparison: lazyJob(async () => (await import('./policies/comparison')).riskComparison),
  riskSearch: lazyJob(async () => (await import('./policies/search')).riskSearch),
};
