import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { failureOf, ownMethod } from '@core/own-method';
import type { Method } from '@core/search/method';
import { findMethod } from '@core/search/registry';

/** Whether a value of `--method` names a module. No built-in name or formula looks like this. */
export const isMethodFile = (name: string) => /\.[cm]?[jt]s$|^\.{0,2}[\\/]/i.test(name);

const loaded = new Map<string, Promise<Method>>();

/** The method that a value of `--method` names, built in or in a file. Works on any thread. Throws an InputError. */
export async function resolveMethod(name: string): Promise<Method> {
  if (!isMethodFile(name)) return findMethod(name);
  const method = loaded.get(name) ?? loadMethod(name);
  loaded.set(name, method);
  return method;
}

async function loadMethod(file: string): Promise<Method> {
  const url = pathToFileURL(resolve(file)).href;
  const module = await import(/* @vite-ignore */ url).catch((error) => {
    throw failureOf(file, error, url);
  });
  return ownMethod(module, file, { url });
}
