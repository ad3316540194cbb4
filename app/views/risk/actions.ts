import { DEFAULT_REPLICATIONS, MAX_REPLICATIONS } from '@core/risk/settings';
import { pauseSimulation } from './runner';
import { type RiskTab, useRisk } from './store';

/** With fewer replications, a mean or a percentile says little. */
const MIN_SAMPLE = 100;

export const setReplications = (replications: number) => useRisk.setState({ replications, shown: undefined });

export const roll = (count: number) =>
  setReplications(Math.min(MAX_REPLICATIONS, useRisk.getState().replications + count));

export const stopRolling = () => setReplications(pauseSimulation());

/** Every tab but the first reads a sample, so it rolls one if there is none yet. */
export function showTab(tab: RiskTab): void {
  const needsSample = tab !== 'rolls' && useRisk.getState().replications < MIN_SAMPLE;
  useRisk.setState({ tab, ...(needsSample && { replications: DEFAULT_REPLICATIONS }) });
}
