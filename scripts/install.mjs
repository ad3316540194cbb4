import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, npm, ROOT } from './run.mjs';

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
 * Native tools come as one optional package per platform. Those for Linux also depend on its C library.
 * @param {LockedPackage} locked
 */
function isForThisMachine({ os, cpu }) {
  return process.platform !== 'linux' && Boolean(os?.includes(process.platform) && cpu?.includes(process.arch));
}

export function ensureInstalled() {
  checkNodeVersion();
  if (isInstalled(ROOT)) return;
  console.error('Installing packages.');
  // Every package is a development one, which npm leaves out when NODE_ENV is "production".
  npm(['ci', '--include=dev', '--include=optional', '--no-audit', '--no-fund']);
}

function checkNodeVersion() {
  const least = readJson(join(ROOT, 'package.json')).engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(least, 'en', { numeric: true }) >= 0) return;
  fail(`Makespan Lab needs Node.js ${least} or later. This is ${process.versions.node}.`);
}
