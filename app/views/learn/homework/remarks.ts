import { chip, joinWithAnd, Named, named, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { criterion } from '@app/explain/pass/explain-choice';
import { type Convention, type Reading, situationOf, type Verdict } from '@core/practice/homework';
import { placementOf } from '@core/practice/questions';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import type { Pass } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import { describeTies, tieWinner } from '@core/rules/ties';
import { makespanOf } from '@core/schedule/schedule';
import { describeViolation } from '@core/schedule/typed-starts';
import { plural } from '@core/text';
import type { Remark } from '../practice/Feedback';
import { explainMistake, MISTAKE_TITLES, priorityOf } from '../practice/mistake-words';
import { solutionOf } from '../practice/question-words';

/** Whether the reading accounts for lost marks, so that no step should be blamed before it is offered. */
export const readingComesFirst = ({ reading, score }: Verdict) => reading !== undefined && reading.score > score;

/** What to say of the whole answer, and then of step `row`. */
export function remarksOn(project: Project, pass: Pass, verdict: Verdict, row?: number): Remark[] {
  const { starts, violations, reading, firstMistake, steps, sameSchedule } = verdict;
  const remarks: Remark[] = [];
  const miscounted = reading?.conventions.some((each) => each === 'from-one' || each === 'finish-times');
  if (reading && miscounted) remarks.push(readingRemark(verdict, reading));
  if (violations.length > 0) {
    const more = violations.length > 1 ? ` It breaks ${plural(violations.length - 1, 'more constraint')}.` : '';
    const sentence = [describeViolation(project, starts, violations[0]) + more];
    remarks.push({ tone: 'bad', title: miscounted ? 'Not feasible as read now' : 'Not feasible', sentence });
  }
  if (!firstMistake) {
    const makespan = strong(`makespan ${formatTime(project, makespanOf(project, starts))}`);
    const ownTies = steps.some(({ verdict }) => verdict === 'own-tie');
    const sentence = paragraph(
      say`Every stage follows the ${pass.scheme} scheme with ${pass.rule}, to ${makespan}.`,
      ownTies ? say`${describeTies(pass)} Yours went another way, which costs no mark here.` : [],
      sameSchedule ? [] : say`It does change the schedule.`,
    );
    remarks.push({ tone: 'good', title: ownTies ? 'Correct, with your own tie-breaks' : 'All correct', sentence });
  } else if (sameSchedule) {
    remarks.push({ tone: 'hint', title: 'The same schedule', sentence: say`Your list gives the right start times.` });
  }
  if (reading && !miscounted && (!firstMistake || readingComesFirst(verdict)))
    remarks.push(readingRemark(verdict, reading));
  return row === undefined ? remarks : [...remarks, ...stepRemarks(project, pass, verdict, row)];
}

const CONVENTION_TITLES: Record<Convention, string> = {
  'from-one': 'Days counted another way',
  'finish-times': 'Starts and finishes swapped',
  'other-scheme': 'The other scheme',
  'opposite-rule': 'The rule’s opposite direction',
  'tie-rule': 'Another tie rule',
};

function readingRemark({ outOf }: Verdict, { conventions, pass, counting, score }: Reading): Remark {
  const habits: Record<Convention, Sentence> = {
    'from-one': say`count time from ${counting.fromOne ? 1 : 0}`,
    'finish-times': say`give ${counting.finishTimes ? 'finish' : 'start'} times`,
    'other-scheme': say`use the ${pass.scheme} scheme`,
    'opposite-rule': say`take the ${criterion(findRule(pass.rule))} first`,
    'tie-rule': say`give ties to ${tieWinner(pass.tieRule)}`,
  };
  return {
    tone: 'hint',
    title: conventions.length > 1 ? 'Other conventions' : CONVENTION_TITLES[conventions[0]],
    sentence: say`You seem to ${joinWithAnd(conventions.map((each) => habits[each]))}. Marked that way, you score ${strong(`${score} of ${outOf}`)}.`,
  };
}

function stepRemarks(project: Project, pass: Pass, { steps }: Verdict, row: number): Remark[] {
  const { activity, start, carried, verdict, mistake, stage, question } = steps[row];
  const situation = situationOf(project, steps, row);
  const at = `Stage ${stage.stage}`;
  if (mistake) {
    const onward =
      row === steps.length - 1
        ? []
        : carried === start
          ? say`Later steps are judged on your schedule as it stands.`
          : say`Your later steps fit that time, so they are judged on it.`;
    const instead = paragraph(question.kind === 'eligible' ? [] : solutionOf(situation, pass), onward);
    const title = `${at}: ${MISTAKE_TITLES[mistake.kind]}`;
    const blame: Remark = { tone: 'bad', title, sentence: explainMistake(situation, pass, mistake) };
    return question.kind === 'eligible' ? [blame] : [blame, { tone: 'answer', title: 'Instead', sentence: instead }];
  }
  if (verdict === 'own-tie') {
    const { choice } = placementOf(situation);
    const rule = findRule(pass.rule);
    const sentence = say`${Named(choice.tied)} share the ${criterion(rule)} (${priorityOf(situation, rule, activity)}). ${describeTies(pass)} That is ${chip(choice.activity)}, but you took ${named(activity)}, which costs no mark here.`;
    return [{ tone: 'hint', title: `${at}: Your own tie-break`, sentence }];
  }
  const afterMistake = steps.slice(0, row).some(({ verdict }) => verdict === 'wrong');
  const title = `${at}: Right${afterMistake ? ', given your earlier steps' : ''}`;
  return [{ tone: 'good', title, sentence: solutionOf(situation, pass) }];
}
