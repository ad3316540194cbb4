import { festival } from '@core/examples/festival';
import { stand } from '@core/examples/small-projects';
import { sumOf } from '@core/numbers';
import { formatProbability } from '@core/rules/sampling';
import { probabilitiesOf } from '@core/rules/sampling-weights';
import { listWords } from '@core/text';
import { Term } from '../../glossary/Term';
import type { Facts } from '../facts';
import { SearchFigure } from '../figures/SearchFigure';
import type { Lesson } from '../lesson';

function Body({ facts }: { facts: Facts }) {
  return (
    <>
      <p>
        A rule makes the same mistakes every time it runs. <Term id="sampling">Sampling</Term> draws each choice by lot
        instead, so that passes differ, and keeps the best schedule. With equal chances it throws away all that the rule
        knows. It is better to load the dice: follow the rule mostly, and stray now and then.
      </p>
      <p>
        Regret-based sampling (RBRS) does it this way. A candidate’s <Term id="regret">regret</Term> is the distance
        between its priority value and the worst value in the eligible set. Add ε, so that even the worst keeps a
        chance, and raise the sum to the power α. That is the candidate’s weight, and its chance is its share of all the
        weights. Usually ε and α are both 1.
      </p>
      <SearchFigure
        project={festival}
        method="rbrs:serial:LFT"
        stepButtons={{ 'One more pass': 1, '100 more': 100 }}
        task={`Sample the festival until you beat plain LFT’s ${facts.festival[0].serial}. Then slide α to 0, which is pure chance, and to the right, which is almost the rule.`}
      />
      <h3>Improving a finished schedule</h3>
      <p>
        Sampling starts each pass from nothing. <Term id="forward-backward">Forward-backward scheduling</Term> works on
        the schedule that you have. Take the activities by decreasing finish and push each as far right as it fits, like
        shaking a box to settle its contents. Then take them by increasing start and push each left again.
      </p>
      <p>
        With the serial scheme this can do no harm, since each activity can at worst stay where it is. And often small
        gaps merge into one that is of use. The trade fair stand below shrinks from {facts.stand.serial.makespan} to{' '}
        {facts.stand.justified.makespan}.
      </p>
      <SearchFigure
        project={stand}
        method="fb:serial:LFT"
        hidesBest
        stepButtons={{ 'Push the other way': 1 }}
        task="Push the bars right, then left. The dashed outlines show where they came from."
      />
      <p>
        The two ideas combine well: sample a schedule, then shake it. Many of the strongest heuristics known treat every
        schedule to these two extra passes.
      </p>
    </>
  );
}

export const sampling: Lesson = {
  aim: 'Two ways to turn more passes into shorter schedules.',
  Body,
  question() {
    const values = [4, 6, 9];
    const worst = values[2];
    const chances = probabilitiesOf({ scheme: 'rbrs', alpha: 1, epsilon: 1 }, 'min', values);
    const regrets = values.map((value) => worst - value);
    const weights = regrets.map((regret) => regret + 1);
    return {
      text: `Three eligible activities have the latest finishes ${listWords(values.map(String))}. Under RBRS with LFT and ε = α = 1, what is the chance of the one with ${worst}?`,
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
