import type { TextCell } from '@core/formats/text-tables';
import { memoize } from '@core/memo';
import type { Design } from '@core/study/design';
import { isVerified } from '@core/study/import/join';
import type { LoadedFiles } from '@core/study/load-instances';
import { budgetText } from '@core/study/plan';
import { experimentOf, instanceChecksum, repeatCommand, seedsText, textChecksum } from '@core/study/provenance';
import type { StudyPlan } from '@core/study/study';
import { listWords, plural } from '@core/text';
import { VERSION } from '@core/version';
import type { ResultsModel } from '../results-model';

/** Where a study's instances came from. */
export interface Origin extends Pick<LoadedFiles, 'members' | 'lists'> {
  readonly design?: Design;
}

/** In the order of the instances. */
export const checksumsOf = memoize((members: Origin['members']) =>
  members.map(({ source }) => instanceChecksum(JSON.parse(source))),
);

/** Does not depend on the names or the order of the instances. */
const setChecksum = ({ members }: Origin) => textChecksum(checksumsOf(members).toSorted().join(' '));

/** The name of a generated project. The first release did not store the design behind such a set. */
const GENERATED = /^n\d+_nc[\d.]+_rf[\d.]+_rs[\d.]+_\d+$/;

function commandOf(plan: StudyPlan, { members, design, lists }: Origin): string {
  if (!design && GENERATED.test(members[0].instance.name)) return 'unknown: the study was stored without its design';
  const paths = design ? [] : [...new Set(members.map(({ origin, instance }) => origin ?? instance.name))];
  // `--bounds` cannot name a list inside an archive.
  const options = lists.flatMap(({ name }) => (/\.zip\//i.test(name) ? [] : ['--bounds', name]));
  return repeatCommand(experimentOf(plan), { design, paths, options });
}

function modulesOf({ definitions = [] }: StudyPlan): string {
  const modules = definitions.flatMap(({ method, code }) =>
    code === undefined ? [] : `${method} ${textChecksum(code)}`,
  );
  return [...new Set(modules)].join(', ');
}

const namedChecksums = ({ members }: Origin) =>
  checksumsOf(members).map((checksum, index) => `${members[index].instance.name} ${checksum}`);

/** For the comments of LaTeX and of pictures. */
export function provenanceLines({ study: { plan, imports } }: ResultsModel, origin: Origin): string[] {
  const budgets = plan.budgets.map((budget) => budgetText(plan, budget));
  return [
    `Makespan Lab ${VERSION}. Seeds: ${seedsText(plan.seeds)}. Budgets: ${listWords(budgets, Infinity)}.`,
    `Repeat with: ${commandOf(plan, origin)}`,
    modulesOf(plan) && `Modules: ${modulesOf(plan)}`,
    origin.lists.length > 0 && `Lists of bounds: ${origin.lists.map(({ name }) => name).join(', ')}`,
    ...imports.map(
      (method) =>
        `Imported from ${method.file}, ${isVerified(method) ? 'verified' : 'not verified (†)'}, and not repeated by the command: ${method.label}`,
    ),
    `Checksum of the ${plural(origin.members.length, 'instance')}: ${setChecksum(origin)}. Of each:`,
    ...namedChecksums(origin),
  ].filter((line): line is string => Boolean(line));
}

/** A spreadsheet cuts longer cells. */
const MAX_CELL_LENGTH = 32_767;

/**
 * Adds columns that say how to repeat the study, since R and pandas read no comments by default. The long ones are
 * filled in the first row only.
 */
export function withProvenance(
  titles: string,
  rows: readonly TextCell[][],
  { study: { plan } }: ResultsModel,
  origin: Origin,
) {
  const checksums = [namedChecksums(origin), checksumsOf(origin.members)].map((list) => list.join('; '));
  const everyRow = { budgetUnit: plan.unit ?? 'schedules', version: VERSION };
  const firstRow = {
    studySeeds: seedsText(plan.seeds),
    studyBudgets: plan.budgets.join(' '),
    command: commandOf(plan, origin),
    modules: modulesOf(plan),
    setChecksum: setChecksum(origin),
    instanceChecksums: checksums.find(({ length }) => length <= MAX_CELL_LENGTH) ?? null,
  };
  const [first, blanks] = [Object.values(firstRow), Object.values(firstRow).map(() => null)];
  return {
    columns: [...titles.split(' '), ...Object.keys(everyRow), ...Object.keys(firstRow)].map((title) => ({ title })),
    rows: rows.map((row, index) => [...row, ...Object.values(everyRow), ...(index === 0 ? first : blanks)]),
  };
}
