import { linkedStore } from '@app/project/links/linked-stores';
import { showView } from '@app/project/view';
import { cafe } from '@core/examples/cafe';
import { sumOf } from '@core/numbers';
import type { Estimate } from '@core/project/model';
import { idsOf } from '@core/project/project';
import { chanceBy } from '@core/risk/makespans';
import { pertChance } from '@core/risk/pert';
import { formatNumber } from '@core/text';
import { Term } from '../../glossary/Term';
import { rounded } from '../../practice/pert/words';
import type { Facts } from '../facts';
import { DeadlineFigure, FIRST_DEADLINE, percent } from '../figures/DeadlineFigure';
import { EstimateFigure } from '../figures/EstimateFigure';
import { OpenButton } from '../figures/Figure';
import { NetworkFigure } from '../figures/NetworkFigure';
import { RollFigure } from '../figures/RollFigure';
import type { Lesson, Part } from '../lesson';

const floor = cafe.activities[1].estimate as Estimate;

/** With the default policy and seed, which are the lesson's. */
function showRisk(): void {
  const store = linkedStore('risk');
  store.setState({ ...store.getInitialState(), deadline: FIRST_DEADLINE }, true);
  showView('risk');
}

function parts({ cafe: facts }: Facts): Part[] {
  const { pert, withoutResources, withResources, rolls } = facts;
  const critical = pert.path.map(({ activity }) => activity);
  const chance = ({ sorted }: typeof withResources) => percent(chanceBy(sorted, FIRST_DEADLINE).value);
  const p80 = withResources.percentiles[80].value;
  return [
    {
      title: 'Three times for one',
      text: (
        <>
          Laying a café’s floor takes {floor.optimistic} days at best, most likely {floor.likely}, and{' '}
          {floor.pessimistic} at worst: a <Term id="three-point-estimate">three-point estimate</Term> a, m, b. More can
          go wrong than right, so the mean, (a + 4m + b) / 6, lies above m.
        </>
      ),
      task: 'Move the worst case until the mean equals m.',
      figure: <EstimateFigure estimate={floor} shows="mean" />,
    },
    {
      title: 'How uncertain?',
      text: (
        <>
          <Term id="pert">PERT</Term> takes a sixth of the range from a to b as the standard deviation σ. Its square is
          the <Term id="variance">variance</Term>.
        </>
      ),
      task: 'Halve the range. What happens to the variance?',
      figure: <EstimateFigure estimate={floor} shows="variance" />,
    },
    {
      title: 'One path',
      text: (
        <>
          With mean durations, the café’s critical path {idsOf(cafe, critical).join('–')} takes {pert.mean} days. Its
          variances add up to {rounded(pert.variance)}, so σ is {rounded(pert.standardDeviation)}, far less than the{' '}
          {rounded(sumOf(pert.path, ({ variance }) => Math.sqrt(variance)))} that adding each σ would give.
        </>
      ),
      task: 'Add up the other two paths. How far behind are they?',
      figure: <NetworkFigure project={cafe} marked={critical} />,
    },
    {
      title: 'The chance of a deadline',
      text: (
        <>
          PERT treats the path’s length as normally distributed. A deadline’s <Term id="z-score">z</Term> says how many
          σ it lies after the mean, and a table turns that into a chance.
        </>
      ),
      task: 'Find the deadline with an even chance.',
      figure: <DeadlineFigure facts={facts} curves={1} />,
    },
    {
      title: 'Roll the dice',
      text: (
        <>
          A <Term id="simulation">simulation</Term> draws every duration at random and sees when the project ends. The
          share of outcomes in which an activity is critical is its <Term id="criticality">criticality</Term>.
        </>
      ),
      task: 'Roll until the path through the licence (H) is the longest.',
      figure: <RollFigure rolls={rolls} hasResources={false} />,
    },
    {
      title: 'Paths that merge',
      text: (
        <>
          Moving in waits for the latest of three paths, while PERT watches only one. This{' '}
          <Term id="merge-bias">merge bias</Term> makes the mean of {formatNumber(withoutResources.sorted.length)}{' '}
          outcomes {withoutResources.mean.toFixed(1)} days, not {pert.mean}.
        </>
      ),
      task: `Set the deadline to ${pert.mean}. Is the chance still even?`,
      figure: <DeadlineFigure facts={facts} curves={2} />,
    },
    {
      title: 'Waiting for resources',
      text: (
        <>
          With mean durations the fitters go from job to job without a clash, but real ones rarely line up. A{' '}
          <Term id="policy">policy</Term> then decides who waits, here parallel LFT, without knowing any duration in
          advance.
        </>
      ),
      task: 'Roll on. How often does a wait delay the end?',
      figure: <RollFigure rolls={rolls} hasResources />,
    },
    {
      title: 'What PERT hides',
      text: (
        <>
          Waiting raises the mean to {withResources.mean.toFixed(1)} days. PERT gives day {FIRST_DEADLINE} a chance of{' '}
          {percent(pertChance(pert, FIRST_DEADLINE).chance)}, merging paths leave {chance(withoutResources)}, and the
          fitters {chance(withResources)}.
        </>
      ),
      task: 'Which day would you promise, to be right four times in five?',
      figure: <DeadlineFigure facts={facts} curves={3} />,
    },
    {
      title: 'Promise a percentile',
      text: (
        <>
          Four outcomes in five end by day {p80.toFixed(1)}, the <Term id="percentile">percentile</Term> P80, which is{' '}
          {(p80 - pert.mean).toFixed(1)} days after the plan. The Risk view finds it for any project, and shows which
          activities to watch.
        </>
      ),
      task: 'Open the café in Risk, and roll it yourself.',
      figure: (
        <DeadlineFigure facts={facts} curves={3}>
          <OpenButton view="Risk" project={cafe} show={showRisk} />
        </DeadlineFigure>
      ),
    },
  ];
}

export const uncertainty: Lesson = {
  aim: 'Why a plan made of averages finishes late.',
  parts,
  question: () => ({
    text: 'Two independent paths merge at the end of a project. Each alone has an even chance of finishing by day 20. What chance has the project?',
    answers: [
      {
        text: '25%',
        right: true,
        reply: 'Both must be on time, and half of a half is a quarter. Waiting for resources could only lower it.',
      },
      { text: '50%', reply: 'That is PERT’s answer, which watches one path. The other can be late too.' },
      { text: '75%', reply: 'That is the chance that at least one is on time. The project needs both.' },
      { text: '100%', reply: 'An early path does not make up for a late one, so the chances do not add.' },
    ],
  }),
};
