import { InputError } from '../input-error';
import { featuresOf } from '../project/links';
import type { Project } from '../project/model';
import { toProjectData } from '../project/project';
import { formatNumber, listWords, quote } from '../text';
import { writeDraft } from './json';
import { forwardOrder } from './numbered-jobs';
import { msProjectLosses, type PlanOptions, writeMsProject } from './plan/write-ms-project';
import { writeCsv } from './table/write-csv';
import { writeDzn, writePatterson, writePsplib } from './write-benchmark';
import { writeLp } from './write-lp';

export type FormatId = 'json' | 'csv' | 'sm' | 'rcp' | 'dzn' | 'xml' | 'lp';

export interface WritableFormat {
  readonly id: FormatId;
  readonly title: string;
  /** In lower case, with the dot. */
  readonly ending: string;
  /** What the format has no place for, as nouns. `lossesOf` tells what one project really loses. */
  readonly cannotHold: readonly string[];
  /** Holds only whole numbers and finish-to-start links without a lag, and no release times. */
  readonly plainOnly?: boolean;
  /** Made for other programs, and not read back. */
  readonly writeOnly?: boolean;
}

const IDS = 'ids';
const NAMES = 'activity names';
const RESOURCE_NAMES = 'resource names';
const POSITIONS = 'canvas positions';
const ESTIMATES = 'three-point estimates';
const ALL_LABELS = [IDS, NAMES, RESOURCE_NAMES, POSITIONS, ESTIMATES];

export const WRITABLE_FORMATS: readonly WritableFormat[] = [
  { id: 'json', title: 'Makespan Lab', ending: '.json', cannotHold: [] },
  { id: 'csv', title: 'Task table', ending: '.csv', cannotHold: [POSITIONS] },
  { id: 'xml', title: 'MS Project', ending: '.xml', cannotHold: [ESTIMATES, POSITIONS] },
  { id: 'sm', title: 'PSPLIB', ending: '.sm', cannotHold: ALL_LABELS, plainOnly: true },
  { id: 'rcp', title: 'Patterson', ending: '.rcp', cannotHold: ALL_LABELS, plainOnly: true },
  { id: 'dzn', title: 'MiniZinc', ending: '.dzn', cannotHold: ALL_LABELS, plainOnly: true },
  { id: 'lp', title: '0-1 model', ending: '.lp', cannotHold: ALL_LABELS, writeOnly: true },
];

const WRITERS: Readonly<Record<FormatId, (project: Project, options?: PlanOptions) => string>> = {
  json: (project) => writeDraft(toProjectData(project)),
  csv: writeCsv,
  sm: writePsplib,
  rcp: writePatterson,
  dzn: writeDzn,
  xml: writeMsProject,
  lp: writeLp,
};

const formatWith = (formatId: FormatId) => WRITABLE_FORMATS.find(({ id }) => id === formatId) as WritableFormat;

/** Why the project cannot be written in that format: the file would hold a project with other schedules. */
export function refusalToWrite(project: Project, formatId: FormatId): string | undefined {
  const { ending, plainOnly } = formatWith(formatId);
  const { lags, releaseTimes } = featuresOf(project);
  if (!plainOnly || !(lags || releaseTimes)) return undefined;
  const features = [...(lags ? ['link types', 'lags'] : []), ...(releaseTimes ? ['release times'] : [])];
  return `A ${ending} file has no place for ${listWords(features)}. Use .json, .csv or .lp.`;
}

/** Says how a format of whole numbers holds the project's fractions. */
export function scalingOf({ ticks }: Project, formatId: FormatId): string | undefined {
  const { ending, plainOnly } = formatWith(formatId);
  if (!plainOnly || !ticks) return undefined;
  const changes = [
    ...(ticks.time > 1 ? [`durations are multiplied by ${formatNumber(ticks.time)}`] : []),
    ...(ticks.amount > 1 ? [`demands and capacities are multiplied by ${formatNumber(ticks.amount)}`] : []),
  ];
  return `A ${ending} file has no place for fractions, so ${changes.join(', and ')}.`;
}

/** Throws an InputError if `refusalToWrite` gives a reason. Show `lossesOf` with what it writes. */
export function writeProject(project: Project, formatId: FormatId, options?: PlanOptions): string {
  const refusal = refusalToWrite(project, formatId);
  if (refusal) throw new InputError(refusal);
  return WRITERS[formatId](project, options);
}

export function writableFormatOf(fileName: string): WritableFormat {
  const format = WRITABLE_FORMATS.find(({ ending }) => fileName.toLowerCase().endsWith(ending));
  if (format) return format;
  const endings = listWords(WRITABLE_FORMATS.map(({ ending }) => ending));
  throw new InputError(`${fileName}: The ending names no format that can be written. Those are ${endings}.`);
}

/** Sentences that say what the project loses in that format. Empty if it loses nothing. */
export function lossesOf(project: Project, formatId: FormatId): string[] {
  const { activities, resources } = project;
  const { ending, cannotHold, writeOnly } = formatWith(formatId);
  if (writeOnly) return [`An ${ending} file is for a solver, and cannot be opened as a project.`];
  const held = new Map([
    [NAMES, activities.some(({ name }) => name !== '')],
    [RESOURCE_NAMES, resources.some(({ name }, k) => name !== `R${k + 1}`)],
    [ESTIMATES, activities.some(({ estimate }) => estimate)],
    [POSITIONS, activities.some(({ position }) => position)],
  ]);
  const lost = cannotHold.filter((what) => held.get(what));
  const scaling = scalingOf(project, formatId);
  return [
    ...(scaling ? [scaling] : []),
    ...(lost.length > 0
      ? [`${formatId === 'xml' ? 'An' : 'A'} ${ending} file has no place for the ${listWords(lost)}.`]
      : []),
    ...(formatId === 'xml' ? msProjectLosses(project) : []),
    ...(cannotHold.includes(IDS) ? renumbering(project, formatId !== 'dzn') : []),
  ];
}

function renumbering(project: Project, hasDummies: boolean): string[] {
  const order = hasDummies ? forwardOrder(project) : [...project.activities.keys()];
  const first = hasDummies ? 2 : 1;
  const changes = order.flatMap((j, place) => {
    const { id } = project.activities[j];
    return id === String(first + place) ? [] : [`${quote(id)} is ${first + place}`];
  });
  const moved = order.some((j, place) => j !== place);
  return [
    ...(changes.length > 0 ? [`The activities are numbered anew: ${listWords(changes, 3)}.`] : []),
    ...(moved ? ['They are reordered so that each follows its predecessors, which can change how ties fall.'] : []),
  ];
}
