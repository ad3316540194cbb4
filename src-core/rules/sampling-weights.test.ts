import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatProbability, MAX_ALPHA, SAMPLING_SCHEMES } from './sampling';
import { probabilitiesOf, rouletteIndex } from './sampling-weights';

function expectShares(sampling, takes, values, weights) {
  const sum = weights.reduce((a, b) => a + b);
  expect(probabilitiesOf(sampling, takes, values)).toEqual(weights.map((weight) => expect.closeTo(weight / sum, 12)));
}

describe('sampling probabilities', () => {
  test.each([
    ['rs', 'max', [1, 1, 1]],
    ['brs', 'max', [11, 13, 20]],
    ['nbrs', 'max', [11, 13, 20]],
    ['rbrs', 'max', [1, 3, 10]],
    ['mrbrs', 'max', [0.2, 2.2, 9.2]],
    ['brs', 'min', [1 / 11, 1 / 13, 1 / 20]],
    ['nbrs', 'min', [20, 18, 11]],
    ['rbrs', 'min', [10, 8, 1]],
    ['mrbrs', 'min', [9.7, 7.7, 0.7]],
  ])('%s under a %s rule weighs the values of Table 4 as %j', (scheme, takes, weights) => {
    expectShares({ scheme }, takes, [11, 13, 20], weights);
  });

  test('alpha runs from random to the rule itself, and epsilon lifts every regret', () => {
    expectShares({ scheme: 'rbrs', alpha: 0, epsilon: 0 }, 'max', [11, 13, 20], [1, 1, 1]);
    expectShares({ scheme: 'rbrs', alpha: 2, epsilon: 3 }, 'max', [11, 13, 20], [9, 25, 144]);
    expectShares({ scheme: 'rbrs', alpha: MAX_ALPHA }, 'max', [11e6, 13e6, 20e6], [0, 0, 1]);
    expectShares({ scheme: 'rbrs', epsilon: 0 }, 'min', [4, 4], [1, 1]);
  });

  test('values that are not all positive are shifted so that the least is 1', () => {
    expectShares({ scheme: 'brs' }, 'min', [0, 1, 3], [1, 1 / 2, 1 / 4]);
    expectShares({ scheme: 'brs' }, 'max', [-2, 0, 1], [1, 3, 4]);
  });

  test('an infinitely good value takes all, and an infinitely bad or undefined one nothing', () => {
    expectShares({ scheme: 'rbrs' }, 'max', [Infinity, 3, Infinity], [1, 0, 1]);
    expectShares({ scheme: 'rbrs' }, 'min', [Infinity, 3, 5, Number.NaN], [0, 3, 1, 0]);
    expectShares({ scheme: 'brs' }, 'min', [Infinity, Infinity], [1, 1]);
  });

  test('any values give probabilities that sum to 1 and never favour the worse activity', () => {
    const sampling = fc.record({
      scheme: fc.constantFrom(...SAMPLING_SCHEMES),
      alpha: fc.constantFrom(0, 0.5, 1, MAX_ALPHA),
      epsilon: fc.constantFrom(0, 1, 1e6),
    });
    const values = fc.array(fc.oneof(fc.double(), fc.integer({ min: -3, max: 3 })), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(sampling, fc.constantFrom('min', 'max'), values, (sampling, takes, values) => {
        const probabilities = probabilitiesOf(sampling, takes, values);
        expect(probabilities.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
        for (const [i, one] of values.entries()) {
          for (const [j, other] of values.entries()) {
            if (takes === 'max' ? one > other : one < other)
              expect(probabilities[i]).toBeGreaterThanOrEqual(probabilities[j]);
          }
        }
      }),
      { numRuns: 1000 },
    );
  });

  test('a ticket never lands on a weight of 0, even after rounding', () => {
    expect([0, 0.5, 1].map((ticket) => rouletteIndex([0, 0.5, 0.5, 0], 4, ticket))).toEqual([1, 2, 2]);
  });

  test('only what is certain reads 0% or 100%', () => {
    expect([0, 0.001, 3 / 14, 0.999, 1].map(formatProbability)).toEqual(['0%', '<1%', '21%', '>99%', '100%']);
  });
});
