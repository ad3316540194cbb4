import {
  chip,
  chips,
  joinWithAnd,
  Named,
  named,
  paragraph,
  type Sentence,
  say,
  strong,
} from '@app/charts/prose/sentence';
import { criterion } from '@app/explain/pass/explain-choice';
import { atTime } from '@app/explain/pass/explain-serial';
import { becomingReady, scheduledIn } from '@core/practice/marking';
import { placementOf, rightAnswer, type Situation } from '@core/practice/questions';
import { formatAmount, formatTime, timeInUnits } from '@core/project/ticks';
import type { Pass } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import { describeTies, tieWinner } from '@core/rules/ties';
import { finishOf, readyTime } from '@core/schedule/schedule';
import { plural } from '@core/text';
import { hasWaits, predecessorsText } from '../link-words';
import { priorityOf, shortageOf } from './mistake-words';

const activeIn = ({ project, starts, time }: Situation) =>
  scheduledIn(starts).filter((j) => finishOf(project, starts, j) > (time ?? 0));

export function promptOf(situation: Situation, pass: Pass): Sentence {
  const { project, question, time, stage } = situation;
  switch (question.kind) {
    case 'clock':
      return say`To what time does the clock move?`;
    case 'eligible': {
      if (time === null) return say`Which activities are eligible?`;
      const again = question.placed || (stage.scheme === 'parallel' && !stage.opensStage);
      return say`Which activities are ${again ? 'still ' : ''}eligible at ${atTime(timeInUnits(project, time))}?`;
    }
    case 'choice':
      return say`Which one does ${pass.rule} choose?`;
    case 'start':
      return say`When does ${named(placementOf(situation).choice.activity)} start?`;
  }
}

/** With more eligible activities than this, their values are left to the table. */
const MAX_VALUES = 8;

/** The data that the question depends on and that the charts do not show. */
export function factsOf(situation: Situation, pass: Pass): Sentence {
  const { project, question, eligible } = situation;
  if (question.kind === 'choice') {
    const rule = findRule(pass.rule);
    const values = eligible.map((j) => say`${priorityOf(situation, rule, j)} for ${chip(j)}`);
    const ties = say`${describeTies(pass)}`;
    return values.length > MAX_VALUES ? ties : say`The ${rule.quantity} is ${joinWithAnd(values)}. ${ties}`;
  }
  if (question.kind !== 'start') return [];
  const { activity } = placementOf(situation).choice;
  const { duration, demands, predecessors, release } = project.activities[activity];
  const facts = [
    `Duration ${formatTime(project, duration)}`,
    demands.length > 0 && `demand ${demands.map((units) => formatAmount(project, units)).join(', ')}`,
    predecessors.length > 0 ? `after ${predecessorsText(project, activity)}` : 'no predecessor',
    release && `release time ${formatTime(project, release)}`,
  ];
  return say`${facts.filter(Boolean).join(' · ')}`;
}

export function hintOf(situation: Situation, pass: Pass): Sentence {
  const { project, question, starts, time, eligible } = situation;
  switch (question.kind) {
    case 'clock':
      if (hasWaits(project))
        return say`Take the next time at which an active activity finishes, or at which links and release times first let a waiting one start.`;
      return say`Take the earliest finish among the active activities: ${chips(activeIn(situation))}.`;
    case 'eligible':
      return paragraph(
        time === null
          ? say`Take every unscheduled activity whose predecessors are all on the chart. Time and capacity play no part.`
          : say`An activity is eligible if ${hasWaits(project) ? 'its predecessors have started, its links and release time allow a start at' : 'its predecessors have finished by'} ${atTime(timeInUnits(project, time))}, and its demand fits into what is free then.`,
        say`The set has ${eligible.length ? plural(eligible.length, 'member') : 'no member'}.`,
      );
    case 'choice': {
      const rule = findRule(pass.rule);
      return say`Look for the ${criterion(rule)} among ${named(eligible)}. ${describeTies(pass)}`;
    }
    case 'start': {
      if (time !== null) return say`The parallel scheme starts an activity at the time on its clock.`;
      const { activity } = placementOf(situation).choice;
      const length = plural(timeInUnits(project, project.activities[activity].duration), 'period');
      const { release } = project.activities[activity];
      return say`${release ? 'Precedence and the release time let' : 'Precedence lets'} ${named(activity)} start at ${formatTime(project, readyTime(project, starts, activity))}. Try that time, then each later finish, until there is room for ${length} in a row.`;
    }
  }
}

/** The right answer, with its reason. */
export function solutionOf(situation: Situation, pass: Pass): Sentence {
  const { project, question, stage, starts, time, eligible } = situation;
  switch (question.kind) {
    case 'clock': {
      const next = Number(rightAnswer(situation));
      const ending = activeIn(situation).filter((j) => finishOf(project, starts, j) === next);
      const cause =
        ending.length > 0
          ? say`the finish of ${named(ending)}`
          : say`the ready time of ${named(becomingReady(project, starts, next))}`;
      return say`The clock moves to ${strong(formatTime(project, next))}, ${cause}.`;
    }
    case 'eligible':
      if (eligible.length === 0) return say`Nothing is eligible, so the stage is over.`;
      return eligible.length === 1
        ? say`Only ${named(eligible)} is eligible, so it is chosen.`
        : say`${Named(eligible, 12)} are eligible.`;
    case 'choice': {
      const { activity, tied, reason } = placementOf(situation).choice;
      if (reason === 'only') return say`Only ${named(activity)} is eligible, so it is chosen.`;
      const rule = findRule(pass.rule);
      const tie =
        reason === 'tie-rule'
          ? `, and the tie goes to ${tieWinner(pass.tieRule)}`
          : ', and the tie goes to the one listed first';
      return say`${Named(activity)} is chosen: it has the ${criterion(rule)} (${priorityOf(situation, rule, activity)})${tied.length ? tie : ''}.`;
    }
    case 'start': {
      const { choice, start, finish } = placementOf(situation);
      const placed = say`${Named(choice.activity)} ${strong(`starts at ${formatTime(project, start)}`)} and finishes at ${formatTime(project, finish)}.`;
      const attempt = time === null && stage.scheme === 'serial' ? stage.attempts.at(-1) : undefined;
      if (!attempt) return placed;
      return paragraph(
        placed,
        say`A start at ${formatTime(project, attempt.start)} fails: ${named(choice.activity)} ${shortageOf(project, choice.activity, attempt)}.`,
      );
    }
  }
}
