import { range } from '../numbers';
import { listWords, plural, quote } from '../text';
import type { Format } from './format';
import { checkDeclaredSize, type Job, type JobList, projectOfJobs } from './job-list';
import { faultAt, type Line, linesOf, wholeNumber, wordsOf } from './lines';
import { otherProblem } from './other-problems';

/** A header of counts, then the sections of precedence relations, of durations and demands, and of capacities. */
export const psplib: Format = {
  title: 'PSPLIB',
  endings: ['.sm'],
  recognises: ({ opening }) => /jobs\s*\(incl\. supersource|PRECEDENCE\s+RELATIONS/i.test(opening),
  read: ({ name, text }) => projectOfJobs(name, readJobList(text)),
};

const PRECEDENCE = 'PRECEDENCE RELATIONS';
const REQUESTS = 'REQUESTS/DURATIONS';
const CAPACITIES = 'RESOURCEAVAILABILITIES';

const isDivider = ({ text }: Line) => /^(\*+|-+|=+)$/.test(text);
const isHeading = ({ text }: Line, heading: string) =>
  text.slice(0, 80).replace(/\s/g, '').toUpperCase().startsWith(heading.replace(' ', ''));

/** The lines of a file, without divider lines such as "*****". */
class Lines {
  /** The number of the line last passed. */
  passed = 1;
  next: Line | undefined;
  private readonly rest: Generator<Line, undefined>;

  constructor(text: string) {
    this.rest = linesOf(text);
    this.advance();
  }

  take(what: string): Line {
    const line = this.next;
    if (!line) throw faultAt(this.passed, `The file ends too early, before ${what}.`);
    this.advance();
    return line;
  }

  /** Skips a section's heading and the titles of its columns. */
  enter(heading: string, after: string): void {
    const line = this.take(`the section ${heading}`);
    if (!isHeading(line, heading)) {
      throw faultAt(line.number, `${heading} should follow ${after}, but the line reads ${quote(line.text)}.`);
    }
    if (this.next && /^(jobnr|R\s*1\b)/i.test(this.next.text)) this.advance();
  }

  private advance(): void {
    do {
      this.passed = this.next?.number ?? this.passed;
      this.next = this.rest.next().value;
    } while (this.next && isDivider(this.next));
  }
}

/** A line that is read number by number. */
function rowOf(line: Line) {
  const words = wordsOf(line);
  return {
    line: line.number,
    take: (what: string) => wholeNumber(words.next().value, line.number, what),
    end(contents: string) {
      const extra = words.next().value;
      if (extra !== undefined) throw faultAt(line.number, `The line goes on with ${quote(extra)} after ${contents}.`);
    },
  };
}

interface Count {
  readonly value: number;
  readonly line: number;
}

const COUNTS = {
  projects: /^projects\s*:/i,
  jobs: /^jobs\b/i,
  renewable: /^-\s*renewable/i,
  nonRenewable: /^-\s*non-?renewable/i,
  doublyConstrained: /^-\s*doubly/i,
};

type Header = Partial<Record<keyof typeof COUNTS, Count>>;

function readHeader(lines: Lines): Header {
  const header: Header = {};
  const patterns = Object.entries(COUNTS) as [keyof Header, RegExp][];
  while (lines.next && !isHeading(lines.next, PRECEDENCE)) {
    const { text, number } = lines.take('the header');
    const key = patterns.find(([, pattern]) => pattern.test(text))?.[0];
    if (!key) continue;
    header[key] = { value: wholeNumber(/:\s*(\S+)/.exec(text)?.[1], number, 'The count'), line: number };
  }
  return header;
}

function readJobList(text: string): JobList {
  const lines = new Lines(text);
  const header = readHeader(lines);
  const { projects, jobs: jobCount, renewable } = header;
  if (!jobCount)
    throw faultAt(lines.passed, 'The PSPLIB header ends without its line "jobs (incl. supersource/sink)".');
  if (!renewable) throw faultAt(lines.passed, 'The PSPLIB header ends without its line "- renewable".');
  if (projects && projects.value > 1) throw otherProblem(projects.line, 'several subprojects (multi-project)');
  checkDeclaredSize(jobCount.line, { jobs: jobCount.value });
  checkDeclaredSize(renewable.line, { resources: renewable.value });

  lines.enter(PRECEDENCE, 'the header');
  const relations = readRelations(lines, jobCount.value);
  refuseOtherProblems(header, relations);
  const declared = `the ${plural(jobCount.value, 'job')} that the header declares`;
  lines.enter(REQUESTS, declared);
  const jobs = readRequests(lines, relations, renewable.value);
  lines.enter(CAPACITIES, declared);
  return { jobs, ...readCapacities(lines, renewable.value, text) };
}

interface Relation {
  readonly modes: number;
  readonly successors: readonly number[];
  readonly line: number;
}

function takeJobRow(lines: Lines, section: string, index: number, jobCount: number) {
  const line = lines.take(`row ${index + 1} of ${jobCount} in ${section}`);
  if (isHeading(line, REQUESTS) || isHeading(line, CAPACITIES)) {
    throw faultAt(line.number, `${section} has ${plural(index, 'row')}, but the header declares ${jobCount} jobs.`);
  }
  const row = rowOf(line);
  return { ...row, label: row.take('The job number') };
}

function readRelations(lines: Lines, jobCount: number): Map<number, Relation> {
  const relations = new Map<number, Relation>();
  let arcs = 0;
  for (const index of range(jobCount)) {
    const { label, line, take, end } = takeJobRow(lines, PRECEDENCE, index, jobCount);
    const first = relations.get(label);
    if (first) throw faultAt(line, `Activity ${label} already stands on line ${first.line}.`);
    const modes = take(`The number of modes of activity ${label}`);
    const count = take(`The number of successors of activity ${label}`);
    arcs += count;
    checkDeclaredSize(line, { jobs: jobCount, arcs });
    const successors = range(count).map((place) => take(`Successor ${place + 1} of ${count} of activity ${label}`));
    end(`the ${plural(count, 'successor')} of activity ${label}`);
    relations.set(label, { modes, successors, line });
  }
  return relations;
}

function refuseOtherProblems({ nonRenewable, doublyConstrained }: Header, relations: Map<number, Relation>): void {
  const features = [
    { name: 'several modes per activity (multi-mode)', at: [...relations.values()].find(({ modes }) => modes > 1) },
    { name: 'non-renewable resources', at: nonRenewable?.value ? nonRenewable : undefined },
    { name: 'doubly constrained resources', at: doublyConstrained?.value ? doublyConstrained : undefined },
  ].filter(({ at }) => at);
  const line = features[0]?.at?.line;
  if (line !== undefined) throw otherProblem(line, listWords(features.map(({ name }) => name)));
}

function readRequests(lines: Lines, relations: Map<number, Relation>, resources: number): Job[] {
  const jobs = new Map<number, Job>();
  for (const index of range(relations.size)) {
    const { label, line, take, end } = takeJobRow(lines, REQUESTS, index, relations.size);
    const relation = relations.get(label);
    if (!relation) throw faultAt(line, `Activity ${label} has no row in ${PRECEDENCE}.`);
    const first = jobs.get(label);
    if (first) throw faultAt(line, `Activity ${label} already stands on line ${first.line}.`);
    take(`The mode of activity ${label}`);
    const duration = take(`The duration of activity ${label}`);
    const demands = range(resources).map((k) => take(`The demand of activity ${label} for R${k + 1}`));
    end(`the ${plural(resources, 'demand')} of activity ${label}`);
    jobs.set(label, { label, duration, demands, successors: relation.successors, line, successorsLine: relation.line });
  }
  return [...relations.keys()].map((label) => jobs.get(label) as Job);
}

function readCapacities(lines: Lines, resources: number, text: string): Omit<JobList, 'jobs'> {
  const row = rowOf(resources > 0 ? lines.take('the capacities') : { number: lines.passed, text: '' });
  const capacities = range(resources).map((k) => row.take(`The capacity of R${k + 1}`));
  row.end(plural(resources, 'capacity', 'capacities'));
  if (lines.next) {
    throw faultAt(lines.next.number, `The file goes on with ${quote(lines.next.text)} after the capacities.`);
  }
  // A file cut inside its last number would read as a project with less capacity.
  if (/\d/.test(text.slice(-1))) {
    throw faultAt(row.line, 'The file ends too early: the closing line of asterisks is missing.');
  }
  return { capacities, capacitiesLine: row.line };
}
