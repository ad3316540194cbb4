// One sentence on what each test shows for the data at hand. `labels` are the methods' names.
import { maxOf, minOf, range } from '../../numbers';
import { formatNumber, listWords, plural } from '../../text';
import type { FriedmanTest } from './friedman';
import { largestGap, type Profile } from './performance-profile';
import { NOISE, SIGNIFICANCE } from './ranks';
import { type PairTest, reversed } from './wilcoxon';

/** "0.032" or "< 0.001". A value just under the level gets the digits that show it to be so. */
export function pFigure(p: number): string {
  if (p < 0.001) return '< 0.001';
  let digits = 3;
  while (p < SIGNIFICANCE && Number(p.toFixed(digits)) >= SIGNIFICANCE) digits++;
  return p.toFixed(digits);
}

export const pText = (p: number) => `p ${p < 0.001 ? '' : '= '}${pFigure(p)}`;

const namesOf = (methods: readonly number[], labels: readonly string[]) =>
  listWords(
    methods.map((method) => labels[method]),
    3,
  );

const fromWinner = (test: PairTest) => (test.effect < 0 ? reversed(test) : test);

function onePairFinding(test: PairTest, labels: readonly string[]): string {
  const { method, against, wins, losses, p, exactP = p, effect, verdict } = fromWinner(test);
  const [first, second] = [labels[method], labels[against]];
  const record = `shorter on ${plural(wins, 'instance')} and longer on ${formatNumber(losses)}`;
  if (verdict === 'significant') {
    return `${first} is significantly better than ${second}: ${record} (${pText(p)}, effect size r = ${effect.toFixed(2)}).`;
  }
  const evidence = verdict === 'unconfirmed' ? `approximate ${pText(p)}, but exact ${pText(exactP)}` : pText(p);
  return `${first} and ${second} do not differ significantly: the first is ${record} (${evidence}).`;
}

export function wilcoxonFinding(tests: readonly PairTest[], labels: readonly string[]): string {
  if (tests.every(({ wins, losses }) => wins + losses === 0)) return 'The methods tie on every instance.';
  if (tests.length === 1) return onePairFinding(tests[0], labels);
  const decided = tests.filter(({ verdict }) => verdict === 'significant').map(fromWinner);
  if (decided.length === 0) {
    return `None of the ${tests.length} pairs differs significantly, which does not show that the methods are equally good.`;
  }
  const beaten = labels.map((_, own) => decided.filter(({ method }) => method === own).length);
  const most = Math.max(...beaten);
  const leaders = range(labels.length).filter((method) => beaten[method] === most);
  const others = labels.length - 1;
  const pairs =
    decided.length === tests.length
      ? `All ${tests.length} pairs differ`
      : `${formatNumber(decided.length)} of the ${formatNumber(tests.length)} pairs ${decided.length === 1 ? 'differs' : 'differ'}`;
  const losers = new Set(decided.filter(({ method }) => leaders.includes(method)).map(({ against }) => against));
  const some =
    losers.size === most && most <= 2 ? namesOf([...losers], labels) : `${most} of the ${others} other methods`;
  const whom = most === others ? 'every other method' : some;
  return `${pairs} significantly; ${namesOf(leaders, labels)} ${leaders.length === 1 ? 'beats' : 'each beat'} ${whom}.`;
}

export function friedmanFinding(test: FriedmanTest, labels: readonly string[]): string {
  const { meanRanks, order, p, groups } = test;
  if (p >= SIGNIFICANCE) return `Friedman’s test finds no significant difference between the mean ranks (${pText(p)}).`;
  const opening = `The mean ranks differ (Friedman’s test, ${pText(p)})`;
  const [best] = order;
  const peers = groups[0]?.[0] === best ? groups[0] : [best];
  if (peers.length === order.length) return `${opening}, but no two are more than the critical difference apart.`;
  const leaders = peers.filter((method) => meanRanks[method] === meanRanks[best]);
  const close = peers.slice(leaders.length);
  const lead = `${namesOf(leaders, labels)} ${leaders.length === 1 ? 'ranks' : 'rank'} best`;
  if (close.length === 0) return `${opening}: ${lead}, by more than the critical difference.`;
  return `${opening}: ${lead}, but ${namesOf(close, labels)} ${close.length === 1 ? 'is' : 'are'} within the critical difference.`;
}

/** Rounded, but never to 0 or 100 from in between. */
export const shareText = (share: number) =>
  `${share > 0 && share < 0.05 ? '< 0.1' : share > 99.9 && share < 100 ? 99.9 : Number(share.toFixed(1))}%`;

export function profileFinding(profiles: readonly Profile[], labels: readonly string[]): string {
  const methods = range(profiles.length);
  const share = maxOf(profiles, ([first]) => first.share);
  const gap = minOf(profiles, largestGap);
  const oftenBest = methods.filter((method) => profiles[method][0].share === share);
  const steadiest = methods.filter((method) => largestGap(profiles[method]) <= gap + NOISE);
  const subject = (some: number[]) => `${namesOf(some, labels)} ${some.length === 1 ? 'is' : 'are'}`;
  if (gap === 0) {
    if (oftenBest.length === methods.length) return 'The methods tie on every instance.';
    return `${subject(oftenBest)} best or tied for best on every instance.`;
  }
  const second = String(oftenBest) === String(steadiest) ? '' : `${subject(steadiest)} `;
  // Rounded up, so that "never more" is true.
  const limit = Math.ceil(gap * 10 - NOISE) / 10;
  return `${subject(oftenBest)} best or tied for best most often, on ${shareText(share)} of the instances, and ${second}never more than ${limit}% above the best.`;
}
