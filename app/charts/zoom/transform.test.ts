import { expect, test } from 'vitest';
import { between, centredOn, IDENTITY, scaledTo } from './transform';

const limits = {
  viewport: { width: 400, height: 200 },
  content: { width: 800, height: 200 },
  fitScale: 0.5,
  maxScale: 3,
};

test('a zoom keeps its point in place, and stays within the scales allowed', () => {
  expect(scaledTo(IDENTITY, 2, limits)).toEqual({ k: 2, x: -200, y: -100 });
  expect(scaledTo(IDENTITY, 9, limits, [0, 0])).toEqual({ k: 3, x: 0, y: 0 });
  expect(scaledTo(IDENTITY, 0.1, limits)).toEqual({ k: 0.5, x: 0, y: 50 });
});

test('a pan stops at the edge of the content', () => {
  expect(centredOn(IDENTITY, 500, 0, limits)).toEqual({ k: 1, x: -300, y: 0 });
  expect(centredOn(IDENTITY, 790, 0, limits)).toEqual({ k: 1, x: -400, y: 0 });
});

test('the centre holds still all through a zoom', () => {
  const { k, x } = between(IDENTITY, scaledTo(IDENTITY, 2, limits), 0.3);
  expect(x + k * 200).toBeCloseTo(200);
});
