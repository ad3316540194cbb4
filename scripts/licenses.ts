// Writes the site's licenses.html. Vite's own `build.license`, which the program and the library use, would miss the
// libraries of the worker and the style sheets.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import type { Plugin, Rolldown } from 'vite';
import { ROOT } from './run.mjs';

/** Packages whose code reaches the site without being a module of a bundle: CSS and loaders. */
const UNTRACKED_PACKAGES = ['tailwindcss', 'vite', 'rolldown'];

const STYLE = `
  :root { color-scheme: light dark; font-family: system-ui, sans-serif }
  body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
  h2 { margin-top: 2.5rem; font-size: 1.1rem }
  pre { white-space: pre-wrap; font-size: 0.85rem }`;

/** Give `collect` to the worker's build, which runs first, and `write` to the page's. */
export function licensePlugins(): { collect: () => Plugin; write: Plugin } {
  const folders = new Set(UNTRACKED_PACKAGES.map((name) => join(ROOT, 'node_modules', name)));
  const addPackagesOf = (bundle: Rolldown.OutputBundle) => {
    const sources = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
    );
    for (const source of sources) {
      const path = /(?:^|\/)(node_modules\/(?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+)\//.exec(source)?.[1];
      if (path) folders.add(join(ROOT, path));
    }
  };
  return {
    collect: () => ({ name: 'collect-licenses', generateBundle: (_, bundle) => addPackagesOf(bundle) }),
    write: {
      name: 'write-licenses',
      generateBundle(_, bundle) {
        addPackagesOf(bundle);
        this.emitFile({ type: 'asset', fileName: 'licenses.html', source: licensePage([...folders].sort()) });
      },
    },
  };
}

function noticeOf(folder: string) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    // Vite's file goes on with the licences of its build tools, none of which reach the site.
    .map((file) => readFileSync(join(folder, file), 'utf8').split('# Licenses of bundled dependencies')[0].trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled into the site, but states no licence.`);
  const by = author ? ` Its author is ${author.name ?? author}.` : '';
  const text = texts.join('\n\n') || `The package declares the ${license} licence and includes no text of it.${by}`;
  return createElement(
    'section',
    null,
    createElement('h2', null, `${name} ${version}${license ? ` (${license})` : ''}`),
    createElement('pre', null, text),
  );
}

function licensePage(folders: readonly string[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="icon.svg">
<title>Licences · Makespan Lab</title>
<style>${STYLE}</style>
<main>
<h1>Licences</h1>
<p>The licence of <a href="./">Makespan Lab</a>, and those of the libraries and fonts that it includes.</p>
${[ROOT, ...folders].map((folder) => renderToStaticMarkup(noticeOf(folder))).join('\n')}
</main>
</html>
`;
}
