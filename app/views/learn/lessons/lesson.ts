import type { ComponentType } from 'react';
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
}

export interface Lesson {
  /** What the reader can do afterwards. */
  readonly aim: string;
  readonly Body: ComponentType<{ facts: Facts }>;
  question(facts: Facts): Question;
}
