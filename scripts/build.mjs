import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT } from './run.mjs';

export const PROGRAM = 'build/cli/main.js';

const SOURCES = [
  'app',
  'cli',
  'public',
  'scripts',
  'src-core',
  'index.html',
  'LICENSE',
  'package.json',
  'package-lock.json',
  'single-file.config.ts',
  'tsconfig.json',
  'vite.config.ts',
];
const STAMP = join(ROOT, 'build/sources.sha256');

/**
 * Hashes the build's sources, to tell whether the build is up to date.
 * File times would miss a deleted file, and would change when the folder is copied.
 * @param {string} root
 */
export function digestSources(root) {
  const hash = createHash('sha256');
  /** @param {string} path */
  const add = (path) => {
    const full = join(root, path);
    if (!existsSync(full) || path.endsWith('.generated.ts')) return;
    if (statSync(full).isDirectory()) for (const name of readdirSync(full).sort()) add(`${path}/${name}`);
    else hash.update(`${path}\0`).update(readFileSync(full));
  };
  for (const path of SOURCES) add(path);
  return hash.digest('hex');
}

function build() {
  const digest = digestSources(ROOT);
  rmSync(STAMP, { force: true });
  npm(['run', 'build'], { NODE_ENV: 'production' });
  writeFileSync(STAMP, digest);
}

export function ensureBuilt() {
  const isThere = [STAMP, join(ROOT, PROGRAM), join(ROOT, 'dist/index.html')].every((path) => existsSync(path));
  if (!isThere || readFileSync(STAMP, 'utf8') !== digestSources(ROOT)) build();
}
