import { chip, chips, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { atTime } from '@app/explain/pass/explain-serial';
import { formatTime, timeInUnits } from '@core/project/ticks';
import { findRule } from '@core/rules/registry';
import { formatValue } from '@core/rules/rule';
import { formatProbability } from '@core/rules/sampling';
import { type ComparedRun, firstDifference, sideNames } from './compared-run';
import { explainAnomaly, explainVariants } from './explain-variants';
import { SIDE_WORDS } from './store';

/** Describes what the two runs do at `decision`. At the end, describes their first difference and their makespans. */
export function explainComparison(left: ComparedRun, right: ComparedRun, decision: number): Sentence {
  const { project } = left.run;
  const total = project.activities.length;
  const failed = [left, right].findIndex(({ error }) => error);
  if (failed >= 0)
    return say`The ${SIDE_WORDS[failed].toLowerCase()} side has no schedule. ${[left, right][failed].error ?? ''}`;
  const known = Math.min(left.decisions.length, right.decisions.length);
  if (known < Math.max(1, decision)) return say`Scheduling…`;
  const names = sideNames([left.side, right.side]);
  const differsAt = firstDifference(left, right);
  const variants = () => explainVariants(left, right);

  if (decision === 0)
    return paragraph(
      variants(),
      say`Both runs make one choice per step. Press ${strong('Next')} to see whether they part.`,
    );
  if (decision === total) {
    const result = paragraph(
      say`Result: ${strong(`makespan ${formatTime(project, left.plan.makespan)}`)} against ${strong(formatTime(project, right.plan.makespan))}.`,
      explainAnomaly(left, right),
    );
    if (differsAt === undefined)
      return paragraph(variants(), say`The runs never part: they make the same choices.`, result);
    const same = left.plan.starts.every((start, j) => start === right.plan.starts[j]);
    return paragraph(
      variants(),
      explainFirstDifference(left, right, names, differsAt, true),
      same ? say`Both still end with the same start times.` : [],
      result,
    );
  }
  if (decision === differsAt)
    return paragraph(variants(), explainFirstDifference(left, right, names, differsAt, false));
  const [one, other] = [left, right].map(({ decisions }) => decisions[decision - 1].placement);
  if (one.choice.activity === other.choice.activity && one.start === other.start) {
    return say`Decision ${decision}: both take ${chip(one.choice.activity)} and start it at ${formatTime(project, one.start)}.`;
  }
  return say`Decision ${decision}: ${names[0]} starts ${chip(one.choice.activity)} at ${formatTime(project, one.start)}, and ${names[1]} starts ${chip(other.choice.activity)} at ${formatTime(project, other.start)}.`;
}

function explainFirstDifference(
  left: ComparedRun,
  right: ComparedRun,
  names: readonly string[],
  decision: number,
  finished: boolean,
): Sentence {
  return paragraph(
    say`The runs part at ${strong(`decision ${decision}`)}.`,
    explainMove(left, right, names[0], decision - 1, finished),
    explainMove(right, left, names[1], decision - 1, finished),
  );
}

/** What the move costs later is told only once the runs are `finished`. */
function explainMove(own: ComparedRun, other: ComparedRun, name: string, index: number, finished: boolean): Sentence {
  const { project } = own.run;
  const stage = own.decisions[index];
  const { choice, start } = stage.placement;
  const otherMove = other.decisions[index].placement;
  const passedOver = otherMove.choice.activity;
  const taken = chip(choice.activity);
  if (own.side.starts) return say`${name} starts ${taken} at ${formatTime(project, start)}.`;

  const takes = say`takes ${taken}${stage.fromEnd ? ' from the end' : ''}${reasonFor(own, index)}`;
  if (stage.scheme === 'parallel' && !stage.eligible.includes(passedOver)) {
    const clock = say`${name} is ${stage.time < otherMove.start ? 'still ' : ''}at ${atTime(timeInUnits(project, stage.time))}`;
    if (stage.eligible.length === 1) return say`${clock}, where only ${taken} can start.`;
    const { release = 0 } = project.activities[passedOver];
    const wait = release > stage.time ? 'is not released yet' : 'waits for a predecessor';
    const obstacle = stage.blocked.includes(passedOver) ? 'does not fit' : wait;
    return say`${clock}, where ${chip(passedOver)} ${obstacle}, and ${takes}.`;
  }
  const laterStart = own.plan.starts[passedOver];
  const cost =
    finished && !stage.fromEnd && passedOver !== choice.activity && laterStart > otherMove.start
      ? say`; ${chip(passedOver)} then has to wait until ${formatTime(project, laterStart)}`
      : [];
  // After "tied with" another activity, "it" could mean either.
  const placed = choice.tied.length > 1 ? taken : 'it';
  return say`${name} ${takes} and places ${placed} at ${formatTime(project, start)}${cost}.`;
}

function reasonFor({ decisions, run: { project, pass } }: ComparedRun, index: number): Sentence {
  const {
    eligible,
    placement: { choice },
  } = decisions[index];
  if (choice.reason === 'only') return say` (the only one eligible)`;
  if (choice.reason === 'override') return say` (your override)`;
  if (choice.reason === 'list') return say` (next in its list)`;
  if (choice.probabilities) {
    return say` (drawn with a chance of ${formatProbability(choice.probabilities[eligible.indexOf(choice.activity)])})`;
  }
  const value = `${findRule(pass.rule).quantity} ${formatValue(findRule(pass.rule), project, choice.values[eligible.indexOf(choice.activity)])}`;
  const basis = decisions[index].fromEnd ? ' on the reversed project' : '';
  const tiedWith = choice.tied.filter((activity) => activity !== choice.activity);
  return tiedWith.length > 0 ? say` (${value}${basis}, tied with ${chips(tiedWith, 2)})` : say` (${value}${basis})`;
}
