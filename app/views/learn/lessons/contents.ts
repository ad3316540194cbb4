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
  cpm: 'The critical path method',
  lags: 'Lags and link types',
  uncertainty: 'Uncertain durations',
} as const;

export type LessonId = keyof typeof LESSON_TITLES;

export const LESSON_IDS = Object.keys(LESSON_TITLES) as LessonId[];

export const progressName = (id: LessonId) => `lesson:${id}`;

/** Reads a link's page: "serial" is that lesson's first part, and "serial/3" its third. `part` counts from 0. */
export function readPage(page: string): { id: LessonId; part: number } {
  const [name, number] = page.split('/');
  const id = LESSON_IDS.find((known) => known === name);
  return { id: id ?? LESSON_IDS[0], part: id && /^[1-9]\d*$/.test(number) ? Number(number) - 1 : 0 };
}

export const pageOf = (id: LessonId, part: number) => (part === 0 ? id : `${id}/${part + 1}`);
