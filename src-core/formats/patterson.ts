import { range } from '../numbers';
import { plural, quote } from '../text';
import type { Format } from './format';
import { checkDeclaredSize, type Job, type JobList, projectOfJobs } from './job-list';
import { faultAt, linesOf, wholeNumber, wordsOf } from './lines';
import { otherProblem } from './other-problems';

/** The counts of activities and resources, the capacities, and then a record per activity that may wrap over lines. */
export const patterson: Format = {
  title: 'Patterson or RanGen',
  endings: ['.rcp'],
  // Square brackets mark the time lags of RCPSP/max files.
  recognises: ({ opening }) => /^\d+[^\S\n]+\d+[^\S\n]*(\n[^[]*)?$/.test(opening),
  read: ({ name, text }) => projectOfJobs(name, readJobList(new Words(text))),
};

interface Word {
  readonly text: string;
  readonly line: number;
}

class Words {
  /** The line of the word last taken. */
  line = 1;
  next: Word | undefined;
  private readonly rest: Generator<Word, undefined>;

  constructor(text: string) {
    this.rest = (function* () {
      for (const line of linesOf(text)) for (const word of wordsOf(line)) yield { text: word, line: line.number };
      return undefined;
    })();
    this.next = this.rest.next().value;
  }

  get atEndOfLine(): boolean {
    return this.next?.line !== this.line;
  }

  take(what: string): number {
    if (!this.next) throw faultAt(this.line, `The file ends too early. ${what} is missing.`);
    const { text, line } = this.next;
    this.line = line;
    this.next = this.rest.next().value;
    return wholeNumber(text, line, what);
  }
}

function readJobList(words: Words): JobList {
  const jobCount = words.take('The number of activities');
  const resources = words.take('The number of resources');
  checkDeclaredSize(words.line, { jobs: jobCount, resources });
  const hasLines = words.atEndOfLine;
  // If each record starts a line, a record that ends in mid-line has a number too few or too many.
  const checkEndOfLine = (record: string) => {
    if (hasLines && !words.atEndOfLine) throw faultAt(words.line, `The numbers go on after ${record}.`);
  };

  const capacities = range(resources).map((k) => words.take(`The capacity of R${k + 1}`));
  const capacitiesLine = words.line;
  checkEndOfLine(`the ${plural(resources, 'capacity', 'capacities')} that the file declares`);

  let arcs = 0;
  const jobs = range(jobCount).map((index): Job => {
    const label = index + 1;
    const duration = words.take(`The duration of activity ${label}`);
    const { line } = words;
    const demands = range(resources).map((k) => words.take(`The demand of activity ${label} for R${k + 1}`));
    const count = words.take(`The number of successors of activity ${label}`);
    arcs += count;
    checkDeclaredSize(words.line, { jobs: jobCount, arcs });
    const successors = range(count).map(() => words.take(`A successor of activity ${label}`));
    const contents = `a duration, ${plural(resources, 'demand')} and ${plural(count, 'successor')}`;
    checkEndOfLine(`activity ${label}, which starts on line ${line} and has ${contents}`);
    return { label, duration, demands, successors, line, successorsLine: line };
  });
  refuseRemainder(words, jobCount);
  return { jobs, capacities, capacitiesLine };
}

function refuseRemainder({ next }: Words, jobCount: number): void {
  if (!next) return;
  // ASLIB's second part opens with the project's flexibility, a fraction.
  if (/^[01]\.\d+$/.test(next.text)) throw otherProblem(next.line, 'alternative subgraphs (RCPSP-AS)');
  const declared = plural(jobCount, 'activity', 'activities');
  throw faultAt(next.line, `The file goes on with ${quote(next.text)} after the ${declared} that it declares.`);
}
