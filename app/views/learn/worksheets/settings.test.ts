import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { readSettings, writeSettings } from './settings';

beforeEach(() => vi.stubGlobal('navigator', { language: 'en-GB' }));
afterEach(() => vi.unstubAllGlobals());

it('carries every setting through a link', () => {
  const page =
    'source=project&level=3&scheme=parallel&rule=WCS&ties=true&seed=0&variants=30&title=A+%26+B&paper=Letter';
  expect(readSettings(page)).toMatchObject({ level: 3, rule: 'WCS', ties: true, seed: 0, title: 'A & B' });
  expect(writeSettings(readSettings(page))).toBe(page);
});

it('takes the default for whatever is wrong', () => {
  expect(readSettings('level=4&rule=WCS&seed=-1&variants=1e9&paper=A0&source=%')).toEqual(readSettings(''));
});
