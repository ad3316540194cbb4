import { chip, chips, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { type Analysis, isForced } from '@core/search/other/constraint-analysis';

export function explainAnalysis(project: Project, analysis: Analysis, rule: string): Sentence {
  const { time, candidates, targetBefore, target, raisedBy, clashes, chosen } = analysis;
  const cause =
    raisedBy.length === 1
      ? say`${chips(raisedBy)} would be late even with a start now`
      : say`Neither order of ${chips(raisedBy)} is in time`;
  const forced = clashes.filter(isForced).map(({ better }) => better);
  const order = forced.find(({ second }) => second === candidates[0]) ?? forced.at(0);
  return paragraph(
    say`At time ${formatTime(project, time)}, ${chips(candidates)} could start.`,
    target > targetBefore
      ? say`${cause}, so the target grows from ${formatTime(project, targetBefore)} to ${strong(formatTime(project, target))}.`
      : [],
    order
      ? say`${chip(order.first)} before ${chip(order.second)} is forced: the other order would miss the target of ${formatTime(project, target)}.`
      : clashes.length > 0
        ? say`No order is forced.`
        : [],
    chosen === candidates[0]
      ? say`${chip(chosen)} starts${candidates.length > 1 ? `, as the most urgent by ${rule}` : ''}.`
      : say`${chip(chosen)} starts, although ${rule} alone would take ${chip(candidates[0])}.`,
  );
}
