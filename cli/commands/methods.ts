import { passName } from '@core/rules/pass-name';
import { RULES } from '@core/rules/registry';
import { parametersOf } from '@core/search/parameters';
import { METHODS } from '@core/search/registry';
import { SCHEMES } from '@core/sgs/stage';
import type { Command } from 'commander';
import { type Column, jsonItems, printLines, tableLines } from '../terminal';

const SINGLE_PASSES = SCHEMES.flatMap((scheme) =>
  RULES.filter(({ schemes }) => schemes.includes(scheme)).map(({ id, takes, formula, basis, scope, timing }) => ({
    id: passName({ scheme, rule: id }),

    scheme,
    rule: { id, takes, formula, basis, scope, timing },
  })),
);

const ROWS = METHODS.map((method) => ({
  id: method.id,
  title: method.title,
  family: method.kind.family,
  parameters: parametersOf(method),
  supports: method.kind.supports ?? [],
  ...SINGLE_PASSES.find((pass) => pass.id === method.id),
}));

const COLUMNS: readonly Column<(typeof ROWS)[number]>[] = [
  { title: 'Method', cell: ({ id }) => id },
  { title: 'What it is', cell: ({ title }) => title },
  { title: 'Parameters', cell: ({ parameters }) => parameters.map(({ key }) => key).join(' ') },
];

const NOTES = [
  'Any rule can stand in place of LFT: rbrs:parallel:WCS, backward:serial:MTS. --set changes a parameter: --set alpha=2.',
  'A second rule settles ties: serial:LFT,SPT.',
  "An activity list names the project's own ids: list:2,4,1,6,3,5.",
];

export function addMethods(program: Command): void {
  program
    .command('methods')
    .description('list every method, by a name that --method takes')
    .option('--json', 'print JSON')
    .action(({ json }: { json?: boolean }) =>
      printLines(json ? ['[', ...jsonItems(ROWS), ']'] : [...tableLines(COLUMNS, ROWS), '', ...NOTES]),
    );
}
