import { expect, it } from 'vitest';
import { INITIAL_FORM } from './setup';
import { formOf, isSameForm, readForm, withOwnModules } from './setup-link';

const mine = { name: 'a.mjs', code: 'mine' };
const form = { ...INITIAL_FORM, methods: [{ justify: true, method: 'a.mjs' }], modules: [mine] };

it('leaves unused modules out of a link, and reads the rest back', () => {
  const linked = JSON.parse(JSON.stringify(formOf({ ...form, modules: [{ name: 'secret.mjs', code: '' }, mine] })));
  expect(readForm(linked)).toEqual(form);
  expect(isSameForm(readForm(linked), form)).toBe(true);
  expect(isSameForm(linked, INITIAL_FORM)).toBe(false);
});

it.each([null, { ...form, methods: ['best'] }, { ...form, modules: [{ name: 'best', code: '' }] }])(
  'refuses a damaged set-up',
  (data) => expect(readForm(data)).toBeUndefined(),
);

it("never lets a link replace the user's code", () => {
  const linked = { ...form, modules: [{ name: 'a.mjs', code: 'theirs' }] };
  const merged = withOwnModules(linked, [mine]);
  expect(merged.modules).toEqual([mine, { name: 'a-2.mjs', code: 'theirs' }]);
  expect(merged.methods).toEqual([{ method: 'a-2.mjs', justify: true }]);
  expect(withOwnModules(linked, merged.modules)).toEqual(merged);
});
