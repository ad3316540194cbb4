import { expect, it } from 'vitest';
import { readField, readSetup, useSetup } from './setup';

it('reads lists and ranges as distinct ascending numbers', () => {
  expect(readField('seeds', '9; 2-4, 3')).toEqual([2, 3, 4, 9]);
  expect(readField('resourceFactor', '1 .5,0.25')).toEqual([0.25, 0.5, 1]);
});

it.each([
  ['budgets', '1,000', 'without separators'],
  ['budgets', '0', 'from 1'],
  ['seeds', '1-99999999', 'A range must'],
  ['activities', '30 60', 'Give one number.'],
  ['resourceStrength', '', 'one number or more'],
])('refuses %s of "%s"', (field, text, message) => {
  expect(() => readField(field, text)).toThrow(message);
});

it('refuses a study with too many trials', () => {
  const setup = useSetup.getState();
  expect(() => readSetup({ ...setup, texts: { ...setup.texts, seeds: '1-1000' } })).toThrow('768,000 trials');
});
