import { linkStore } from '@app/project/links/linked-stores';
import * as v from 'valibot';
import { create } from 'zustand';

interface StudyLink {
  /**
   * Set only while Study is shown, so that a link to another view never gives away the user's code. `keep-setup.ts`
   * checks it, and loads on demand.
   */
  readonly setup: unknown;
}

export const useStudyLink = create<StudyLink>(() => ({ setup: undefined }));

declare module '@app/project/links/linked-stores' {
  interface LinkFields {
    study: StudyLink;
  }
}

linkStore('study', useStudyLink, { setup: v.unknown() });
