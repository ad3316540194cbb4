import type { StudyPlan } from '@core/study/study';
import { create } from 'zustand';
import type { OwnModule } from './messages';

/** The texts that the user has seen and run. It is never stored, so a reload asks again. */
const allowed = new Set<string>();

export const isAllowed = ({ code }: OwnModule) => allowed.has(code);

/** Call it only from a Run button beside the code. */
export const allow = ({ code }: OwnModule) => void allowed.add(code);

export interface Review {
  readonly modules: readonly OwnModule[];
  readonly onRun: () => void;
}

export const useReview = create<{ review?: Review }>(() => ({}));

export function modulesOf({ definitions = [] }: Pick<StudyPlan, 'definitions'>): OwnModule[] {
  const modules = definitions.flatMap(({ method: name, code }) => (code === undefined ? [] : { name, code }));
  return [...new Map(modules.map((module) => [module.name, module])).values()];
}

/** Calls `onRun` once the user has seen all of `modules` and pressed Run. */
export function withConsent(modules: readonly OwnModule[], onRun: () => void): void {
  const unseen = modules.filter((module) => !isAllowed(module));
  if (unseen.length === 0) onRun();
  else useReview.setState({ review: { modules: unseen, onRun } });
}
