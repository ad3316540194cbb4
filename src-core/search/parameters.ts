import { InputError } from '../input-error';
import { listWords, quote } from '../text';
import type { Method, Parameter, ParameterValues } from './method';

export function parametersOf({ kind, variant }: Method): readonly Parameter[] {
  return kind.parameters?.(variant) ?? [];
}

/** `given` with the defaults filled in, and text read as numbers. Throws an InputError for what the method cannot take. */
export function checkParameters(method: Method, given: ParameterValues = {}): ParameterValues {
  const parameters = parametersOf(method);
  const values = new Map(parameters.map((parameter) => [parameter.key, parameter.default]));
  for (const [key, value] of Object.entries(given)) {
    const parameter = parameters.find((candidate) => candidate.key === key);
    if (!parameter) {
      const known = listWords([...values.keys()], 12) || 'none';
      const hint =
        method.kind.prefix === 'own' && parameters.length === 0
          ? ' Declare one with: export const parameters = { name: 1 };'
          : '';
      throw new InputError(`${method.id} has no parameter ${quote(key)}. It has ${known}.${hint}`);
    }
    if (value !== undefined) values.set(key, checkValue(parameter, value));
  }
  return Object.fromEntries(values);
}

export function checkValue(parameter: Parameter, value: number | string): number | string {
  const refusal = (wanted: string) =>
    new InputError(`The parameter ${parameter.key} is ${quote(String(value))}, but must be ${wanted}.`);
  if ('options' in parameter) {
    if (Object.hasOwn(parameter.options, value)) return value;
    throw refusal(`one of ${Object.keys(parameter.options).join(', ')}`);
  }
  const { min, max, step } = parameter;
  const isNumeric = typeof value === 'number' || (typeof value === 'string' && value.trim() !== '');
  const number = isNumeric ? Number(value) : Number.NaN;
  if (Number.isFinite(number) && number >= min && number <= max && (step !== 1 || Number.isInteger(number)))
    return number;
  throw refusal(`a ${step === 1 ? 'whole ' : ''}number${spanOf(min, max)}`);
}

function spanOf(min: number, max: number): string {
  if (min === -Infinity) return max === Infinity ? '' : `, ${max} or less`;
  return max === Infinity ? `, ${min} or more` : ` from ${min} to ${max}`;
}
