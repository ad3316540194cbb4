import { expect, it } from 'vitest';
import { scaleOf } from './sweep-curves';

it.each([
  [[10, 20, 40, 80], 'log'],
  [[10, 20, 30, 40], 'linear'],
  [[0, 0.01, 0.1, 1], 'linear'],
  [['uniform', 'two-point'], 'point'],
])('puts %j on a %s scale', (values, type) => {
  expect(scaleOf([{ points: values.map((value) => ({ value })) }])).toEqual({ type, values });
});
