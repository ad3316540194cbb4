import { waterMain } from '@core/examples/water-main';
import { expect, test } from 'vitest';
import { networkTikz } from './network-tikz';

test("the network's TikZ has its links and release times, in the file's unit", () => {
  const tikz = networkTikz(waterMain);
  for (const text of ['SS+1', 'FF+0.5', 'release 1', '4.5 / 2']) expect(tikz).toContain(text);
  expect(tikz).not.toMatch(/NaN|−/);
});
