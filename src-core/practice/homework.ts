import { distanceBetween } from '../project/links';
import { type Project, type Starts, UNSCHEDULED } from '../project/model';
import { ruleChooser } from '../rules/choose';
import { choicesOf, DEFAULT_SEED, type Pass, runPass, startsOf } from '../rules/pass';
import { findRule } from '../rules/registry';
import { isFeasible } from '../schedule/feasibility';
import { ResourceProfile } from '../schedule/profile';
import { holdersAt, readyTime } from '../schedule/schedule';
import { checkActivityList } from '../sgs/activity-list';
import { parallelScheme } from '../sgs/parallel';
import { serialScheme } from '../sgs/serial';
import type { Chooser, Stage } from '../sgs/stage';
import { markChoice, markStart, obstacleTo } from './marking';
import type { Mistake } from './mistake';
import { placementOf, type Question, type Situation, situationAt } from './questions';

/** A start for each activity, or each activity once in the order of choosing. Neither need be feasible. */
export type Homework = { readonly starts: Starts } | { readonly list: readonly number[] };

export interface FirstMistake {
  readonly situation: Situation;
  readonly mistake: Mistake;
}

export interface Verdict {
  readonly stages: readonly Stage[];
  /** The first step at which the homework differs from the pass. Undefined if the homework is right. */
  readonly firstMistake?: FirstMistake;
  /**
   * What a wrong homework matches: the rule with other tie-breaks, the other scheme, or the right schedule from another
   * list.
   */
  readonly matches?: 'tie' | 'other-scheme' | 'same-schedule';
}

/** Like `checkActivityList`, but an activity before its predecessor is left for the marking to explain. */
export function readHomeworkList(project: Project, ids: readonly string[]): number[] {
  const activities = project.activities.map((activity) => ({ ...activity, predecessors: [] }));
  return checkActivityList({ ...project, activities }, ids);
}

export function checkHomework(project: Project, pass: Pass, homework: Homework): Verdict {
  const stages = [...runPass(project, pass)];
  const at = (question: Question) => situationAt(project, stages, question);
  const firstMistake =
    'list' in homework
      ? firstMistakeInList(stages, at, homework.list)
      : firstMistakeInStarts(stages, at, homework.starts);
  return firstMistake ? { stages, firstMistake, matches: whatItMatches(project, pass, stages, homework) } : { stages };
}

type Locate = (question: Question) => Situation;

function mistakeAt(situation: Situation, mistake: Mistake | undefined): FirstMistake {
  if (!mistake) throw new Error(`Stage ${situation.stage.stage} differs from the homework for no known reason.`);
  return { situation, mistake };
}

function firstMistakeInList(stages: readonly Stage[], at: Locate, list: readonly number[]): FirstMistake | undefined {
  let place = 0;
  const row = stages.findIndex(({ placement }) => placement && placement.choice.activity !== list[place++]);
  if (row < 0) return undefined;
  const situation = at({ kind: 'choice', row });
  return mistakeAt(situation, markChoice(situation, list[place - 1]));
}

function firstMistakeInStarts(stages: readonly Stage[], at: Locate, given: Starts): FirstMistake | undefined {
  const waiting = new Set([...given.keys()].sort((a, b) => given[a] - given[b]));
  for (const [row, stage] of stages.entries()) {
    const [first] = waiting;
    if (stage.scheme === 'parallel' && given[first] < stage.time) {
      // The homework starts a further activity before the clock moves on.
      const situation = at({ kind: 'eligible', row: row - 1, placed: true });
      return mistakeAt(situation, obstacleTo(situation.project, situation.starts, first, given[first]));
    }
    if (!stage.placement) continue;
    const { choice, start } = stage.placement;
    waiting.delete(choice.activity);
    if (given[choice.activity] === start) continue;

    const situation = at({ kind: 'start', row });
    const instead = given[choice.activity] > start ? chosenInstead(situation, given) : undefined;
    if (instead === undefined) return mistakeAt(situation, markStart(situation, given[choice.activity]));
    return mistakeAt(at({ kind: 'choice', row }), markChoice(situation, instead));
  }
  return undefined;
}

