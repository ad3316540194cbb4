import { InputError } from '../input-error';
import type { SerialDecoder } from '../kernel/decoder';
import { flatten } from '../kernel/flat-project';
import { Justifier } from '../kernel/justifier';
import { ListBuilder } from '../kernel/list-builder';
import { ParallelDecoder } from '../kernel/parallel-decoder';
import { type EligibleSet, pickByKey } from '../kernel/picker';
import { serialDecoder } from '../kernel/serial-decoder';
import { sortByStart } from '../kernel/start-order';
import { featuresOf } from '../project/links';
import { UNSCHEDULED } from '../project/model';
import { runPass, startsOf } from '../rules/pass';
import { ruleFor } from '../rules/registry';
import { makespanOf } from '../schedule/schedule';
import type { Search } from '../search/search';
import type { Scheme } from '../sgs/stage';
import { showValue } from '../text';
import { type ListCheck, nameOf } from './list-check';
import type { RuleLists } from './rules';
import { checkedStarts } from './starts-check';
import type { ActivityList, PriorityRule, RuleFunction, RuleState } from './types';

/** The passes of a user's method. Each is checked, counted and offered to the search. Results are in the file's unit. */
export class CountedDecoders {
  /** Set once the caller's checkpoint has asked for the end. */
  private stopped = false;
  private inRule = false;
  private starts?: ArrayLike<number>;
  private makespan = 0;
  private readonly perUnit: number;
  private readonly serialDecoder: SerialDecoder;
  private readonly parallelDecoder: ParallelDecoder;
  private readonly builder: ListBuilder;
  private readonly list: Int32Array;
  private readonly sortKeys: Int32Array;
  private justifier?: Justifier;

  constructor(
    private readonly search: Search,
    private readonly check: ListCheck,
    private readonly rules: RuleLists,
    private readonly end?: () => never,
  ) {
    const { project } = search;
    this.perUnit = project.ticks?.time ?? 1;
    this.serialDecoder = serialDecoder(project);
    this.parallelDecoder = new ParallelDecoder(project);
    this.builder = new ListBuilder(flatten(project));
    this.list = new Int32Array(project.activities.length);
    this.sortKeys = this.list.slice();
  }

  get done(): boolean {
    return this.stopped || this.search.done;
  }

  serial(given: ActivityList | PriorityRule): number {
    this.beforePass();
    const decoder = this.serialDecoder;
    if (typeof given === 'string') return this.byName('serial', given);
    const list =
      typeof given === 'function' ? this.listByFunction(given) : this.check.checked(given, 'The list given to serial');
    return this.record(decoder.starts, decoder.decode(list));
  }

  parallel(given: ActivityList | PriorityRule): number {
    this.beforePass();
    const decoder = this.parallelDecoder;
    if (typeof given === 'string') return this.byName('parallel', given);
    if (typeof given !== 'function')
      return this.record(decoder.starts, decoder.decodeList(this.check.checked(given, 'The list given to parallel')));
    const time = () => decoder.time / this.perUnit;
    const makespan = this.withRule(
      given,
      decoder,
      time,
      () => decoder.starts,
      (pick) => decoder.decode(pick),
    );
    return this.record(decoder.starts, makespan);
  }

  submit(given: unknown): number {
    this.beforePass();
    const { project } = this.search;
    const starts = checkedStarts(project, given, 'The schedule given to submit');
    return this.record(starts, makespanOf(project, starts));
  }

  justify(): number {
    const starts = this.last('justify');
    const { search } = this;
    this.beforePass();
    if (search.passesLeft < 2) return this.makespan / this.perUnit;
    this.justifier ??= new Justifier(search.project);
    const { forward } = this.justifier;
    // The justifier overwrites its own last schedule while it still needs the one that it was given.
    const makespan = this.justifier.justify(
      starts === forward.starts ? forward.starts.slice() : starts,
      this.makespan,
      search.makespan,
    );
    search.schedules += 2;
    search.keep(forward.starts, makespan);
    return this.afterPass(forward.starts, makespan);
  }

  lastStarts(): number[] {
    return this.inUnits(this.last('lastStarts'));
  }

