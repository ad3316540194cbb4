import { expect, it } from 'vitest';
import { moduleAsFunction } from './module-script';

const load = (code) => new Function(`return ${moduleAsFunction('m.mjs', code)}`)()();

it.each([
  'export default function () { return 7 }\n[1].map(String)',
  'const n = f(); export default function f() { return 7 }',
  'export default (() => 7) // end',
  'export\ndefault\n() => 7\nconst text = "export default 1"',
  '#!/usr/bin/env node\nconst f = await (() => 7)\nexport { f as default }',
])('finds the default export of %j', async (code) => {
  expect((await load(code)).default()).toBe(7);
});

it('finds named exports', async () => {
  const code = 'export const a = 1, { b, c: [d = 3], ...e } = { b: 2, c: [], f: 4 }; export { a as "g h" };';
  expect(await load(code)).toEqual({ a: 1, b: 2, d: 3, e: { f: 4 }, 'g h': 1 });
});

it('keeps every line in its place', () => {
  const code = 'const a = 1;\r\nexport {\n  a,\n};\nexport\ndefault\nmarker;';
  expect(moduleAsFunction('m.mjs', code).split('\n')[6]).toContain('marker');
});

it.each([
  ['\nlet x = ;', 'm.mjs, line 2: SyntaxError: Unexpected token'],
  ['}; other(); {', 'm.mjs, line 1: SyntaxError'],
  ['\n\nimport fs from "node:fs";', 'm.mjs, line 3: In Study a method cannot import.'],
  ['export { a } from "./a.mjs";', 'cannot import'],
])('refuses %j', (code, message) => {
  expect(() => moduleAsFunction('m.mjs', code)).toThrow(message);
});
