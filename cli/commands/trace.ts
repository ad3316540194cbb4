import { InputError } from '@core/input-error';
import { maxOf } from '@core/numbers';
import { runPass } from '@core/sgs/pass';
import { requirePass } from '@core/sgs/pass-name';
import type { Scheme } from '@core/sgs/stage';
import { type StageRow, stageRow } from '@core/sgs/stage-table';
import { shorten } from '@core/text';
import type { Command } from 'commander';
import { loadProject, naming } from '../files';
import { type MethodOptions, withMethodOptions } from '../options';
import { type Column, jsonItems, printLines, tableLines } from '../terminal';

export function addTrace(program: Command): void {
  withMethodOptions(program.command('trace'))
    .description('print the stage table of a single pass')
    .argument('<file>', 'a project file')
    .action(trace);
}

async function trace(file: string, { method, seed, json, justify, ...table }: MethodOptions): Promise<void> {
  if (justify) throw new InputError('--justify takes three passes, and trace shows one. Use it with solve.');
  const pass = requirePass(method);
  const project = await loadProject(file, table);
  const stages = naming(file, () => runPass(project, { ...pass, seed }));
  if (json) {
    await printLines(['{"stages":[']);
    await printLines(jsonItems(stages, (stage) => stageRow(project, stage)));
    await printLines([']}']);
    return;
  }
  const rows = Array.from(stages, (stage) => stageRow(project, stage));
  await printLines(tableLines(columnsOf(pass.scheme), rows));
  await printLines(['', `Makespan ${maxOf(rows, ({ finish }) => finish ?? 0)}`]);
}

function columnsOf(scheme: Scheme): Column<StageRow>[] {
  const timeColumn: Column<StageRow> = { title: 'Time', align: 'right', cell: ({ time }) => time ?? '' };
  return [
    { title: 'Stage', align: 'right', cell: ({ stage }) => stage },
    ...(scheme === 'parallel' ? [timeColumn] : []),
    { title: 'Chosen', cell: ({ chosen }) => shorten(chosen ?? '', 30) },
    { title: 'Start', align: 'right', cell: ({ start }) => start ?? '' },
    { title: 'Finish', align: 'right', cell: ({ finish }) => finish ?? '' },
    { title: 'Eligible', cell: ({ eligible }) => `{${eligible.join(', ')}}` },
  ];
}
