import { InputError, inFile } from '@core/input-error';
import type { Parameter, ParameterValues } from '@core/search/method';
import { checkValue, parametersOf } from '@core/search/parameters';
import { findMethod } from '@core/search/registry';
import { labelOf } from '@core/study/plan';
import type { MethodDefinition, MethodSettings, StudyPlan, Sweep } from '@core/study/study';
import { quote } from '@core/text';
import type { OwnModule } from '../own/messages';
import { readNumbers } from '../read-numbers';

/** A row of the form's list of methods. */
export interface MethodEntry {
  /** A name as `--method` takes it, or the name of one of the form's modules. */
  readonly method: string;
  readonly parameters?: ParameterValues;
  readonly justify?: boolean;
  /** `values` is the text as typed. */
  readonly sweep?: { readonly parameter: string; readonly values: string };
}

export interface OwnMethods {
  readonly modules: readonly OwnModule[];
  /** The parameters of each module that has been run, by its code. */
  readonly declared: ReadonlyMap<string, readonly Parameter[]>;
}

const MAX_SWEEP_VALUES = 30;

export const moduleOf = ({ method }: MethodEntry, modules: readonly OwnModule[]) =>
  modules.find(({ name }) => name === method);

/** Undefined for a module that has not been run. Throws an InputError for an unknown method. */
export function parametersOfEntry(entry: MethodEntry, { modules, declared }: OwnMethods) {
  const module = moduleOf(entry, modules);
  return module ? declared.get(module.code) : parametersOf(findMethod(entry.method));
}

/** The entry's label, with the values of its sweep. */
export function entryLabel({ sweep, ...entry }: MethodEntry): string {
  return labelOf({
    ...entry,
    parameters: {
      ...entry.parameters,
      ...(sweep && { [sweep.parameter]: `{${sweep.values.trim().replace(/(?<=\d)[\s,;]+(?=[-.\d])/g, ', ')}}` }),
    },
  });
}

/** Numbers come ascending. Without `parameter` the values are the words as typed, and are checked once it is known. */
export function sweepValues(text: string, parameter?: Parameter): (number | string)[] {
  let values: (number | string)[] = [...new Set(text.split(/[\s,;]+/).filter(Boolean))];
  if (parameter && 'options' in parameter) {
    const choices = new Set(text.split(/[,;]/).map((choice) => choice.trim()));
    values = [...choices].filter(Boolean).map((choice) => checkValue(parameter, choice));
  } else if (parameter) {
    values = readNumbers({ ...parameter, whole: parameter.step === 1, several: true }, text);
  }
  if ((values.length >= 2 || !parameter) && values.length <= MAX_SWEEP_VALUES) return values;
  throw new InputError(`A sweep takes 2 to ${MAX_SWEEP_VALUES} values, not ${values.length}.`);
}

function expand(entry: MethodEntry, own: OwnMethods): { definitions: MethodDefinition[]; sweep?: Sweep } {
  const { method, justify, sweep } = entry;
  const known = parametersOfEntry(entry, own);
  const code = moduleOf(entry, own.modules)?.code;
  const parameterOf = (key: string) => {
    const parameter = known?.find((candidate) => candidate.key === key);
    if (known && !parameter) throw new InputError(`It has no parameter ${quote(key)}.`);
    return parameter;
  };
  const define = (values: ParameterValues): MethodDefinition => {
    const settings: MethodSettings = {
      method,
      ...(Object.keys(values).length > 0 && { parameters: values }),
      ...(justify && { justify }),
      ...(code !== undefined && { code }),
    };
    return { label: labelOf(settings), ...settings };
  };
  return inFile(method, () => {
    const fixed = Object.fromEntries(
      Object.entries(entry.parameters ?? {}).flatMap(([key, value]) => {
        if (value === undefined || key === sweep?.parameter) return [];
        const parameter = parameterOf(key);
        return [[key, parameter ? checkValue(parameter, value) : value]];
      }),
    );
    if (!sweep) return { definitions: [define(fixed)] };
    const { parameter: key } = sweep;
    const parameter = parameterOf(key);
    const values = sweepValues(sweep.values, parameter);
    const definitions = values.map((value) => define({ ...fixed, [key]: value }));
    const points = values.map((value, place) => ({ value, label: definitions[place].label }));
    return {
      definitions,
      sweep: { label: define(fixed).label, parameter: key, title: parameter?.label ?? key, points },
    };
  });
}

/** Entries with equal settings run once. Throws an InputError that names the method whose settings are wrong. */
export function planMethods(
  entries: readonly MethodEntry[],
  own: OwnMethods,
): Pick<StudyPlan, 'methods' | 'definitions' | 'sweeps'> {
  const expanded = entries.map((entry) => expand(entry, own));
  const byLabel = new Map(expanded.flatMap(({ definitions }) => definitions).map((each) => [each.label, each]));
  const definitions = [...byLabel.values()].filter(({ label, method, code }) => label !== method || code !== undefined);
  const sweeps = expanded.flatMap(({ sweep }) => sweep ?? []);
  return {
    methods: [...byLabel.keys()],
    ...(definitions.length > 0 && { definitions }),
    ...(sweeps.length > 0 && { sweeps }),
  };
}

export const canSweep = (parameter: Parameter) =>
  'options' in parameter ? Object.keys(parameter.options).length > 1 : parameter.min < parameter.max;

/** Values to start a sweep with: every choice, or up to five numbers around the default. */
export function suggestedValues(parameter: Parameter): string {
  if ('options' in parameter) return Object.keys(parameter.options).join(', ');
  const { min, max, step } = parameter;
  const middle = parameter.default || Math.min(max / 4, 40);
  const values = [0.25, 0.5, 1, 2, 4].map((factor) => {
    const value = step === 1 ? Math.round(middle * factor) : Number((middle * factor).toPrecision(3));
    return Math.min(max, Math.max(min, value));
  });
  return [...new Set(values)].join(', ');
}
