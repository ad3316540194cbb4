import { expect, it } from 'vitest';
import { differencesFromPublished, publishedFigure } from './published';

it('says which details of a method are not the published ones', () => {
  expect(differencesFromPublished(['ga:activity-list', 'sa:activity-list', 'adaptive:kolisch-drexl'])).toBe(
    "Our own choices, not the papers': the cooling schedule of sa:activity-list; the thresholds of adaptive:kolisch-drexl.",
  );
  expect(differencesFromPublished(['ga:activity-list', 'rbrs:parallel:LFT'])).toBe('');
});

it.each(['j30', 'j60', 'j120'])('quotes no figure for our tabu search on %s', (name) => {
  expect(publishedFigure({ name }, 'ga:activity-list', 1000)).toBeGreaterThan(0);
  expect(publishedFigure({ name }, 'ts:schedule-scheme', 1000)).toBeUndefined();
});
