import { InputError } from '../input-error';
import { flatten } from '../kernel/flat-project';
import { ListBuilder } from '../kernel/list-builder';
import { type Picker, pickByKey } from '../kernel/picker';
import type { Project } from '../project/model';
import { findRule } from '../rules/registry';
import type { Rule } from '../rules/rule';
import { emptySchedule } from '../schedule/schedule';
import { regretPicker } from '../search/sampling/regret-lists';
import type { Search } from '../search/search';
import { plural, showValue } from '../text';
import { isArray, nameOf } from './list-check';

/** How many of the rule's values make one of the file's units. */
function perUnit({ ticks }: Project, { unit }: Rule): number {
  if (!ticks || !unit) return 1;
  return unit === 'work' ? ticks.time * ticks.amount : ticks.time;
}

/** Static rules, functions and arrays as one key per activity, and the lists that come from such keys. */
export class RuleLists {
  private readonly builder: ListBuilder;
  private readonly named = new Map<string, Float64Array>();
  private readonly list: Int32Array;

  constructor(private readonly search: Search) {
    this.builder = new ListBuilder(flatten(search.project));
    this.list = new Int32Array(search.project.activities.length);
  }

  /** The keys of a static rule in the file's unit, the smallest first. */
  keysOfRule(name: string): Float64Array {
    const known = this.named.get(name);
    if (known) return known;
    if (typeof name !== 'string')
      throw new InputError(`A rule's name must be text such as "LFT", not ${showValue(name)}.`);
    const { project, seed } = this.search;
    const rule = findRule(name);
    if (rule.timing === 'dynamic')
      throw new InputError(`The values of ${rule.id} change during a pass. Give its name to serial or parallel.`);
    const decision = { project, index: 0, eligible: [], starts: emptySchedule(project), time: null, active: [] };
    const divisor = perUnit(project, rule) * (rule.takes === 'min' ? 1 : -1);
    const keys = Float64Array.from(project.activities, (_, j) => rule.value(j, decision, seed) / divisor + 0);
    this.named.set(name, keys);
    return keys;
  }

  listBy(given: unknown): number[] {
    const keys = this.keysOf(given, 'listBy');
    return this.build((state) => pickByKey(state, keys));
  }

  randomList(given: unknown = 'LFT'): number[] {
    return this.build(regretPicker(this.search.random, this.keysOf(given, 'randomList')));
  }

  private build(pick: Picker): number[] {
    return Array.from(this.builder.build(pick, this.list));
  }

  private keysOf(given: unknown, caller: string): Float64Array {
    if (typeof given === 'string') return this.keysOfRule(given);
    const { project } = this.search;
    const count = project.activities.length;
    if (typeof given !== 'function' && !(isArray(given) && given.length === count)) {
      const shown = isArray(given) ? plural(given.length, 'key') : showValue(given);
      throw new InputError(`${caller} takes a rule's name, a function or ${plural(count, 'key')}, not ${shown}.`);
    }
    const keys = new Float64Array(count);
    for (let j = 0; j < count; j++) {
      const key = typeof given === 'function' ? given(j) : (given as ArrayLike<unknown>)[j];
      if (!Number.isFinite(key))
        throw new InputError(`${caller} got ${showValue(key)} for ${nameOf(project, j)}, but needs a finite number.`);
      keys[j] = key;
    }
    return keys;
  }
}
