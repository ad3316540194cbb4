import { isInputError } from '@core/input-error';
import { METHOD_KINDS } from '@core/search/kinds';
import { checkParameters } from '@core/search/parameters';
import { findMethod, methodOf } from '@core/search/registry';
import type { SearchSettings } from './store';

/** Picks the settings from a larger state. */
export const settingsOf = ({ method, parameters, budget, unit, seed, justify }: SearchSettings): SearchSettings => ({
  method,
  parameters,
  budget,
  unit,
  seed,
  justify,
});

export const keyOf = (settings: SearchSettings) => JSON.stringify(settingsOf(settings));

/** A link may name a method or parameter that this version lacks. */
export function resolveSettings(wanted: SearchSettings) {
  try {
    const method = findMethod(wanted.method);
    return { method, settings: settingsOf(wanted), parameters: checkParameters(method, wanted.parameters) };
  } catch (error) {
    if (!isInputError(error)) throw error;
    const method = methodOf(METHOD_KINDS[0]);
    return {
      method,
      settings: { ...settingsOf(wanted), method: method.id, parameters: {} },
      parameters: checkParameters(method),
      fault: error.message,
    };
  }
}
