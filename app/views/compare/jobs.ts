import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof compareJobs> {}
}

export const compareJobs = {
  ruleResult: lazyJob(async () => (await import('./rule-results')).ruleResult),
  sweepCapacity: lazyJob(async () => (await import('./capacity-sweep')).sweepCapacity),
  bestNonDelay: lazyJob(async () => (await import('@core/search/branch-and-bound/method')).bestNonDelay),
};
