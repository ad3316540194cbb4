import { chip, Named, named, paragraph, type Sentence, say } from '@app/charts/prose/sentence';
import { criterion, extremeOf } from '@app/explain/pass/explain-choice';
import { atTime } from '@app/explain/pass/explain-serial';
import { bindingLink } from '@core/practice/marking';
import type { Mistake } from '@core/practice/mistake';
import { placementOf, rightAnswer, type Situation } from '@core/practice/questions';
import type { Project } from '@core/project/model';
import { amountInUnits, formatTime, timeInUnits } from '@core/project/ticks';
import type { Pass } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import { formatValue, type Rule } from '@core/rules/rule';
import { tieWinner } from '@core/rules/ties';
import { finishOf, readyTime } from '@core/schedule/schedule';
import type { Attempt } from '@core/sgs/stage';
import { plural } from '@core/text';
import { hasWaits } from '../link-words';

export const MISTAKE_TITLES: Record<Mistake['kind'], string> = {
  'already-scheduled': 'An activity taken twice',
  overlooked: 'An eligible activity left out',
  'predecessor-unscheduled': 'A predecessor not yet scheduled',
  'other-scheme': 'The other scheme’s eligible set',
  'before-ready': 'A start before a predecessor’s finish',
  'link-ignored': 'A start before a link allows',
  'before-release': 'A start before the release time',
  'ready-time-missed': 'The clock moved past a ready time',
  'resources-ignored': 'Resources ignored',
  'capacity-at-start-only': 'Capacity checked only at the start',
  'rule-backwards': 'The rule read backwards',
  'not-best': 'Not the best priority value',
  tie: 'The tie broken wrongly',
  'gap-missed': 'An earlier gap missed',
  'needless-wait': 'A wait for nothing',
  'not-at-clock': 'A start away from the clock',
  'wrong-finish': 'The clock moved to the wrong finish',
  'no-finish': 'The clock moved to no finish',
  'clock-not-moved': 'The clock not moved on',
};

export function priorityOf(situation: Situation, rule: Rule, activity: number): string {
  return formatValue(
    rule,
    situation.project,
    placementOf(situation).choice.values[situation.eligible.indexOf(activity)],
  );
}

export function shortageOf(project: Project, activity: number, { resource, time, free, holders }: Attempt): Sentence {
  const units = plural(amountInUnits(project, project.activities[activity].holds[resource]), 'unit');
  const of = project.resources.length > 1 ? ` of ${project.resources[resource].name}` : '';
  const leave = holders.length > 1 ? 'leave' : 'leaves';
  return say`needs ${units}${of}, but ${named(holders)} ${leave} ${free ? `only ${plural(amountInUnits(project, free), 'unit')}` : 'none'} free at ${atTime(timeInUnits(project, time))}`;
}

/** What the link that holds an activity back asks of it. */
function linkRule({ project, starts }: Situation, activity: number): Sentence {
  const link = bindingLink(project, starts, activity);
  if (!link) return [];
  const { predecessor, type, lag } = link;
  const size = formatTime(project, Math.abs(lag));
  const gap = lag > 0 ? `${size} after` : lag < 0 ? `${size} before` : 'when';
  const end =
    type[0] === 'F'
      ? `finishes (at ${formatTime(project, finishOf(project, starts, predecessor))})`
      : `starts (at ${formatTime(project, starts[predecessor])})`;
  return say`it may ${type[1] === 'F' ? 'finish' : 'start'} no sooner than ${gap} ${chip(predecessor)} ${end}`;
}

