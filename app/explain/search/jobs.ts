import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof searchJobs> {}
}

export const searchJobs = {
  openSearch: lazyJob(async () => (await import('./run/search-session')).searchSession),
  decodeStep: lazyJob(async () => (await import('./representation/decode-step')).decodeStep),
  breedChild: lazyJob(async () => (await import('./genetic/breed-child')).breedChild),
  firstChoice: lazyJob(async () => (await import('@core/search/sampling/draws')).firstChoice),
  whyNotShorter: lazyJob(async () => (await import('@core/search/proof/why-not-shorter')).whyNotShorter),
};
