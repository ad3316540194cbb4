import { applySettings, readSettings } from '@app/project/links/linked-stores';
import { chapterExample } from '@core/project/chapter-example';
import { openSearch } from '@core/search/solve';
import { expect, test } from 'vitest';
import { changeSettings, useSearchSettings } from './store';

function pictureOf(settings) {
  expect(applySettings(settings)).toBe(true);
  const { method, parameters } = useSearchSettings.getState();
  return openSearch(chapterExample, method, { parameters }).iterations.next().value().kind;
}

test.each([{}, { opening: 'heuristics' }, { opening: 'plain' }])(
  'an old link to exact with %j opens the tree',
  (parameters) => {
    expect(pictureOf({ search: { method: 'exact', parameters, iteration: 3 } })).toBe('tree');
    expect(useSearchSettings.getState().iteration).toBe(3);
  },
);

test('a new link to exact opens the gap, and other methods get none of its parameters', () => {
  changeSettings({ method: 'exact', parameters: {} });
  expect(pictureOf(readSettings())).toBe('exact');
  changeSettings({ method: 'best', parameters: {} });
  expect(useSearchSettings.getState().parameters).toEqual({});
});
