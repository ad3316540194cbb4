import { create } from 'zustand';

export interface Notice {
  /** Errors and warnings stay until they are dismissed. */
  readonly tone: 'error' | 'warning' | 'info';
  readonly title?: string;
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

const INFO_MILLISECONDS = 6000;
const MAX_NOTICES = 4;

export function notify(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ text }) => text !== notice.text), notice].slice(-MAX_NOTICES),
  }));
  if (notice.tone === 'info' && !notice.action) setTimeout(() => dismiss(notice), INFO_MILLISECONDS);
}

export function dismiss(notice: Notice | undefined): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}
