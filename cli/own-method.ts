import { spawnSync } from 'node:child_process';
import { realpath, stat } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { InputError } from '@core/input-error';
import { failureOf, ownMethod } from '@core/own-method';
import type { Method } from '@core/search/method';
import { findMethod } from '@core/search/registry';
import { fileError } from './files';
import { shieldProgram, supervise } from './own-method-run';
import { warn } from './terminal';

/** Whether a value of `--method` names a module. In `list:setup,app.js` the ending is part of an activity's id. */
export const isMethodFile = (name: string) =>
  /\.[cm]?[jt]s$|^\.{0,2}[\\/]/i.test(name) && !/^\s*[a-z-]{2,}:/i.test(name);

const loaded = new Map<string, Promise<Method>>();

/** The method that a value of `--method` names, built in or in a file. Works on any thread. Throws an InputError. */
export async function resolveMethod(name: string): Promise<Method> {
  if (!isMethodFile(name)) return findMethod(name);
  const method = loaded.get(name) ?? loadMethod(name);
  loaded.set(name, method);
  return method;
}

async function loadMethod(file: string): Promise<Method> {
  // Stack traces spell the real path.
  const path = await realpath(file).catch((error) => {
    throw fileError(file, error);
  });
  if ((await stat(path)).isDirectory()) throw new InputError(`${file}: This is a folder. Name the method's .mjs file.`);
  const url = pathToFileURL(path).href;
  const unshield = shieldProgram();
  const module = await import(/* @vite-ignore */ url)
    .catch((error) => {
      throw loadingFailure(file, path, url, error);
    })
    .finally(unshield);
  return ownMethod(module, file, {
    url,
    supervise: (run, search) => supervise(file, run, search),
    onIgnoredEnd: () =>
      warn(`${file}: The search is over, but the method catches the error that ends it. Let its loop ask done().`),
  });
}

function loadingFailure(file: string, path: string, url: string, error: NodeJS.ErrnoException): InputError {
  if (error?.code === 'ERR_UNKNOWN_FILE_EXTENSION')
    return new InputError(`${file}: Node.js cannot run this kind of file. A method is JavaScript in an .mjs file.`);
  if (!(error instanceof SyntaxError)) return failureOf(file, error, url);
  if (!path.endsWith('.mjs') && /token 'export'|outside a module/.test(error.message))
    return new InputError(`${file}: Node.js does not read this file as a module. Let its name end in .mjs.`);
  // A failed import does not say where the syntax error is, but Node's own check does.
  const { stderr } = spawnSync(process.execPath, ['--check', path], { encoding: 'utf8' });
  const line = /^.*:(\d+)\r?$/m.exec(stderr ?? '')?.[1];
  return line ? new InputError(`${file}, line ${line}: ${error}`) : failureOf(file, error, url);
}
