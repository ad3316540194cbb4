import { say, strong } from '@app/charts/prose/sentence';
import type { Verdict } from '@core/practice/homework';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import type { Pass } from '@core/rules/pass';
import { makespanOf } from '@core/schedule/schedule';
import type { Remark } from '../practice/Feedback';
import { explainMistake, MISTAKE_TITLES } from '../practice/mistake-words';
import { solutionOf } from '../practice/question-words';

export function remarksOn(project: Project, pass: Pass, { starts, firstMistake }: Verdict): Remark[] {
  if (!firstMistake) {
    const makespan = strong(`makespan ${formatTime(project, makespanOf(project, starts))}`);
    const sentence = say`Every stage follows the ${pass.scheme} scheme with ${pass.rule}, to ${makespan}.`;
    return [{ tone: 'good', title: 'All correct', sentence }];
  }
  const { situation, mistake } = firstMistake;
  const title = `Stage ${situation.stage.stage}: ${MISTAKE_TITLES[mistake.kind]}`;
  const remarks: Remark[] = [
    { tone: 'bad', title, sentence: explainMistake(situation, pass, mistake) },
    { tone: 'answer', title: 'Instead', sentence: solutionOf(situation, pass) },
  ];
  return remarks;
}
