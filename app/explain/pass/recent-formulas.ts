import { readLocal, writeLocal } from '@app/ui/local-storage';
import { isFormula } from '@core/rules/formula/parse';
import { isRuleId } from '@core/rules/registry';
import { create } from 'zustand';

const KEY = 'formulas';
const MAX_FORMULAS = 6;

function storedFormulas(): string[] {
  const stored = readLocal(KEY);
  if (!Array.isArray(stored)) return [];
  return [...new Set(stored)].filter((id) => typeof id === 'string' && isFormula(id) && isRuleId('parallel', id));
}

const useStore = create(() => ({ formulas: storedFormulas() }));

/** The newest first. */
export const useRecentFormulas = () => useStore(({ formulas }) => formulas);

/**
 * Adds a formula to the front. One that is already listed does not move, so the menu stays put under the arrow keys.
 */
export function rememberFormula(id: string): void {
  const known = useStore.getState().formulas;
  if (known.includes(id)) return;
  const formulas = [id, ...known].slice(0, MAX_FORMULAS);
  useStore.setState({ formulas });
  writeLocal(KEY, formulas);
}
