import type { Command } from 'commander';
import { loadProject } from '../files';
import { type TableOptions, withTableOptions } from '../options';
import { infoLines, projectInfo } from '../project-info';
import { printLines, toJson } from '../terminal';

export function addInfo(program: Command): void {
  withTableOptions(program.command('info'))
    .description("print a project's size, critical path, bounds and indicators")
    .argument('<file>', 'a project file')
    .option('--json', 'print JSON')
    .action(async (file: string, options: TableOptions & { json?: boolean }) => {
      const notes: string[] = [];
      const info = projectInfo(file, await loadProject(file, options, options.json ? notes : undefined), notes);
      await printLines(options.json ? [toJson(info)] : infoLines(info));
    });
}
