import { expect, it } from 'vitest';
import { countAtMost } from '../numbers';
import { normalProbability } from '../statistics';
import { Variates } from './variates';

it('draws normal variates, out to the tails', () => {
  const count = 400_000;
  const variates = new Variates(1);
  variates.startStream(0);
  const sample = new Float64Array(count).map(() => variates.normal()).sort();
  for (const z of [-3.6, -3, -2, -1, -0.2, 0, 0.2, 1, 2, 3, 3.6]) {
    const share = normalProbability(z);
    expect(Math.abs(countAtMost(sample, z) / count - share)).toBeLessThan(4 * Math.sqrt((share * (1 - share)) / count));
  }
});
