import { type JobsOf, lazyJob } from '@app/worker/jobs';

declare module '@app/worker/jobs' {
  interface Jobs extends JobsOf<typeof learnJobs> {}
}

export const learnJobs = {
  generateExercise: lazyJob(async () => (await import('@core/practice/exercise')).generateExercise),
  checkHomework: lazyJob(async () => (await import('@core/practice/homework')).checkHomework),
  backwardExercise: lazyJob(async () => (await import('@core/practice/exercise-kinds')).backwardExercise),
  lagExercise: lazyJob(async () => (await import('@core/practice/exercise-kinds')).lagExercise),
  floatExercise: lazyJob(async () => (await import('@core/practice/exercise-kinds')).floatExercise),
  beatableExercise: lazyJob(async () => (await import('./challenge/rule-makespans')).beatableExercise),
  ruleMakespans: lazyJob(async () => (await import('./challenge/rule-makespans')).ruleMakespans),
  lessonFacts: lazyJob(async () => (await import('./lessons/facts')).lessonFacts),
  questionBank: lazyJob(async () => (await import('./course/bank')).questionBank),
  markClass: lazyJob(async () => (await import('./course/class-marks')).markClass),
  runStudy: lazyJob(async () => (await import('./lessons/study')).runStudy),
};
