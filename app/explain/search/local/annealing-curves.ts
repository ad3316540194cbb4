import { range } from '@core/numbers';
import type { Annealing } from '@core/search/local/report';

const POINTS_PER_CURVE = 40;
/** With more chains than this, only the latest are drawn. */
const MAX_CHAINS = 12;

/** The temperature over the share of the budget that is spent, up to the present. */
export function coolingCurve({ startTemperature, endShare, progress, chain, chains }: Annealing) {
  return range(chain)
    .slice(-MAX_CHAINS)
    .flatMap((index) => {
      const reached = Math.min(1, progress * chains - index);
      return range(POINTS_PER_CURVE + 1).map((point) => {
        const share = (reached * point) / POINTS_PER_CURVE;
        return { spent: (index + share) / chains, temperature: startTemperature * endShare ** share };
      });
    });
}

/** The chance of acceptance for each loss from 0 to `maxLoss`. Points are dense near 0, where the curve is steep. */
export function chanceCurve(temperature: number, maxLoss: number) {
  return range(POINTS_PER_CURVE + 1).map((point) => {
    const loss = maxLoss * (point / POINTS_PER_CURVE) ** 2;
    return { loss, chance: Math.exp(-loss / temperature) };
  });
}
