import CRC32 from 'crc-32';
import type { ProjectData } from '../project/model';
import type { Design } from './design';
import { designText } from './design-text';
import { definitionOf, labelOf } from './plan';
import type { MethodDefinition, MethodSettings, StudyPlan } from './study';

/** The prefix keeps a spreadsheet from reading a checksum such as 12e45678 as a number. Line ends do not count. */
export function textChecksum(text: string): string {
  const sum = CRC32.str(text.replace(/^\ufeff|\r(?=\n)/g, '')) >>> 0;
  return `crc32:${sum.toString(16).padStart(8, '0')}`;
}

/** Covers what a schedule can depend on. Names, the layout and the file's format do not count. */
export function instanceChecksum({ resources, activities }: ProjectData): string {
  const rows = activities.map(({ id, duration, demands, predecessors, links = [], release = 0 }) => [
    id,
    duration,
    demands,
    predecessors.toSorted(),
    links.map(({ predecessor, type, lag }) => JSON.stringify([predecessor, type, lag])).sort(),
    release,
  ]);
  return textChecksum(JSON.stringify([resources.map(({ capacity }) => capacity), rows]));
}

/** What `bench` runs: every method with every budget and seed. */
export interface Experiment {
  readonly methods: readonly MethodDefinition[];
  /** With both kinds of budget, every pair of them is one. With neither, each method has its default. */
  readonly schedules: readonly number[];
  readonly seconds: readonly number[];
  readonly seeds: readonly number[];
}

/** Where the instances come from. */
export interface InstanceSource {
  /** Files, folders or zip archives. */
  readonly paths?: readonly string[];
  readonly design?: Design;
  /** Further words of the command, such as `--bounds` and its file. */
  readonly options?: readonly string[];
}

/** Imported methods are left out, because we cannot run them. */
export function experimentOf(plan: StudyPlan): Experiment {
  const isTimed = plan.unit === 'seconds';
  return {
    methods: plan.methods.map((label) => definitionOf(plan, label)).filter(({ imported }) => !imported),
    schedules: isTimed ? [] : plan.budgets,
    seconds: isTimed ? plan.budgets : [],
    seeds: plan.seeds,
  };
}

/** Such as "1-10,42". */
export function seedsText(seeds: readonly number[]): string {
  const parts: string[] = [];
  for (let first = 0, last = 0; first < seeds.length; first = ++last) {
    while (seeds[last + 1] === seeds[last] + 1) last++;
    parts.push(last > first ? `${seeds[first]}-${seeds[last]}` : `${seeds[first]}`);
  }
  return parts.join(',');
}

/** Quotes for a POSIX shell. Where they are enough it uses double quotes, which Windows reads too. */
export function shellWord(word: string): string {
  if (/^[\w./:,+-][\w./:,+=-]*$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** The label that `bench` gives a method without `--label`. */
export const defaultLabel = (settings: MethodSettings) =>
  labelOf({ ...settings, method: settings.method.replace(/^\.[/\\]/, '') });

function methodWords(definition: MethodDefinition): string[] {
  const { method, code, parameters = {}, justify, label } = definition;
  const settings = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return [
    ...['--method', code === undefined || /[/\\]/.test(method) ? method : `./${method}`],
    ...settings.flatMap(([key, value]) => ['--set', `${key}=${value}`]),
    ...(justify ? ['--justify'] : []),
    ...(label === defaultLabel(definition) ? [] : ['--label', label]),
  ];
}

/** The arguments of the program that run `experiment`. */
export function repeatWords(experiment: Experiment, { paths = [], design, options = [] }: InstanceSource): string[] {
  const { methods, schedules, seconds, seeds } = experiment;
  return [
    'bench',
    ...paths.map((path) => (path.startsWith('-') ? `./${path}` : path)),
    ...(design ? ['--generate', designText(design)] : []),
    ...methods.flatMap(methodWords),
    ...(schedules.length > 0 ? ['--schedules', schedules.join(',')] : []),
    ...(seconds.length > 0 ? ['--seconds', seconds.join(',')] : []),
    ...['--seed', seedsText(seeds)],
    ...options,
  ];
}

/** The one command that repeats an experiment. For a study, pass `experimentOf(plan)`. */
export const repeatCommand = (experiment: Experiment, source: InstanceSource) =>
  ['makespan-lab', ...repeatWords(experiment, source).map(shellWord)].join(' ');
