import { InputError } from '@core/input-error';
import {
  type BankSettings,
  DEFAULT_BANK,
  isQuestionKind,
  MAX_TITLE_LENGTH,
  MAX_VARIANTS,
  QUESTION_KINDS,
  type QuestionKind,
} from '@core/practice/course/bank-settings';
import { moodleXml } from '@core/practice/course/moodle-xml';
import { plural } from '@core/text';
import { type Command, InvalidArgumentError } from 'commander';
import { saveText } from '../files';
import { wholeNumber } from '../options';
import { printLines } from '../terminal';

const KIND_NAMES = Object.keys(QUESTION_KINDS).join(', ');

function kinds(text: string): QuestionKind[] {
  const names = text.split(',').map((name) => name.trim().toLowerCase());
  if (names.every(isQuestionKind)) return [...new Set(names)];
  throw new InvalidArgumentError(`It must be one or more of ${KIND_NAMES}, joined by commas.`);
}

function title(text: string): string {
  if (text.length <= MAX_TITLE_LENGTH) return text;
  throw new InvalidArgumentError(`It may have up to ${MAX_TITLE_LENGTH} characters.`);
}

export function addQuestions(program: Command): void {
  program
    .command('questions')
    .description('write a question bank for Moodle')
    .argument('<out>', 'the .xml file to write')
    .option('--kinds <list>', `any of ${KIND_NAMES}`, kinds, DEFAULT_BANK.kinds)
    .option('--level <n>', '1, 2 or 3, for 5, 7 or 10 activities', wholeNumber(1, 3), DEFAULT_BANK.level)
    .option('--count <n>', 'the variants of each kind', wholeNumber(1, MAX_VARIANTS), DEFAULT_BANK.count)
    .option('--seed <n>', 'the same seed gives the same questions', wholeNumber(0), DEFAULT_BANK.seed)
    .option('--rule <name>', 'the priority rule of the schemes', DEFAULT_BANK.rule)
    .option('--ties', 'let a tie decide each schedule', false)
    .option('--title <text>', 'the category that holds the questions', title, DEFAULT_BANK.title)
    .action(questions);
}

async function questions(file: string, settings: BankSettings): Promise<void> {
  if (!/\.xml$/i.test(file))
    throw new InputError(`${file}: A question bank is Moodle XML, so its name must end in .xml.`);
  // Loaded here, so that the other commands start without the network's layout.
  const { questionBank } = await import('@app/views/learn/course/bank');
  const categories = questionBank(settings);
  await saveText(file, moodleXml(settings.title.trim() || DEFAULT_BANK.title, categories));
  await printLines([
    ...categories.map(
      ({ name, questions, description }) => `${name}: ${plural(questions.length, 'question')}. ${description}`,
    ),
    `Wrote ${file}. Import it into a Moodle question bank as "Moodle XML format".`,
  ]);
}
