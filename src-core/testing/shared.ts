import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url));

/** Tests that read the benchmark sets are skipped without them. */
export const hasShared = existsSync(join(SHARED, 'instances'));

export const sharedPath = (...parts) => join(SHARED, ...parts);

export const instancePaths = (set) =>
  readdirSync(sharedPath('instances', set)).map((name) => sharedPath('instances', set, name));
