import type { Frame } from '../frame';

/** The heading of a slide or a printed page. */
export function titleOf({ run: { stages }, stage, row }: Frame): string {
  if (!stage) return 'Result';
  return row === 0 ? 'Before the first stage' : `Stage ${stage.stage} of ${stages[stages.length - 1].stage}`;
}
