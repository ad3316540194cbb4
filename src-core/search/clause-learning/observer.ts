import type { Pair } from './model';

/** What the solver knows or assumes. Times are in ticks. */
export type Literal =
  | { readonly kind: 'earliest'; readonly activity: number; readonly start: number }
  | { readonly kind: 'latest'; readonly activity: number; readonly start: number }
  /** `before` finishes by the start of `after`. The two cannot overlap. */
  | { readonly kind: 'order'; readonly before: number; readonly after: number };

/** In the order of `Reason` in `assembly/trail.ts`. */
const REASONS = ['given', 'precedence', 'order', 'clause', 'resource', 'energy'] as const;

export interface Deduction {
  readonly literal: Literal;
  /**
   * `given` is a decision, or before any decision the network, the deadline or a clause of one literal. `order` settles
   * the order of a pair because the other order no longer fits. `energy` is too much work for a window of time.
   */
  readonly reason: (typeof REASONS)[number];
  /** Together these imply the literal. */
  readonly because: readonly Literal[];
  /** For the reason `resource`: the one that has no room. */
  readonly resource: number;
}

export interface SolverObserver {
  /** A bound has changed. If that leaves an activity no start, it is a conflict. */
  deduced?(deduction: Deduction): void;
  /** Conflict analysis has explained an earlier deduction, or a weaker form of it. */
  explained?(deduction: Deduction): void;
  /** No schedule that meets the deadline has all these literals. The solver will negate the first one. */
  learned?(nogood: readonly Literal[]): void;
  /** Only the first `decisions` decisions, and what followed from them, are still in force. */
  backtracked?(decisions: number): void;
}

export interface Observation {
  readonly observer: SolverObserver;
  readonly activityCount: number;
  readonly pairs: readonly Pair[];
  readonly unit: number;
  readonly memory: WebAssembly.Memory;
}

function toLiteral({ activityCount, pairs, unit }: Observation, view: number, value: number): Literal {
  const variable = view >> 1;
  const negative = view % 2 === 1;
  if (variable >= activityCount) {
    const [first, second] = pairs[variable - activityCount];
    return { kind: 'order', before: negative ? second : first, after: negative ? first : second };
  }
  return { kind: negative ? 'latest' : 'earliest', activity: variable, start: (negative ? 0 - value : value) * unit };
}

function readLiterals(observation: Observation, address: number, size: number): Literal[] {
  const words = new Int32Array(observation.memory.buffer, address, 2 * size);
  return Array.from({ length: size }, (_, place) => toLiteral(observation, words[2 * place + 1], words[2 * place]));
}

/** The functions that `assembly/observer.ts` imports. */
export function observerImports(current: () => Observation) {
  return {
    onBound(
      view: number,
      value: number,
      reason: number,
      resource: number,
      address: number,
      size: number,
      lifted: number,
    ) {
      const observation = current();
      observation.observer[lifted ? 'explained' : 'deduced']?.({
        literal: toLiteral(observation, view, value),
        reason: REASONS[reason],
        because: readLiterals(observation, address, size),
        resource,
      });
    },
    onNogood: (address: number, size: number) => current().observer.learned?.(readLiterals(current(), address, size)),
    onBacktrack: (level: number) => current().observer.backtracked?.(level),
  };
}
