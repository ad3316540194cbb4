import { linkStore } from '@app/project/links/linked-stores';
import { showView } from '@app/project/view';
import * as v from 'valibot';
import { create } from 'zustand';

export const LEARN_SECTIONS = {
  lessons: 'Lessons',
  practice: 'Practice',
  homework: 'Check my homework',
  challenge: 'Beat the heuristic',
  worksheets: 'Worksheets',
  course: 'Quizzes',
  glossary: 'Glossary',
} as const;

export type LearnSection = keyof typeof LEARN_SECTIONS;

export interface LearnState {
  readonly section: LearnSection;
  /** The place within the section, such as a lesson or a seeded exercise. Links hold it, so it may be any text. */
  readonly page: string;
}

export const useLearn = create<LearnState>(() => ({ section: 'lessons', page: '' }));

declare module '@app/project/links/linked-stores' {
  interface LinkFields {
    learn: LearnState;
  }
}

export const learnSchema = v.object({
  section: v.picklist(Object.keys(LEARN_SECTIONS) as LearnSection[]),
  page: v.string(),
});

linkStore('learn', useLearn, learnSchema.entries);

/** In these sections `page` holds the fields of a form, and Back should not retrace each keystroke. */
const FORMS: readonly LearnSection[] = ['homework', 'worksheets', 'course'];

/** Whether the move deserves an entry in the browser's history. */
export const isAnotherPage = (now: LearnState, before: LearnState) =>
  now.section !== before.section || (now.page !== before.page && !FORMS.includes(now.section));

export function showLearn(section: LearnSection, page = ''): void {
  useLearn.setState({ section, page });
  showView('learn');
}
