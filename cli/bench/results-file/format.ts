// A results file is JSON Lines: a header with the set-up, and then a line for each run, in the order of their ends.
import { InputError } from '@core/input-error';
import * as v from 'valibot';
import { toJson } from '../../terminal';
import type { InstanceOrSkipped } from '../instance-facts';
import type { Outcome } from '../runner';
import type { Run } from '../runs';
import type { Setup, Shard } from '../setup';

const FORMAT = 'makespan-lab-results';
const FORMAT_VERSION = 1;

export const OPENING = `{"format":"${FORMAT}"`;
export const RUN_OPENING = '{"run":';

export interface Header {
  readonly setup: Setup;
  readonly shard: Shard;
  /** The lists that `--bounds` named. */
  readonly bounds?: readonly string[];
  /** One for each of the set-up's files. */
  readonly instances: readonly InstanceOrSkipped[];
}

const whole = (min: number) => v.pipe(v.number(), v.safeInteger(), v.minValue(min));
const numbers = v.array(v.number());
const texts = v.array(v.string());
const message = v.string();

const HEADER = v.object({
  setup: v.object({
    version: v.string(),
    methods: v.pipe(
      v.array(
        v.object({
          label: v.string(),
          method: v.string(),
          parameters: v.record(v.string(), v.string()),
          justify: v.optional(v.boolean()),
          checksum: v.optional(v.string()),
        }),
      ),
      v.nonEmpty(),
    ),
    schedules: numbers,
    seconds: numbers,
    seeds: v.pipe(numbers, v.nonEmpty()),
    source: v.object({
      paths: v.optional(texts),
      design: v.optional(
        v.object({
          activities: v.number(),
          networkComplexity: numbers,
          resourceFactor: numbers,
          resourceStrength: numbers,
          replications: v.number(),
          seed: v.number(),
        }),
      ),
      options: v.optional(texts),
    }),
    files: texts,
  }),
  shard: v.object({ index: whole(1), count: v.pipe(whole(1), v.maxValue(1e6)) }),
  bounds: v.optional(texts),
  instances: v.array(
    v.union([
      v.object({
        file: v.string(),
        checksum: v.string(),
        criticalPath: v.number(),
        notes: texts,
        ticks: v.optional(v.object({ time: whole(1), amount: whole(1) })),
        activities: v.array(v.tuple([v.string(), v.string(), v.number()])),
      }),
      v.object({ file: v.string(), message }),
    ]),
  ),
});

const RUN = v.object({ run: whole(0), instance: v.string(), method: v.string(), seed: v.number() });

const OUTCOME = v.union([
  v.object({
    makespan: v.number(),
    lowerBound: v.number(),
    optimal: v.boolean(),
    schedules: whole(0),
    seconds: v.number(),
    starts: v.custom<number[]>((starts) => Array.isArray(starts) && starts.every(Number.isFinite)),
  }),
  v.object({ message }),
]);

export const headerLine = (header: Header) => `${toJson({ format: FORMAT, version: FORMAT_VERSION, ...header })}\n`;

/** The run's number would do. The rest is for people, and shows a line that belongs to another set-up. */
export const runLine = ({ index, method, seed, budget }: Run, instance: string, outcome: Outcome) =>
  `${toJson({ run: index, instance, method: method.label, seed, budget, ...outcome })}\n`;

function parsed(line: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(line.trim()));
  } catch {
    return {};
  }
}

export function readHeader(line: string): Header {
  const data = parsed(line);
  if (data.format !== FORMAT && !line.startsWith(OPENING)) {
    throw new InputError('This is not a results file. Such a file is UTF-8 text that "bench --out" writes.');
  }
  if (Number(data.version) > FORMAT_VERSION) throw new InputError('A newer version of Makespan Lab wrote this file.');
  const { success, output } = v.safeParse(HEADER, data);
  if (success && output.instances.length === output.setup.files.length && output.shard.index <= output.shard.count) {
    return output;
  }
  throw new InputError('line 1: The set-up is damaged.');
}

/** Undefined if the line is damaged. */
export function readRunLine(line: string) {
  const data = parsed(line);
  const [run, outcome] = [v.safeParse(RUN, data), v.safeParse(OUTCOME, data)];
  return run.success && outcome.success ? { ...run.output, outcome: outcome.output as Outcome } : undefined;
}
