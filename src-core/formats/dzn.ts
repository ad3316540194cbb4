import { LIMITS } from '../limits';
import { range } from '../numbers';
import { findSizeFault } from '../project/validate';
import { listWords, plural, quote } from '../text';
import { DznReader, type Located } from './dzn-syntax';
import type { Format } from './format';
import { type JobList, projectOfJobs } from './job-list';
import { faultAt } from './lines';
import { otherProblem } from './other-problems';

/** The data of the MiniZinc benchmarks' RCPSP model: six assignments in any order, and no dummies. */
export const dzn: Format = {
  title: 'MiniZinc',
  endings: ['.dzn'],
  recognises: ({ opening }) => /^(?:[^\n,"]*;)?[^\S\n]*n_(res|tasks)\s*=\s*\d/m.test(opening),
  read: ({ name, text }) => projectOfJobs(name, jobListOf(readParameters(text))),
};

function readCount(reader: DznReader, what: 'activities' | 'resources'): number {
  const { value, line } = reader.number();
  const fault = findSizeFault({ [what]: value });
  if (fault) throw faultAt(line, fault);
  return value;
}

const READERS = {
  n_res: (reader: DznReader) => readCount(reader, 'resources'),
  rc: (reader: DznReader) => reader.array(() => reader.number(), LIMITS.resources),
  n_tasks: (reader: DznReader) => readCount(reader, 'activities'),
  d: (reader: DznReader) => reader.array(() => reader.number(), LIMITS.activities),
  rr: (reader: DznReader) => reader.table(LIMITS.resources, LIMITS.activities),
  suc: (reader: DznReader) => reader.array(() => reader.set(), LIMITS.activities),
};

type Name = keyof typeof READERS;
type Assignments = { [Key in Name]: Located<ReturnType<(typeof READERS)[Key]>> };

const NAMES = Object.keys(READERS) as Name[];

/** Parameters that identify the data of related MiniZinc models. */
const OTHER_PROBLEMS: readonly [RegExp, string][] = [
  [/\b(modes|n_opt|rtype)\s*=/, 'several modes per activity (multi-mode)'],
  [/\b(dcons|n_dc)\s*=/, 'maximum time lags (RCPSP/max)'],
  [/\b(n_skills|has_skills)\s*=/, 'workers of several skills (multi-skill)'],
  [/\bdeadline\s*=/, 'earliness and tardiness costs (RCPSP/WET)'],
];

function readParameters(text: string): Assignments {
  const reader = new DznReader(text);
  const found = new Map<Name, Located<unknown>>();
  while (reader.next) {
    const word = reader.take();
    const { line } = reader;
    const name = NAMES.find((known) => known === word);
    if (!name) {
      const other = OTHER_PROBLEMS.find(([pattern]) => pattern.test(text));
      if (other) throw otherProblem(line, other[1]);
      throw faultAt(line, `${quote(word)} is not a parameter of the RCPSP model, which has ${listWords(NAMES)}.`);
    }
    const first = found.get(name);
    if (first) throw faultAt(line, `${name} already stands on line ${first.line}.`);
    reader.parameter = name;
    reader.expect('=');
    found.set(name, { value: READERS[name](reader), line });
    if (reader.next) reader.expect(';');
  }
  const missing = NAMES.filter((name) => !found.has(name));
  if (missing.length > 0) throw faultAt(reader.line, `The file ends without ${listWords(missing)}.`);
  return Object.fromEntries(found) as Assignments;
}

function checkLength(
  what: string,
  { value, line }: Located<readonly unknown[]>,
  noun: string,
  count: string,
  length: number,
) {
  if (value.length !== length)
    throw faultAt(line, `${what} has ${plural(value.length, noun)}, but ${count} is ${length}.`);
}

function jobListOf({ n_res, rc, n_tasks, d, rr, suc }: Assignments): JobList {
  const [resources, tasks] = [n_res.value, n_tasks.value];
  checkLength('rc', rc, 'value', 'n_res', resources);
  checkLength('d', d, 'value', 'n_tasks', tasks);
  checkLength('suc', suc, 'set', 'n_tasks', tasks);
  const { rows, flat } = rr.value;
  const demands = rows.flat();
  if (flat) checkLength('rr', { ...rr, value: demands }, 'value', 'n_res × n_tasks', resources * tasks);
  else {
    checkLength('rr', { ...rr, value: rows }, 'row', 'n_res', resources);
    for (const [k, row] of rows.entries()) {
      checkLength(`Row ${k + 1} of rr`, { value: row, line: row[0].line }, 'value', 'n_tasks', tasks);
    }
  }
  return {
    allReal: true,
    capacities: rc.value.map(({ value }) => value),
    capacitiesLine: rc.line,
    jobs: d.value.map(({ value: duration, line }, j) => {
      const own = range(resources).map((k) => demands[k * tasks + j]);
      // Durations and demands are on different lines, so an error names the line of the value that causes it.
      const excess = own.find(({ value }, k) => value > (duration > 0 ? rc.value[k].value : LIMITS.capacity));
      return {
        label: j + 1,
        duration,
        demands: own.map(({ value }) => value),
        successors: suc.value[j].value,
        line: excess && duration <= LIMITS.duration ? excess.line : line,
        successorsLine: suc.value[j].line,
      };
    }),
  };
}
