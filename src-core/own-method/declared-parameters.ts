import { InputError } from '../input-error';
import type { Parameter, ParameterValues } from '../search/method';
import { checkValue } from '../search/parameters';
import { showValue } from '../text';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const SWITCH = { true: 'true', false: 'false' };

/** Reads a module's `parameters`. Throws an InputError for one that is declared wrongly. */
export function declaredParameters(declared: unknown = {}): Parameter[] {
  if (!isRecord(declared))
    throw new InputError(`Its parameters must be an object such as { population: 40 }, not ${showValue(declared)}.`);
  return Object.entries(declared).map(([key, declaration]) => parameterOf(key, declaration));
}

function parameterOf(key: string, declared: unknown): Parameter {
  const text = { key, label: key, about: '' };
  if (typeof declared === 'boolean') return { ...text, options: SWITCH, default: String(declared) };
  if (Array.isArray(declared) && declared.length > 0 && declared.every((choice) => typeof choice === 'string'))
    return { ...text, options: Object.fromEntries(declared.map((choice) => [choice, choice])), default: declared[0] };
  const range = isRecord(declared) ? declared : { default: declared };
  const { default: value, min = -Infinity, max = Infinity, whole = false, ...rest } = range;
  if (typeof value !== 'number' || typeof min !== 'number' || typeof max !== 'number' || Object.keys(rest).length > 0)
    throw new InputError(
      `Its parameter ${key} must be declared as a number, true or false, choices such as ['serial', 'parallel'], or a range such as { default: 40, min: 2, max: 500, whole: true }.`,
    );
  const parameter = { ...text, min, max, step: whole ? 1 : 0.01, default: value };
  checkValue(parameter, value);
  return parameter;
}

/** Checked values as the method gets them, with each switch true or false again. */
export function valuesForUser(parameters: readonly Parameter[], values: ParameterValues) {
  return Object.fromEntries(
    parameters.map((parameter) => {
      const value = values[parameter.key];
      const isSwitch = 'options' in parameter && parameter.options === SWITCH;
      return [parameter.key, isSwitch ? String(value) === 'true' : value];
    }),
  );
}
