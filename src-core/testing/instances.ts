import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const setting = process.env.INSTANCES;
// A mistyped setting would otherwise skip the tests without a word.
if (setting && !existsSync(setting)) throw new Error(`INSTANCES is "${setting}", but there is no such folder.`);

/** The folder of the public benchmark sets, for tests and benchmarks. docs/development.md says how to fill it. */
export const INSTANCES = resolve(setting || fileURLToPath(new URL('../../../shared/instances', import.meta.url)));

export const instancePath = (...parts: string[]) => join(INSTANCES, ...parts);

/** Whether the folder holds all these sets and files. A test is skipped without those that it reads. */
export const hasInstances = (...paths: string[]) => paths.every((path) => existsSync(instancePath(path)));

export const instancePaths = (set: string) => readdirSync(instancePath(set)).map((name) => instancePath(set, name));
