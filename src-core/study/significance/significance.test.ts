// The expected values are those of SciPy 1.17.1, from the `scipy.stats` calls in the comments.
import { describe, expect, it } from 'vitest';
import { range } from '../../numbers';
import { percentAbove } from '../../statistics';
import { chiSquareTail, criticalRange } from './distributions';
import { friedmanFinding, profileFinding, pText, wilcoxonFinding } from './findings';
import { friedman } from './friedman';
import { performanceProfiles } from './performance-profile';
import { sharedInstances } from './ranks';
import { wilcoxon, wilcoxonPairs } from './wilcoxon';

const expectDigits = (actual, expected) => expect(actual / expected).toBeCloseTo(1, 9);
const times = (count, value) => new Array(count).fill(value);

const LABELS = ['A', 'B', 'C', 'D', 'E'];
const SCORES = [
  [43, 47, 47, 62, 39, 48, 60, 53],
  [43, 49, 47, 64, 41, 48, 60, 55],
  [45, 49, 47, 63, 41, 50, 61, 55],
  [46, 51, 47, 66, 40, 50, 65, 58],
];

it('has the distributions of SciPy, far into the tail', () => {
  // chi2.sf(x, freedom)
  expectDigits(chiSquareTail(3, 1), 0.08326451666355042);
  expectDigits(chiSquareTail(9.1, 1), 0.0025560949482294113);
  expectDigits(chiSquareTail(200, 3), 4.218541107192018e-43);
  expectDigits(chiSquareTail(20, 12), 0.06708596287903189);
  expectDigits(chiSquareTail(900, 12), 5.743889192091003e-185);
  // studentized_range.ppf(0.95, count, inf)
  expectDigits(criticalRange(2, 0.05), 2.771807648699355);
  expectDigits(criticalRange(13, 0.05), 4.684919847313499);
  expectDigits(criticalRange(60, 0.05), 5.764388004145548);
});

describe("Wilcoxon's test", () => {
  // wilcoxon(differences)
  it.each([
    ['a few with ties and a zero', [1, 1, 2, 2, 3, 0], 0, 0.0625],
    ['no ties', [-3, 1, -4, -1.5, -5, 9, -2, -6, -5.5, -3.5, -8, -9.7, -7, 2.2, -10], 18, 0.01507568359375],
    ['ties and zeros', [0, -1, -1, 2, 0, -2, -2, -3, 1, 0, -1, -4, -2, 3, -1, 0], 21, 0.15295273384413882],
    ['mostly zeros', [...times(4, -1), ...times(20, 0)], 0, 0.04550026389635839],
    ['many with ties and zeros', range(120).map((i) => ((7 * i * i + 3 * i) % 11) - 6), 957, 1.6623788173972001e-7],
    ['one sign', range(200).map((i) => i + 1), 0, 1.4361464127613523e-34],
  ])('equals SciPy on %s', (_, differences, statistic, p) => {
    expect(wilcoxon(differences).statistic).toBe(statistic);
    expectDigits(wilcoxon(differences).p, p);
  });

  it('gives the share of ranks won less the share lost as the effect', () => {
    expect(wilcoxon([-3, -2, 1, 0])).toMatchObject({ wins: 2, ties: 1, losses: 1, effect: (5 - 1) / 6 });
  });

  it('is not misled by the last binary digits', () => {
    const noisy = [0.1 + 0.2 - 0.3, percentAbove(47, 43) - percentAbove(46, 43), -percentAbove(44, 43), 1e-6, 5];
    expect(-noisy[1]).not.toBe(noisy[2]);
    expect(wilcoxon(noisy)).toEqual(wilcoxon([0, 2, -2, 1, 5]));
  });

  it("adjusts all pairs by Holm's method", () => {
    const tests = wilcoxonPairs(SCORES);
    // wilcoxon(SCORES[a], SCORES[b]) for a < b
    expect(tests.map(({ p }) => p)).toEqual([0.125, 0.015625, 0.015625, 0.375, 0.03125, 0.09375]);
    expect(tests.map(({ adjustedP }) => adjustedP)).toEqual([0.28125, 0.09375, 0.09375, 0.375, 0.125, 0.28125]);
    expect(wilcoxonFinding(tests, LABELS)).toMatch(/^None of the 6 pairs differs/);
  });

  it('calls nothing significant that the exact p-value does not confirm', () => {
    const tests = wilcoxonPairs([times(24, 1), [...times(4, 2), ...times(20, 1)]]);
    expect(tests).toMatchObject([{ verdict: 'unconfirmed', exactP: 0.125 }]);
    expect(wilcoxonFinding(tests, LABELS)).toMatch(/do not differ .*approximate p = 0.046, but exact p = 0.125/);
  });

  it('names the winner', () => {
    const finding = (...values) =>
      wilcoxonFinding(wilcoxonPairs(values.map((value) => times(9, value))), LABELS.slice(0, values.length));
    expect(finding(2, 1)).toBe(
      'B is significantly better than A: shorter on 9 instances and longer on 0 (p = 0.004, effect size r = 1.00).',
    );
    expect(finding(3, 1, 2)).toBe('All 3 pairs differ significantly; B beats every other method.');
    expect(finding(2, 1, 1)).toBe('2 of the 3 pairs differ significantly; B and C each beat A.');
    expect(finding(2, 1, 1, 2, 2)).toMatch(/^6 of the 10 .*; B and C each beat 3 of the 4 other methods/);
  });
});

