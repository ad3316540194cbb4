import { startDateIn } from '@core/formats/plan/working-time';
import { WRITABLE_FORMATS, writableFormatOf } from '@core/formats/write';
import { InputError } from '@core/input-error';
import type { Command } from 'commander';
import { isSameFile, loadProject, saveProject } from '../files';
import { START_DATE_OPTION, type TableOptions, withTableOptions } from '../options';
import { printLines, toJson, warn } from '../terminal';

export function addConvert(program: Command): void {
  withTableOptions(program.command('convert'))
    .description('write a project in another format')
    .argument('<in>', 'a project file')
    .argument('<out>', `the file to write: ${WRITABLE_FORMATS.map(({ ending }) => ending).join(', ')}`)
    .option(...START_DATE_OPTION)
    .option('--force', 'write even if <out> is the input file')
    .option('--json', 'print JSON')
    .action(
      async (
        input: string,
        file: string,
        options: TableOptions & { startDate?: string; force?: boolean; json?: boolean },
      ) => {
        const format = writableFormatOf(file);
        if (!options.force && (await isSameFile(input, file))) {
          throw new InputError(`${file}: This is the input file. Name another, or add --force to overwrite it.`);
        }
        const notes: string[] = [];
        const project = await loadProject(input, options, notes);
        for (const note of notes) warn(`${input}: ${note}`);
        const losses = await saveProject(file, project, format, {
          startDate: options.startDate ?? startDateIn(notes),
          notes,
        });
        for (const loss of losses) warn(`${file}: ${loss}`);
        await printLines([
          options.json ? toJson({ file, format: format.id, losses }) : `Wrote ${file} (${format.title}).`,
        ]);
      },
    );
}