/** Says why the answer is wrong, without giving away the right one where possible. */
export function explainMistake(situation: Situation, pass: Pass, mistake: Mistake): Sentence {
  const { project, starts, time } = situation;
  const rule = findRule(pass.rule);
  const durationOf = (j: number) => project.activities[j].duration;
  switch (mistake.kind) {
    case 'already-scheduled':
      return say`${Named(mistake.activity)} is on the chart already, at ${formatTime(project, starts[mistake.activity])}.`;
    case 'predecessor-unscheduled':
      return say`${Named(mistake.activity)} must wait: its predecessor ${chip(mistake.predecessor)} is not scheduled yet.`;
    case 'overlooked': {
      const { predecessors } = project.activities[mistake.activity];
      const state = time === null ? 'scheduled' : 'complete';
      const { links, release } = project.activities[mistake.activity];
      const follows = predecessors.length
        ? say`it follows only ${named(predecessors)}, already ${state}`
        : say`it has no predecessor`;
      const why =
        time !== null && (links || release)
          ? say`it is ready from ${formatTime(project, readyTime(project, starts, mistake.activity))}`
          : follows;
      const fits = time === null ? [] : say`, and it fits at ${atTime(timeInUnits(project, time))}`;
      return say`${Named(mistake.activity)} is eligible: ${why}${fits}.`;
    }
    case 'other-scheme':
      return paragraph(
        time === null
          ? say`The activities you picked could start at ${atTime(timeInUnits(project, mistake.time))}, as the parallel scheme asks. The serial scheme has no clock.`
          : say`The activities you picked have their predecessors scheduled, as the serial scheme asks. Here they must be able to start at ${atTime(timeInUnits(project, time))}.`,
        explainMistake(situation, pass, mistake.example),
      );
    case 'before-ready':
      return say`${Named(mistake.activity)} cannot start at ${formatTime(project, mistake.start)}: its predecessor ${chip(mistake.predecessor)} runs until ${formatTime(project, finishOf(project, starts, mistake.predecessor))}.`;
    case 'link-ignored':
      return say`${Named(mistake.activity)} cannot start at ${formatTime(project, mistake.start)}: ${linkRule(situation, mistake.activity)}.`;
    case 'before-release':
      return say`${Named(mistake.activity)} cannot start at ${formatTime(project, mistake.start)}: its release time is ${formatTime(project, project.activities[mistake.activity].release ?? 0)}.`;
    case 'ready-time-missed':
      return say`${Named(mistake.activity)} becomes ready before ${formatTime(project, mistake.time)}, through a link or its release time. The clock stops there too, although nothing finishes.`;
    case 'resources-ignored':
      return say`${Named(mistake.activity)} cannot start at ${formatTime(project, mistake.attempt.start)}: it ${shortageOf(project, mistake.activity, mistake.attempt)}.`;
    case 'capacity-at-start-only': {
      const { activity, attempt } = mistake;
      return say`${Named(activity)} has room at ${formatTime(project, attempt.start)}, but would run until ${formatTime(project, attempt.start + durationOf(activity))}: it ${shortageOf(project, activity, attempt)}.`;
    }
    case 'rule-backwards':
      return say`${Named(mistake.activity)} has the ${rule.takes === 'min' ? 'largest' : 'smallest'} ${rule.quantity} (${priorityOf(situation, rule, mistake.activity)}), but ${rule.id} takes the ${extremeOf(rule)}.`;
    case 'not-best':
      return say`The ${rule.quantity} of ${named(mistake.activity)} is ${priorityOf(situation, rule, mistake.activity)}, which is not the ${extremeOf(rule)} in the eligible set.`;
    case 'tie': {
      const { activity, tied, tieValues } = placementOf(situation).choice;
      const [theirs, best] = [mistake.activity, activity].map((j) => tieValues?.[tied.indexOf(j)]);
      const tieRule = theirs !== best && pass.tieRule ? findRule(pass.tieRule) : undefined;
      const winner = tieRule ? tieWinner(tieRule.id) : 'the activity that stands first in the project';
      const first = pass.tieRule ? ` that ${pass.tieRule} leaves` : '';
      return say`${Named(tied)} share the ${criterion(rule)} (${priorityOf(situation, rule, mistake.activity)}). A tie${tieRule ? '' : first} goes to ${winner}, and that is not ${named(mistake.activity)}.`;
    }
    case 'gap-missed':
      return say`${Named(mistake.activity)} fits at ${formatTime(project, mistake.start)}, but there is room for its ${plural(timeInUnits(project, durationOf(mistake.activity)), 'period')} earlier. An activity may go before or beside those scheduled first.`;
    case 'needless-wait':
      return say`${Named(mistake.activity)} fits at ${formatTime(project, mistake.start)}, but nothing makes it wait that long. An activity may start at the very time another finishes.`;
    case 'not-at-clock':
      return say`${Named(mistake.activity)} does not start at ${formatTime(project, mistake.start)}. The parallel scheme starts what it chooses at the time on its clock: never earlier, and never later.`;
    case 'wrong-finish':
      return say`${Named(mistake.activity)} does finish at ${formatTime(project, mistake.time)}, but another activity finishes sooner. The clock stops at every finish, even if nothing can start there.`;
    case 'no-finish':
      if (hasWaits(project)) {
        const why =
          mistake.time > Number(rightAnswer(situation))
            ? 'an activity finishes sooner'
            : 'no activity becomes ready then';
        return say`Nothing finishes at ${formatTime(project, mistake.time)}, and ${why}. The clock stops at the next finish or ready time, whichever comes first.`;
      }
      return say`Nothing finishes at ${formatTime(project, mistake.time)}. The clock stops only where an active activity finishes, since only then can another become eligible.`;
    case 'clock-not-moved':
      return say`The clock stands at ${formatTime(project, time ?? 0)} and nothing more can start there, so it must move forward.`;
  }
}
