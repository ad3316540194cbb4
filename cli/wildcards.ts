import { existsSync } from 'node:fs';
import path, { type PlatformPath } from 'node:path';
import { naturalOrder } from '@core/formats/archive';

const WILDCARD = /[*?]|\[.+\]|\{.+\}/;

/** Whether `text` is to be expanded. A file that really has this name comes first. */
export const isPattern = (text: string) => WILDCARD.test(text) && !existsSync(text);

/**
 * Splits `text` into the longest folder that exists and a glob below it. The folder is taken literally, so it may be a
 * drive or a network share, or have brackets in its name.
 */
export function splitPattern(text: string, { dirname, sep }: PlatformPath = path, exists = existsSync) {
  let folder = dirname(text);
  while (!exists(folder) && dirname(folder) !== folder) folder = dirname(folder);
  const isImplied = folder === '.' && !/^\.[\\/]/.test(text);
  const below = (isImplied ? text : text.slice(folder.length)).replaceAll(sep, '/').replace(/^\/+/, '');
  // To the library these mean groups and negation. To a shell they are part of a name.
  return { folder, glob: below.replace(/[()|]|(?<!\[)!/g, '\\$&') };
}

/** The paths that match, in natural order. Windows shells, and quotes in others, leave this to the program. */
export async function expandPattern(text: string): Promise<string[]> {
  const { glob: findMatches } = await import('tinyglobby');
  const { folder, glob } = splitPattern(text);
  const matches = await findMatches(glob, {
    cwd: folder,
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: process.platform !== 'win32',
  });
  // A folder, which ends in a slash, stands for all that is in it. Listing its files too would run them twice.
  const folders = matches.filter((match) => match.endsWith('/'));
  return matches
    .filter((match) => !folders.some((above) => match !== above && match.startsWith(above)))
    .sort(naturalOrder)
    .map((match) => path.join(folder, match));
}
