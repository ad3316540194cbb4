import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof chartJobs> {}
}

export const chartJobs = {
  planSchedule: lazyJob(async () => (await import('./schedule/plan')).planSchedule),
  layOutNetwork: lazyJob(async () => (await import('./network/layout')).layOutNetwork),
};
