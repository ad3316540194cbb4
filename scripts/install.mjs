import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT } from './run.mjs';

/** @typedef {{ version?: string, optional?: boolean, devOptional?: boolean, os?: string[], cpu?: string[] }} LockedPackage */

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/**
 * Whether every package of the lock file is there, in its locked version.
 * @param {string} root
 */
export function isInstalled(root) {
  // npm writes this file last, so an installation that was cut short lacks it.
  if (!existsSync(join(root, 'node_modules/.package-lock.json'))) return false;
  /** @type {Record<string, LockedPackage>} */
  const packages = readJson(join(root, 'package-lock.json')).packages;
  return Object.entries(packages).every(([path, locked]) => {
    if (path === '') return true;
    const manifest = join(root, path, 'package.json');
    if (existsSync(manifest)) return readJson(manifest).version === locked.version;
    return locked.optional ? !isForThisMachine(locked) : Boolean(locked.devOptional);
  });
}

/**
 * Whether an optional package, such as a tool's native binary, must be installed on this machine.
 * Never on Linux, where the right binary also depends on the C library and so cannot be told from `os` and `cpu`.
 * @param {LockedPackage} locked
 */
function isForThisMachine({ os, cpu }) {
  return process.platform !== 'linux' && Boolean(os?.includes(process.platform) && cpu?.includes(process.arch));
}

export function ensureInstalled() {
  if (isInstalled(ROOT)) return;
  console.error('Installing packages.');
  // All our packages are devDependencies, which npm would skip when NODE_ENV is "production".
  npm(['ci', '--include=dev', '--include=optional', '--no-audit', '--no-fund']);
}
