import { formatExact, quote } from '../../text';
import type { ImportedMethod, Study, Trial } from '../study';

/** A file that is imported again replaces its methods. A label that is taken gets the file's name. */
export function mergeImports(
  ours: readonly string[],
  earlier: readonly ImportedMethod[],
  later: readonly ImportedMethod[],
): ImportedMethod[] {
  const merged = earlier.filter(({ file }) => !later.some((method) => method.file === file));
  for (const method of later) {
    const taken = new Set([...ours, ...merged.map(({ label }) => label)]);
    let { label } = method;
    for (let copy = 1; taken.has(label); copy++)
      label = `${method.label} (${method.file}${copy > 1 ? ` ${copy}` : ''})`;
    merged.push({ ...method, label });
  }
  return merged;
}

export interface JoinedStudy extends Study {
  readonly imports: readonly ImportedMethod[];
  /** The imported runs that are left out because their makespan is below a lower bound, each as a message. */
  readonly impossible: readonly string[];
}

/** For each instance, the highest lower bound that a run proved, or that is listed and that no run of ours beats. */
function lowerBoundsOf({ instances, trials, bounds }: Study): number[] {
  const proven = instances.map(({ criticalPath }) => criticalPath);
  const listed = instances.map((_, index) => bounds[index]?.lowerBound ?? 0);
  for (const { instance, lowerBound, makespan } of trials) {
    proven[instance] = Math.max(proven[instance], lowerBound);
    if (makespan < listed[instance]) listed[instance] = 0;
  }
  return proven.map((bound, index) => Math.max(bound, listed[index]));
}

/** The study with the imported methods after its own, and their runs as trials. What a file lacks is NaN. */
export function withImports(study: Study, imports: readonly ImportedMethod[]): JoinedStudy {
  if (imports.length === 0) return { ...study, imports, impossible: [] };
  const { plan, instances } = study;
  const lowerBounds = lowerBoundsOf(study);
  const impossible: string[] = [];
  const trials: Trial[] = [...study.trials];
  for (const { label, file, runs, hasOurBudgets } of imports) {
    for (const { place, instance, makespan, starts, seed, seconds = NaN, budget: own } of runs) {
      if (!starts && makespan < lowerBounds[instance]) {
        const [found, bound] = [makespan, lowerBounds[instance]].map(formatExact);
        impossible.push(
          `${file}, ${place}: The makespan of ${quote(label)} on ${instances[instance].name}, ${found}, is below the lower bound, ${bound}.`,
        );
        continue;
      }
      const run = { instance, method: label, seed: Number(seed), makespan, seconds, starts };
      for (const budget of plan.budgets) {
        if (!hasOurBudgets || budget === own)
          trials.push({ ...run, budget, lowerBound: 0, schedules: NaN, improvements: [] });
      }
    }
  }
  const labels = imports.map(({ label }) => label);
  const definitions = [
    ...(plan.definitions ?? []),
    ...labels.map((label) => ({ label, method: label, imported: true })),
  ];
  return {
    ...study,
    plan: { ...plan, methods: [...plan.methods, ...labels], definitions },
    trials,
    imports,
    impossible,
  };
}

/** Whether every run came with starts, which were checked. */
export const isVerified = ({ runs }: ImportedMethod) => runs.every(({ starts }) => starts);