/** If the homework gives the chosen activity's resources to others, the activity that it must have chosen instead. */
function chosenInstead(situation: Situation, given: Starts): number | undefined {
  const { project, starts, time, eligible } = situation;
  const { activities } = project;
  const { choice, start } = placementOf(situation);
  // The parallel scheme ignores activities that start after its clock.
  const others = given.map((their, j) => (j === choice.activity || their > (time ?? Infinity) ? UNSCHEDULED : their));
  const shortage = ResourceProfile.of(project, others).shortage(choice.activity, start);
  if (!shortage) return undefined;

  const holders = holdersAt(project, others, shortage.resource, shortage.time).filter((j) => starts[j] === UNSCHEDULED);
  let instead = holders.find((j) => choice.tied.includes(j)) ?? holders.find((j) => eligible.includes(j)) ?? holders[0];
  // If the holder is not eligible yet, the homework must have chosen one of its predecessors first.
  while (time === null && !eligible.includes(instead)) {
    const open = activities[instead].predecessors.find((i) => starts[i] === UNSCHEDULED);
    if (
      open === undefined ||
      open === choice.activity ||
      given[open] + distanceBetween(project, open, instead) > given[instead]
    )
      break;
    instead = open;
  }
  return instead;
}

function whatItMatches(project: Project, pass: Pass, stages: readonly Stage[], homework: Homework): Verdict['matches'] {
  const same = (a: readonly number[], b: readonly number[]) => a.every((each, place) => each === b[place]);
  const yields = (run: Iterable<Stage>) =>
    'list' in homework ? same(homework.list, choicesOf([...run])) : same(homework.starts, startsOf(project, run));
  if ('starts' in homework && !isFeasible(project, homework.starts)) return undefined;

  const scheme = pass.scheme === 'serial' ? serialScheme : parallelScheme;
  if (yields(scheme(project, chooserWithTiesOf(homework, pass)))) return 'tie';

  const other = pass.scheme === 'serial' ? 'parallel' : 'serial';
  const runsThere = [pass.rule, pass.tieRule ?? pass.rule].every((id) => findRule(id).schemes.includes(other));
  if (runsThere && yields(runPass(project, { ...pass, scheme: other }))) return 'other-scheme';

  if ('starts' in homework) return undefined;
  const { list } = homework;
  const placeOf = new Map(list.map((j, place) => [j, place]));
  const inOrder = list.every((j, place) =>
    project.activities[j].predecessors.every((i) => (placeOf.get(i) ?? 0) < place),
  );
  const ids = list.map((j) => project.activities[j].id);
  return inOrder && same(startsOf(project, stages), startsOf(project, runPass(project, { ...pass, list: ids })))
    ? 'same-schedule'
    : undefined;
}

/** Follows the rule, and breaks each tie as the homework appears to. */
function chooserWithTiesOf(homework: Homework, { rule, seed = DEFAULT_SEED }: Pass): Chooser {
  const choose = ruleChooser(findRule(rule), undefined, seed);
  return (decision) => {
    const choice = choose(decision);
    if (choice.tied.length === 0) return choice;
    if ('list' in homework) {
      const tied = new Set(choice.tied);
      return { ...choice, activity: homework.list.find((j) => tied.has(j)) ?? choice.activity };
    }
    const { project, starts, time } = decision;
    const profile = ResourceProfile.of(project, starts);
    const activity = choice.tied
      .toSorted((a, b) => homework.starts[a] - homework.starts[b])
      .find((j) => homework.starts[j] === (time ?? profile.earliestFit(j, readyTime(project, starts, j))));
    return { ...choice, activity: activity ?? choice.activity };
  };
}
