import { InputError, inFile } from '@core/input-error';
import { maxOf } from '@core/numbers';
import { type Pass, runPass } from '@core/rules/pass';
import { requirePass } from '@core/rules/pass-name';
import { placedLabel, rowsOfRun, type StageRow, timeLabel } from '@core/rules/stage-table';
import { shorten } from '@core/text';
import type { Command } from 'commander';
import { loadProject } from '../files';
import { type MethodOptions, withMethodOptions } from '../options';
import { type Column, jsonItems, printLines, tableLines } from '../terminal';

/** A single pass has no use for these. They are still parsed, because scripts pass `solve`'s options to `trace`. */
const SEARCH_OPTIONS = ['schedules', 'seconds', 'justify', 'set', 'jobs'];

export function addTrace(program: Command): void {
  const command = withMethodOptions(program.command('trace'), 'a single pass, such as parallel:WCS or list:2,4,1,6,3,5')
    .description('print the stage table of a single pass')
    .argument('<file>', 'a project file')
    .action(trace);
  for (const option of command.options) option.hideHelp(SEARCH_OPTIONS.includes(option.name()));
}

async function trace(file: string, { method, seed, json, justify, ...table }: MethodOptions): Promise<void> {
  if (justify) throw new InputError('--justify takes three passes, and trace shows one. Use it with solve.');
  const pass = requirePass(method);
  const project = await loadProject(file, table);
  const stages = inFile(file, () => runPass(project, { ...pass, seed }));
  if (json) {
    await printLines(['{"stages":[']);
    await printLines(jsonItems(rowsOfRun(project, stages, pass.direction)));
    await printLines([']}']);
    return;
  }
  const rows = [...rowsOfRun(project, stages, pass.direction)];
  await printLines(tableLines(columnsOf(pass), rows));
  await printLines(['', `Makespan ${maxOf(rows, ({ finish }) => finish ?? 0)}`]);
}

function columnsOf({ scheme, direction }: Pass): Column<StageRow>[] {
  const timeColumn: Column<StageRow> = {
    title: 'Time',
    align: 'right',
    cell: ({ time, fromEnd }) => timeLabel(time ?? 0, fromEnd, '-'),
  };
  return [
    { title: 'Stage', align: 'right', cell: ({ stage }) => stage },
    ...(scheme === 'parallel' ? [timeColumn] : []),
    { title: 'Chosen', cell: ({ chosen }) => shorten(chosen ?? '', 30) },
    ...(direction ? [{ title: 'Placed', cell: placedLabel }] : []),
    { title: 'Start', align: 'right', cell: ({ start }) => start ?? '' },
    { title: 'Finish', align: 'right', cell: ({ finish }) => finish ?? '' },
    { title: 'Eligible', cell: ({ eligible }) => `{${eligible.join(', ')}}` },
  ];
}