  lastList(): number[] {
    const { project } = this.search;
    const { topologicalOrder } = project;
    const starts = this.last('lastList');
    const count = topologicalOrder.length;
    if (featuresOf(project).negativeDistances || (this.makespan + 1) * count > 2 ** 31)
      return Array.from(sortByStart(project, Int32Array.from(topologicalOrder), starts));
    // Sorting plain numbers, each a start and a rank in one, is several times faster than sorting with a function.
    const keys = this.sortKeys;
    for (let rank = 0; rank < count; rank++) keys[rank] = starts[topologicalOrder[rank]] * count + rank;
    keys.sort();
    return topologicalOrder.map((_, place) => topologicalOrder[keys[place] % count]);
  }

  private last(caller: string): ArrayLike<number> {
    if (this.starts) return this.starts;
    throw new InputError(`${caller} needs a finished pass. Call serial, parallel or submit first.`);
  }

  private inUnits(starts: ArrayLike<number>): number[] {
    return Array.from(starts, (start) => (start === UNSCHEDULED ? start : start / this.perUnit));
  }

  private beforePass(): void {
    if (this.inRule) throw new InputError('A rule cannot start a pass while its own pass is under way.');
    if (this.done) this.end?.();
  }

  private record(starts: ArrayLike<number>, makespan: number): number {
    const { search } = this;
    const counted = search.schedules + 1;
    const result = search.record(starts, makespan);
    const justified = search.schedules > counted ? search.justifier?.forward.starts : undefined;
    return this.afterPass(justified ?? starts, result);
  }

  private afterPass(starts: ArrayLike<number>, makespan: number): number {
    this.starts = starts;
    this.makespan = makespan;
    if (this.search.checkpoint?.()) this.stopped = true;
    return makespan / this.perUnit;
  }

  private byName(scheme: Scheme, name: string): number {
    const { project, seed } = this.search;
    if (ruleFor(scheme, name).timing === 'dynamic') {
      const starts = startsOf(project, runPass(project, { scheme, rule: name, seed }));
      return this.record(starts, makespanOf(project, starts));
    }
    const keys = this.rules.keysOfRule(name);
    const { serialDecoder: serial, parallelDecoder: parallel } = this;
    if (scheme === 'parallel') return this.record(parallel.starts, parallel.decodeByKeys(keys));
    return this.record(serial.starts, serial.decode(this.builder.build((state) => pickByKey(state, keys), this.list)));
  }

  private listByFunction(rule: RuleFunction): Int32Array {
    const { builder, list } = this;
    return this.withRule(
      rule,
      builder,
      () => null,
      () => this.partialStarts(),
      (pick) => builder.build(pick, list),
    );
  }

  /** The serial scheme's choices need no times, so these are worked out only for a rule that reads them. */
  private partialStarts(): number[] {
    const { topologicalOrder } = this.search.project;
    const chosen = new Set(this.list.subarray(0, this.builder.decisions));
    this.serialDecoder.decode(Int32Array.from([...chosen, ...topologicalOrder.filter((j) => !chosen.has(j))]));
    return Array.from(this.serialDecoder.starts, (start, j) => (chosen.has(j) ? start : UNSCHEDULED));
  }

  /** Runs `pass` with a picker that asks `rule`. */
  private withRule<Result>(
    rule: RuleFunction,
    set: EligibleSet,
    time: () => number | null,
    partialStarts: () => ArrayLike<number>,
    pass: (pick: () => number) => Result,
  ): Result {
    let eligible: number[] | undefined;
    let starts: number[] | undefined;
    const readStarts = () => this.inUnits(partialStarts());
    const state: RuleState = {
      get eligible() {
        eligible ??= Array.from(set.eligible.slice(0, set.eligibleCount).sort());
        return eligible;
      },
      get starts() {
        starts ??= readStarts();
        return starts;
      },
      get time() {
        return time();
      },
    };
    const keys = new Float64Array(this.list.length);
    const pick = () => {
      eligible = starts = undefined;
      for (let place = 0; place < set.eligibleCount; place++) {
        const j = set.eligible[place];
        const value = rule(j, state);
        if (!Number.isFinite(value))
          throw new InputError(
            `The rule gave ${showValue(value)} for ${nameOf(this.search.project, j)}, but must give a finite number.`,
          );
        keys[j] = value;
      }
      return pickByKey(set, keys);
    };
    // The pass overwrites the last schedule, and may fail half way.
    this.starts = undefined;
    this.inRule = true;
    try {
      return pass(pick);
    } finally {
      this.inRule = false;
    }
  }
}
