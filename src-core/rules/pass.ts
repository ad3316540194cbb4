import { InputError } from '../input-error';
import type { Project } from '../project/model';
import { indexById } from '../project/project';
import { reversed } from '../project/reversed';
import { checkActivityList, listChooser } from '../sgs/activity-list';
import { bidirectionalScheme } from '../sgs/bidirectional';
import { parallelScheme } from '../sgs/parallel';
import { joined, mirrored, partsOf } from '../sgs/parts';
import { serialScheme } from '../sgs/serial';
import type { Choice, Chooser, Decision, Direction, Scheme, Stage } from '../sgs/stage';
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
  /** Forward if absent. */
  readonly direction?: Exclude<Direction, 'forward'>;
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
  const { scheme, direction } = pass;
  if (direction && pass.list) throw new InputError(`An activity list runs forward. A ${direction} pass needs a rule.`);
  const choose = chooserFor(project, pass);
  const override = overriding(project, pass.overrides ?? []);
  if (direction === 'bidirectional')
    return bidirectionalScheme(project, scheme, { choose, override, takes: ruleFor(scheme, pass.rule).takes });
  const run = (on: Project): Generator<Stage> =>
    (scheme === 'serial' ? serialScheme : parallelScheme)(on, (decision) => override(decision, choose(decision)));
  return direction ? markedFromEnd(run(reversed(project))) : run(project);
}

function* markedFromEnd(stages: Iterable<Stage>): Generator<Stage> {
  for (const stage of stages) yield { ...stage, fromEnd: true };
}

function chooserFor(project: Project, { scheme, rule, tieRule, sampling, list, seed = DEFAULT_SEED }: Pass): Chooser {
  if (list) return listChooser(checkActivityList(project, list));
  if (sampling) return samplingChooser(ruleFor(scheme, rule), sampling, seed);
  return ruleChooser(ruleFor(scheme, rule), tieRule === undefined ? undefined : ruleFor(scheme, tieRule), seed);
}

/** An override whose activity is not eligible at its decision has no effect. */
function overriding(project: Project, overrides: readonly Override[]) {
  const wanted = new Map(overrides.map(({ decision, id }) => [decision, indexById(project).get(id)]));
  return (decision: Decision, choice: Choice): Choice => {
    const activity = wanted.get(decision.index);
    if (activity === undefined || activity === choice.activity || !decision.eligible.includes(activity)) return choice;
    return { ...choice, activity, reason: 'override', insteadOf: choice.activity };
  };
}

/** The schedule that `stages` build, partial if they are not a whole run. It is in real time, whatever the direction. */
export function startsOf(project: Project, stages: Iterable<Stage>): number[] {
  const parts = partsOf(project, stages);
  if (!parts.ending) return parts.front;
  return parts.ending === 'move' ? mirrored(project, parts.rear) : joined(project, parts);
}

/** The activities in the order they were chosen. */
export function choicesOf(stages: readonly Stage[]): number[] {
  return stages.flatMap(({ placement }) => (placement ? [placement.choice.activity] : []));
}
