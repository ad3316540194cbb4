import type { TableData } from '@app/charts/ChartTable';
import { paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { PairedDifference } from '@core/risk/makespans';
import { TOLERANCE } from '@core/risk/network';
import { capitalise, formatNumber, listWords, plural, shorten } from '@core/text';
import { roundedTime, timeFormat } from '../format';
import { isSerialPolicy } from '../policy-kind';
import type { RiskModel } from '../simulate';
import type { RiskState } from '../store';
import type { Comparison } from './comparison';

export type Found = NonNullable<RiskState['found']>;

/** A policy as a sentence names it, such as "parallel LFT". */
export function policyWords(method: string, found?: Found): string {
  if (method === found?.method) return 'found list';
  if (/^(parallel-)?list:/.test(method)) return method.startsWith('list') ? 'serial list' : 'parallel list';
  return shorten(method.replace(':', ' '), 22);
}

const inSentence = (method: string, found?: Found) => policyWords(method, found).replace(/^.* list$/, 'the $&');

/** A policy is better or worse only if the whole 95% interval of its difference says so. */
export function verdictOf({ mean, margin = Infinity, wins, losses }: PairedDifference) {
  if (wins + losses === 0) return 'same';
  if (Math.abs(mean) <= margin + TOLERANCE) return 'unclear';
  return mean < 0 ? 'better' : 'worse';
}

function sizeText(model: RiskModel, { mean, margin = 0 }: PairedDifference): string {
  const time = timeFormat(model, 1);
  return `${time(Math.abs(mean))} ± ${time(margin)}`;
}

/** Says which policy beats the first by most, or that none does, and which ones cannot be told from it. */
export function comparisonSentence(model: RiskModel, { rows, replications }: Comparison, found?: Found): Sentence {
  const [reference, ...others] = rows;
  if (others.length === 0) return say`Choose policies to compare with ${inSentence(reference.method, found)}.`;
  const name = ({ method }: { method: string }) => inSentence(method, found);
  const judged = (verdict: string) =>
    others.filter(({ differences }) => verdictOf(differences[0]) === verdict).sort((a, b) => a.mean - b.mean);
  const names = (verdict: string) => capitalise(listWords(judged(verdict).map(name), 4));
  const [best] = judged('better');
  const worst = judged('worse').at(-1);
  const opening = `On the same ${formatNumber(replications)} rolls`;
  const worse = judged('worse').length;
  const same = judged('same').length;
  return paragraph(
    best
      ? say`${opening}, ${strong(name(best))} ends ${strong(sizeText(model, best.differences[0]))} earlier than ${name(reference)} on average.`
      : say`${opening}, no policy here is clearly better than ${strong(name(reference))}.`,
    worst
      ? say`${names('worse')} ${worse > 1 ? 'end later, by up to' : 'ends later, by'} ${sizeText(model, worst.differences[0])}.`
      : [],
    worst && isSerialPolicy(worst.method) && !isSerialPolicy(reference.method)
      ? say`A serial policy keeps strictly to its list’s order.`
      : [],
    judged('unclear').length > 0 ? say`${names('unclear')} cannot be told from ${name(reference)}.` : [],
    same > 0 ? say`${names('same')} ${same > 1 ? 'tie' : 'ties'} with ${name(reference)} in every roll.` : [],
  );
}

/** Judges the found list on the comparison's replications, which the search never saw. `trainingGain` is what it saw. */
export function searchSentence(
  model: RiskModel,
  { rows, replications }: Comparison,
  found: Found,
  trainingGain = 0,
): Sentence {
  const from = rows.findIndex(({ method }) => method === found.from);
  const difference = rows.find(({ method }) => method === found.method)?.differences[from];
  if (!difference) return [];
  const start = inSentence(found.from);
  const size = sizeText(model, difference);
  const [wins, losses] = [difference.wins, difference.losses].map((count) => formatNumber(count));
  const verdicts = {
    better: say`ends ${strong(size)} earlier than ${start} on average: earlier in ${wins} of them, later in ${losses}.`,
    worse: say`is ${strong('worse')} than ${start}: it ends ${size} later on average.`,
    unclear: say`is ${strong('not clearly better')} than ${start}: they differ by ${size}.`,
    same: say`is ${strong('no better')} than ${start}: they tie in every roll.`,
  };
  return paragraph(
    say`On ${formatNumber(replications)} fresh rolls, the best of ${plural(found.tried, 'list')} ${verdicts[verdictOf(difference)]}`,
    trainingGain > TOLERANCE ? say`On the search’s own rolls it gained ${timeFormat(model, 1)(trainingGain)}.` : [],
  );
}

export function comparisonTable({ project }: RiskModel, { rows, replications }: Comparison, found?: Found): TableData {
  return {
    title: `Makespans in ${formatNumber(replications)} rolls, and differences from ${inSentence(rows[0].method, found)}`,
    columns: ['Policy', 'Mean', 'P10', 'P90', 'Difference', '± (95%)', 'Rolls earlier', 'Rolls later'],
    rows: rows.map(({ method, mean, low, high, differences: [difference] }) => [
      capitalise(policyWords(method, found)),
      ...[mean, low, high, difference.mean, difference.margin ?? 0].map((time) => roundedTime(project, time)),
      difference.wins,
      difference.losses,
    ]),
  };
}