describe("Friedman's test", () => {
  it('equals SciPy on data with ties', () => {
    const test = friedman(SCORES);
    // friedmanchisquare(*SCORES)
    expectDigits(test.statistic, 14.619047619047604);
    expectDigits(test.p, 0.002172910377940778);
    // rankdata(SCORES, axis=0).mean(1)
    expect(test.meanRanks).toEqual([1.375, 2.3125, 2.8125, 3.5]);
    // studentized_range.ppf(0.95, 4, inf) * sqrt(4 * 5 / (12 * 8))
    expectDigits(test.criticalDifference, 1.658302878491708);
    expect(test.groups.map(String)).toEqual(['0,1,2', '1,2,3']);
    expect(friedmanFinding(test, LABELS)).toBe(
      'The mean ranks differ (Friedman’s test, p = 0.002): A ranks best, but B and C are within the critical difference.',
    );
  });

  it('is the sign test for two methods', () => {
    const test = friedman([times(12, 2), [...times(9, 1), 3, 2, 2]]);
    expectDigits(test.statistic, (9 - 1) ** 2 / (9 + 1));
    // binomtest(9, 10)
    expectDigits(test.p, 0.021484375);
    expect(friedmanFinding(test, LABELS)).toMatch(/B ranks best, by more than the critical difference/);
  });
});

it('finds no difference between equal methods', () => {
  const scores = [SCORES[0], SCORES[0], SCORES[0]];
  expect(wilcoxonPairs(scores)[0]).toMatchObject({ p: 1, adjustedP: 1, effect: 0, ties: 8 });
  expect(friedman(scores)).toMatchObject({ statistic: 0, p: 1, groups: [[0, 1, 2]] });
  expect(profileFinding(performanceProfiles(scores), LABELS)).toBe('The methods tie on every instance.');
});

it('draws performance profiles on the instances that every method has', () => {
  const profiles = performanceProfiles(
    sharedInstances([
      [10, 10, 10, 30, 1],
      [11, 10, 11, 20, undefined],
    ]),
  );
  expect(profiles.map((points) => points.map(({ gap, share }) => `${gap}: ${share}`))).toEqual([
    ['0: 75', '50: 100'],
    ['0: 50', '10: 100'],
  ]);
  expect(profileFinding(profiles, LABELS)).toBe(
    'A is best or tied for best most often, on 75% of the instances, and B is never more than 10% above the best.',
  );
});

it('never rounds a significant p-value up to the level', () => {
  expect([0.04996, 0.05, 0.0004].map(pText)).toEqual(['p = 0.04996', 'p = 0.050', 'p < 0.001']);
});
