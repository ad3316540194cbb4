import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { textChecksum } from '@core/study/provenance';
import { fileError } from '../files';

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"\n]+)['"]/g;

/** Covers the module and the files that it imports by a relative path, at any depth. */
export async function moduleChecksum(file: string): Promise<string> {
  const texts: string[] = [];
  const paths = new Set([resolve(file)]);
  for (const path of paths) {
    const text = await readFile(path, 'utf8').catch((error) => {
      if (texts.length === 0) throw fileError(file, error);
      // What looks like an import may be a comment. A real one fails when the module is loaded.
      return '';
    });
    texts.push(text);
    for (const [, imported] of text.matchAll(RELATIVE_IMPORT)) paths.add(resolve(dirname(path), imported));
  }
  return textChecksum(texts.join(''));
}
