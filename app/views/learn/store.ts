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

linkStore('learn', useLearn, { section: v.picklist(Object.keys(LEARN_SECTIONS) as LearnSection[]), page: v.string() });

export function showLearn(section: LearnSection, page = ''): void {
  useLearn.setState({ section, page });
  showView('learn');
}
