import type { Budget } from '@core/search/search';
import type { Experiment, InstanceSource } from '@core/study/provenance';
import type { MethodDefinition } from '@core/study/study';
import { plural } from '@core/text';

export interface BenchMethod extends MethodDefinition {
  /** Of the module, if the method is the user's own. */
  readonly checksum?: string;
}

/** Everything that decides the results, apart from what the instances hold. */
export interface Setup extends Experiment {
  readonly version: string;
  readonly methods: readonly BenchMethod[];
  readonly source: InstanceSource;
  /** The path of each instance, or the name of a generated one. */
  readonly files: readonly string[];
}

/** Part `index` of `count`, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 1, count: 1 };

export const shardText = ({ index, count }: Shard) => `${index}/${count}`;

export function budgetText({ schedules, seconds }: Budget): string {
  const limits = [schedules && plural(schedules, 'schedule'), seconds && plural(seconds, 'second')];
  return limits.filter(Boolean).join(' or ') || 'default';
}

/** An instance goes by its file's name, as in Study, unless another file has that name too. */
export function instanceNames(files: readonly string[]): string[] {
  const names = files.map((file) => file.replace(/^.*[/\\](?=.)/s, ''));
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return names.map((name, place) => (uses.get(name) === 1 ? name : files[place]));
}
