import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a program in the project's folder, and says whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env] Added to this process's own.
 */
export function run(program, args, env = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  const [command, commandArgs] = shell ? [[program, ...args].join(' '), []] : [program, args];
  const options = { cwd: ROOT, env: { ...process.env, ...env }, shell };
  return spawnSync(command, commandArgs, { ...options, stdio: 'inherit' }).status === 0;
}

/**
 * Runs npm, and ends this process if it fails.
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function npm(args, env) {
  if (!run('npm', args, env)) fail(`"npm ${args.join(' ')}" failed.`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
