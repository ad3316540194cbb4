import type { ReactElement, ReactNode } from 'react';
import type { Facts } from './facts';

export interface Answer {
  readonly text: string;
  /** Why it is right, or the misconception behind it. */
  readonly reply: string;
  readonly right?: true;
}

export interface Question {
  readonly text: string;
  readonly answers: readonly Answer[];
  /** By default, the figure of the lesson's last part. */
  readonly figure?: ReactElement;
}

/** What the reader sees at one time. */
export interface Part {
  /** Parts in a row may share a title. */
  readonly title: string;
  /** At most two sentences about the figure. */
  readonly text: ReactNode;
  /** Something to do with the figure. A lesson's first part has one. */
  readonly task?: string;
  /** A `Figure`. It keeps its state from part to part while its component and key stay the same. */
  readonly figure: ReactElement;
}

export interface Lesson {
  /** What the reader can do afterwards. */
  readonly aim: string;
  parts(facts: Facts): Part[];
  /** Asked after the last part. */
  question(facts: Facts): Question;
}
