import { RULES } from '@core/rules/registry';
import { passName } from '@core/sgs/pass-name';
import { SCHEMES } from '@core/sgs/stage';
import type { Command } from 'commander';
import { type Column, jsonItems, printLines, tableLines } from '../terminal';

const METHODS = SCHEMES.flatMap((scheme) =>
  RULES.filter(({ schemes }) => schemes.includes(scheme)).map(
    ({ id, title, takes, formula, basis, scope, timing }) => ({
      id: passName({ scheme, rule: id }),
      title: `${scheme} scheme, ${title}`,
      scheme,
      rule: { id, takes, formula, basis, scope, timing },
    }),
  ),
);

const COLUMNS: readonly Column<(typeof METHODS)[number]>[] = [
  { title: 'Method', cell: ({ id }) => id },
  { title: 'What it is', cell: ({ title }) => title },
];

const NOTES = [
  'A second rule settles ties: serial:LFT,SPT.',
  "An activity list names the project's own ids: list:2,4,1,6,3,5.",
];

export function addMethods(program: Command): void {
  program
    .command('methods')
    .description('list every method, by a name that --method takes')
    .option('--json', 'print JSON')
    .action(({ json }: { json?: boolean }) =>
      printLines(json ? ['[', ...jsonItems(METHODS), ']'] : [...tableLines(COLUMNS, METHODS), '', ...NOTES]),
    );
}
