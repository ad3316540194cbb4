import { festival } from '@core/examples/festival';
import { stand } from '@core/examples/small-projects';
import { sumOf } from '@core/numbers';
import { runPass } from '@core/rules/pass';
import { formatProbability } from '@core/rules/sampling';
import { listWords } from '@core/text';
import { Term } from '../../glossary/Term';
import { chancesOf } from '../chances';
import { SERIAL_LFT } from '../examples';
import type { Facts } from '../facts';
import { ChancesFigure } from '../figures/ChancesFigure';
import { SearchFigure } from '../figures/SearchFigure';
import { AllPasses, LastPass } from '../figures/search-pictures';
import type { Lesson, Part } from '../lesson';

/** Under this seed the first passes do not beat the rule, so the reader has something to do. */
export const FIRST_SEED = 6;

const secondChoice = () => <ChancesFigure project={stand} eligible={[...runPass(stand, SERIAL_LFT)][1].eligible} />;

function parts(facts: Facts): Part[] {
  const drawing = (
    <SearchFigure
      key="drawing"
      project={stand}
      method="rbrs:serial:LFT"
      seed={FIRST_SEED}
      picture={LastPass}
      stepButtons={{ 'One more pass': 1 }}
    />
  );
  const chances = secondChoice();
  const spread = (
    <SearchFigure
      key="spread"
      project={festival}
      method="rbrs:serial:LFT"
      from={100}
      picture={AllPasses}
      stepButtons={{ '100 more passes': 100 }}
    />
  );
  const pushing = (
    <SearchFigure key="pushing" project={stand} method="fb:serial:LFT" hidesBest stepButtons={{ 'Next pass': 1 }} />
  );
  return [
    {
      title: 'Drawing lots',
      text: (
        <>
          A rule makes the same mistakes every time it runs. <Term id="sampling">Sampling</Term> draws each choice by
          lot instead, so that passes differ, and keeps the best schedule.
        </>
      ),
      task: `Plain LFT needs ${facts.stand.serial.makespan} for this trade fair stand. Draw passes until you beat it.`,
      figure: drawing,
    },
    {
      title: 'Loading the dice',
      text: (
        <>
          Equal chances would throw away all that the rule knows, so regret-based sampling (RBRS) favours the urgent. A
          candidate’s <Term id="regret">regret</Term> is the distance from its priority value to the worst one in the
          eligible set.
        </>
      ),
      task: 'Check each regret against the latest finishes, LF.',
      figure: chances,
    },
    {
      title: 'Loading the dice',
      text: (
        <>
          Add ε to the regret, so that even the worst keeps a chance, and raise the sum to the power α. That is the
          candidate’s weight, and its chance is its share of all the weights.
        </>
      ),
      task: 'Slide α to 0, and then far to the right. With α back at 1, set ε to 0.',
      figure: chances,
    },
    {
      title: 'Many passes',
      text: (
        <>
          On the festival, with its {festival.activities.length} activities, most passes are worse than plain LFT’s{' '}
          {facts.festival[0].serial}. That does no harm, since only the best one is kept.
        </>
      ),
      task: 'Add passes. Then slide α to 0, which is pure chance, and to the right, which is almost the rule.',
      figure: spread,
    },
    {
      title: 'Improving a finished schedule',
      text: (
        <>
          <Term id="forward-backward">Forward-backward scheduling</Term> works on the schedule that you have. It pushes
          each activity as far right as it fits, last finish first, and then left again, first start first.
        </>
      ),
      task: 'Run the next two passes. The dashed outlines show where the bars came from.',
      figure: pushing,
    },
    {
      title: 'Improving a finished schedule',
      text: (
        <>
          With the serial scheme this can do no harm, since each activity can at worst stay where it is. Often small
          gaps merge into a useful one, and the stand shrinks from {facts.stand.serial.makespan} to{' '}
          {facts.stand.justified.makespan}.
        </>
      ),
      figure: pushing,
    },
    {
      title: 'Both at once',
      text: (
        <>
          The two ideas combine well: sample a schedule, then push it right and left. Many of the strongest heuristics
          known give every schedule these two extra passes.
        </>
      ),
      figure: pushing,
    },
  ];
}

export const sampling: Lesson = {
  aim: 'Two ways to turn more passes into shorter schedules.',
  parts,
  question() {
    const values = [4, 6, 9];
    const worst = values[2];
    const { regrets, weights, chances } = chancesOf(values);
    return {
      text: `Three eligible activities have the latest finishes ${listWords(values.map(String))}. Under RBRS with LFT and ε = α = 1, what is the chance of the one with ${worst}?`,
      figure: secondChoice(),
      answers: [
        {
          text: formatProbability(0),
          reply: 'Its regret is 0, but ε is added first, exactly so that no candidate is ruled out.',
        },
        {
          text: formatProbability(chances[2]),
          right: true,
          reply: `The regrets are ${listWords(regrets.map(String))}, so the weights are ${listWords(weights.map(String))}. It has ${weights[2]} part in ${sumOf(weights, Number)}.`,
        },
        {
          text: formatProbability(1 / values.length),
          reply: 'Equal chances are what α = 0 gives. With α = 1, the weights grow with the regrets.',
        },
        {
          text: formatProbability(worst / sumOf(values, Number)),
          reply: `That weighs the values themselves, and favours the least urgent. LFT prefers small values, so measure each one’s distance from ${worst}.`,
        },
      ],
    };
  },
};
