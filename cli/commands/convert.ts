import { stat } from 'node:fs/promises';
import { WRITABLE_FORMATS, writableFormatOf } from '@core/formats/write';
import { InputError } from '@core/input-error';
import type { Command } from 'commander';
import { loadProject, saveProject } from '../files';
import { type TableOptions, withTableOptions } from '../options';
import { printLines, toJson, warn } from '../terminal';

export function addConvert(program: Command): void {
  withTableOptions(program.command('convert'))
    .description('write a project in another format')
    .argument('<in>', 'a project file')
    .argument('<out>', `the file to write: ${WRITABLE_FORMATS.map(({ ending }) => ending).join(', ')}`)
    .option('--force', 'write even if <out> is the input file')
    .option('--json', 'print JSON')
    .action(async (input: string, file: string, options: TableOptions & { force?: boolean; json?: boolean }) => {
      const format = writableFormatOf(file);
      if (!options.force && (await isSameFile(input, file))) {
        throw new InputError(`${file}: This is the input file. Name another, or add --force to overwrite it.`);
      }
      const losses = await saveProject(file, await loadProject(input, options), format);
      for (const loss of losses) warn(`${file}: ${loss}`);
      await printLines([
        options.json ? toJson({ file, format: format.id, losses }) : `Wrote ${file} (${format.title}).`,
      ]);
    });
}

/** Compares inodes, because links and letter case give one file several paths. */
async function isSameFile(...paths: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(paths.map((path) => stat(path, { bigint: true }).catch(() => undefined)));
  return a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;
}
