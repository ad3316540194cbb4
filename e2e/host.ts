import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test } from '@playwright/test';
import sirv from 'sirv';

export const SITE = process.env.TEST_SITE ?? 'dist';

/** A plain static host with the site under a sub-path, which the test can change or take away. */
export async function startHost() {
  const root = test.info().outputPath('host');
  const folder = `${root}/courses/lab`;
  cpSync(SITE, folder, { recursive: true });
  const serve = sirv(root, { dev: true });
  const server = createServer((request, response) =>
    host.missing?.test(request.url) ? response.writeHead(404).end() : serve(request, response),
  );
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const host = {
    url: `http://127.0.0.1:${server.address().port}/courses/lab/`,
    /** A pattern for the files that the host does not find. */
    missing: undefined,
    add: (name, text) => writeFileSync(`${folder}/${name}`, text),
    /** Replaces the site by a version in which every script has another name. */
    publish() {
      const renamed = (text) => text.replace(/(-[\w-]{8})\.js\b/g, '$1-2.js');
      const scripts = readdirSync(`${folder}/assets`).filter((name) => name.endsWith('.js'));
      for (const name of ['index.html', 'sw.js', ...scripts.map((script) => `assets/${script}`)]) {
        const text = readFileSync(`${folder}/${name}`, 'utf8');
        rmSync(`${folder}/${name}`);
        host.add(renamed(name), name === 'sw.js' ? text.replace(/assets\/[^"]+/g, renamed) : renamed(text));
      }
    },
    close: () => server.close().closeAllConnections(),
  };
  return host;
}
