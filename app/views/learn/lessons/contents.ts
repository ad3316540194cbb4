/** The lessons' titles, in their order. Links and stored progress hold the ids: never change one. */
export const LESSON_TITLES = {
  problem: 'The problem and the critical path',
  serial: 'The serial scheme',
  parallel: 'The parallel scheme',
  classes: 'Active and non-delay schedules',
  rules: 'Priority rules',
  sampling: 'Sampling and forward-backward scheduling',
  metaheuristics: 'Representations and metaheuristics',
  study: 'Reading a computational study',
} as const;

export type LessonId = keyof typeof LESSON_TITLES;

export const LESSON_IDS = Object.keys(LESSON_TITLES) as LessonId[];

export const progressName = (id: LessonId) => `lesson:${id}`;
