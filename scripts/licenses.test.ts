import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from './run.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

describe.skipIf(!existsSync(join(ROOT, 'build/lib')))('the build', () => {
  test.each([
    ['its own', 'makespan-lab', 'Makespan Lab contributors'],
    ["a page library's", 'react', 'Meta Platforms'],
    ["a worker library's", '@dagrejs/dagre', 'Permission is hereby granted'],
    ["the spreadsheet reader's", 'saxen', 'Permission is hereby granted'],
    ["the font's", '@fontsource-variable/inter', 'SIL OPEN FONT LICENSE'],
    ["Tailwind's", 'tailwindcss', 'Tailwind Labs'],
  ])('gives the site %s licence', (_, name, words) => {
    const sections = read('dist/licenses.html').split('<h2>');
    expect(sections.find((section) => section.startsWith(`${name} `))).toContain(words);
  });

  test('gives the single file every licence of the site', () => {
    const headings = (path) => read(path).match(/<section><h2>.*?<\/h2>/g);
    expect(headings('dist/makespan-lab.html')).toEqual(headings('dist/licenses.html'));
  });

  test.each([
    ['cli', 'commander'],
    ['lib', 'papaparse'],
  ])('puts the licences of its libraries into build/%s', (folder, name) => {
    expect(read(`build/${folder}/LICENSES.md`)).toMatch(new RegExp(`## ${name} [^#]*Copyright`));
  });
});

test('the citation names the version of the package', () => {
  expect(read('CITATION.cff')).toContain(`\nversion: ${JSON.parse(read('package.json')).version}\n`);
});
