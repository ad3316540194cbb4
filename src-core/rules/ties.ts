import type { Pass } from './pass';
import { findRule } from './registry';

/** The tie rules that courses commonly use, by the value of `Pass.tieRule`. Any other rule can break ties too. */
export const TIE_RULES = [
  { id: undefined, winner: 'the activity listed first' },
  { id: 'LOW-ID', winner: 'the lower id' },
  { id: 'HIGH-ID', winner: 'the higher id' },
  { id: 'SPT', winner: 'the shorter activity' },
  { id: 'LPT', winner: 'the longer activity' },
] as const;

/** Who wins a tie under `tieRule`: "the higher id", or "the largest successor count (MTS)". */
export function tieWinner(tieRule: string | undefined): string {
  const common = TIE_RULES.find(({ id }) => id === tieRule);
  if (common) return common.winner;
  const { takes, quantity, id } = findRule(tieRule as string);
  return `the ${takes === 'min' ? 'smallest' : 'largest'} ${quantity} (${id})`;
}

/** No two activities share an id, so these rules leave no tie. */
export const isIdRule = (tieRule: string | undefined) => tieRule === 'LOW-ID' || tieRule === 'HIGH-ID';

/** The whole tie rule as a sentence: "Ties go to the shorter activity, then to the one listed first." */
export function describeTies({ tieRule }: Pick<Pass, 'tieRule'>): string {
  return `Ties go to ${tieWinner(tieRule)}${tieRule && !isIdRule(tieRule) ? ', then to the one listed first' : ''}.`;
}
