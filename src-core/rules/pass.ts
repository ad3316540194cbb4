import type { Project } from '../project/model';
import { indexById } from '../project/project';
import { emptySchedule } from '../schedule/schedule';
import { checkActivityList, listChooser } from '../sgs/activity-list';
import { parallelScheme } from '../sgs/parallel';
import { serialScheme } from '../sgs/serial';
import type { Chooser, Scheme, Stage } from '../sgs/stage';
import { ruleChooser, samplingChooser } from './choose';
import { ruleFor } from './registry';
import type { Sampling } from './sampling';

export interface Override {
  /** How many choices come before the one that is overridden. */
  readonly decision: number;
  readonly id: string;
}

/** One pass of a scheme, as plain data that can cross to a worker or into a link. */
export interface Pass {
  readonly scheme: Scheme;
  readonly rule: string;
  /** Breaks the first rule's ties. Project order breaks those that remain. */
  readonly tieRule?: string;
  /** When given, each choice is drawn with probabilities that come from the rule's values, and nothing ties. */
  readonly sampling?: Sampling;
  /** Activity ids. When given, the list chooses in place of the rule. */
  readonly list?: readonly string[];
  readonly overrides?: readonly Override[];
  readonly seed?: number;
}

export const DEFAULT_SEED = 1;

/** The stages of `pass`, made as they are asked for. A bad rule or list throws an InputError at once. */
export function runPass(project: Project, pass: Pass): Generator<Stage> {
  const choose = withOverrides(project, chooserFor(project, pass), pass.overrides ?? []);
  return pass.scheme === 'serial' ? serialScheme(project, choose) : parallelScheme(project, choose);
}

function chooserFor(project: Project, { scheme, rule, tieRule, sampling, list, seed = DEFAULT_SEED }: Pass): Chooser {
  if (list) return listChooser(checkActivityList(project, list));
  if (sampling) return samplingChooser(ruleFor(scheme, rule), sampling, seed);
  return ruleChooser(ruleFor(scheme, rule), tieRule === undefined ? undefined : ruleFor(scheme, tieRule), seed);
}

/** An override whose activity is not eligible at its decision has no effect. */
function withOverrides(project: Project, choose: Chooser, overrides: readonly Override[]): Chooser {
  const wanted = new Map(overrides.map(({ decision, id }) => [decision, indexById(project).get(id)]));
  return (decision) => {
    const choice = choose(decision);
    const activity = wanted.get(decision.index);
    if (activity === undefined || activity === choice.activity || !decision.eligible.includes(activity)) return choice;
    return { ...choice, activity, reason: 'override', insteadOf: choice.activity };
  };
}

/** The schedule that `stages` build, partial if they are not a whole run. */
export function startsOf(project: Project, stages: Iterable<Stage>): number[] {
  const starts = emptySchedule(project);
  for (const { placement } of stages) if (placement) starts[placement.choice.activity] = placement.start;
  return starts;
}

/** The activities in the order they were chosen. */
export function choicesOf(stages: readonly Stage[]): number[] {
  return stages.flatMap(({ placement }) => (placement ? [placement.choice.activity] : []));
}
