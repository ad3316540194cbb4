import type { Frame } from '@app/explain/pass/frame';

export function positionOf({ run: { stages, complete }, row, stage, isLast }: Frame): string {
  if (isLast) return 'Result';
  const total = `${stages.at(-1)?.stage ?? 0}${complete ? '' : '+'}`;
  return `Stage ${row > 0 ? stage?.stage : 0} of ${total}`;
}
