#!/usr/bin/env node
import { InputError, isInputError, messageOf } from '@core/input-error';
import { FormulaError } from '@core/rules/formula/formula-error';
import { Command, CommanderError } from 'commander';
import { description, version } from '../package.json';
import { addBench } from './commands/bench';
import { addConvert } from './commands/convert';
import { addGenerate } from './commands/generate';
import { addInfo } from './commands/info';
import { addMark } from './commands/mark';
import { addMerge } from './commands/merge';
import { addMethods } from './commands/methods';
import { addQuestions } from './commands/questions';
import { addServe } from './commands/serve';
import { addSimulate } from './commands/simulate';
import { addSolve } from './commands/solve';
import { addTrace } from './commands/trace';
import { warnOfRepeatedOptions } from './repeated-options';
import { warn } from './terminal';

const BAD_INPUT = 2;

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) fail(new InputError(usageMessage(error)));
    return;
  }
  warn(isInputError(error) ? error.message : `makespan-lab failed: ${messageOf(error)}`);
  if (error instanceof FormulaError) error.caretLines().forEach(warn);
  process.exitCode = isInputError(error) ? BAD_INPUT : 1;
}

function usageMessage({ code, message }: CommanderError): string {
  const cause = code === 'commander.help' ? 'there is no such command' : message.replace(/^error: |\.$/g, '');
  return `makespan-lab: ${cause.replaceAll('\n', ' ')}. See makespan-lab --help.`;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early. That is not a failure.
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});
// Keep running if standard error is closed.
process.stderr.on('error', () => {});

const program = new Command('makespan-lab')
  .description(description)
  .version(version)
  .exitOverride()
  .configureOutput({ writeErr: () => {} });
for (const add of [
  addServe,
  addSolve,
  addTrace,
  addBench,
  addMerge,
  addSimulate,
  addInfo,
  addMethods,
  addConvert,
  addGenerate,
  addQuestions,
  addMark,
])
  add(program);
program.commands.forEach(warnOfRepeatedOptions);

program.parseAsync().catch(fail);
