// This file, run.mjs and start.mjs avoid syntax that Node.js 12 cannot parse, so that it too prints the message.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT } from './run.mjs';

/**
 * Ends the process with one line unless this Node.js satisfies `engines` in package.json.
 * It runs before any package is installed, so it reads the range itself: `^` and `>=` parts, joined by `||`.
 */
export function checkNodeVersion() {
  /** @type {string} */
  const range = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).engines.node;
  const parts = range.split('||').map((part) => ({ sameMajor: part.includes('^'), min: part.replace(/[^\d.]/g, '') }));
  const version = process.versions.node;
  const isSupported = parts.some(
    ({ sameMajor, min }) =>
      version.localeCompare(min, 'en', { numeric: true }) >= 0 && (!sameMajor || majorOf(version) === majorOf(min)),
  );
  if (isSupported) return;
  const wanted = parts.map(({ sameMajor, min }) => `${min} or ${sameMajor ? `a later ${majorOf(min)}.x` : 'later'}`);
  fail(`Makespan Lab needs Node.js ${wanted.join(', or ')}. This is ${version}.`);
}

/** @param {string} version */
const majorOf = (version) => version.split('.')[0];
