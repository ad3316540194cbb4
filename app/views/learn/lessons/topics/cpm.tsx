import { website } from '@core/examples/small-projects';
import { criticalPath } from '@core/project/critical-path';
import { phaseStarts } from '@core/project/path-events';
import { Term } from '../../glossary/Term';
import type { Facts } from '../facts';
import { PathMethodFigure } from '../figures/PathMethodFigure';
import { SlipFigure } from '../figures/SlipFigure';
import type { Lesson, Part } from '../lesson';
import { delayed } from '../variants';

const [SERVERS, CONTENT, GO_LIVE] = [1, 3, 6];

function parts(facts: Facts): Part[] {
  const { length, earliestStart, latestFinish, slack, freeFloat } = criticalPath(website);
  const starts = phaseStarts(website);
  const order = website.topologicalOrder;
  const at = (step: number) => <PathMethodFigure project={website} from={step} />;
  const slip = <SlipFigure project={website} activity={SERVERS} />;
  return [
    {
      title: 'The forward pass',
      text: (
        <>
          The <Term id="cpm">critical path method</Term> ignores resources, and asks how early and how late each
          activity can run. Its <Term id="forward-pass">forward pass</Term> starts each one as soon as its predecessors
          have finished.
        </>
      ),
      task: 'Work out the top row of the next box, then press Next to check it.',
      figure: at(starts.forward),
    },
    {
      title: 'Where paths meet',
      text: (
        <>
          An activity with several predecessors waits for the last of them, so take the greatest finish. G can start at{' '}
          {earliestStart[GO_LIVE]}, and the website is live at {length}.
        </>
      ),
      figure: at(starts.forward + order.indexOf(GO_LIVE)),
    },
    {
      title: 'The backward pass',
      text: (
        <>
          The <Term id="backward-pass">backward pass</Term> counts back from {length} to each{' '}
          <Term id="latest-finish">latest finish</Term>. An activity must end by the time that its successors have to
          start.
        </>
      ),
      task: 'Work out the bottom corners of each box before you press Next.',
      figure: at(starts.backward),
    },
    {
      title: 'Where paths part',
      text: (
        <>
          An activity with several successors must hold up none of them, so take the least latest start. B has to finish
          by {latestFinish[SERVERS]}.
        </>
      ),
      figure: at(starts.total - 1 - order.indexOf(SERVERS)),
    },
    {
      title: 'Total float',
      text: (
        <>
          The latest start less the earliest is the <Term id="total-float">total float</Term>, or slack. The activities
          that have none form the <Term id="critical-path">critical path</Term>.
        </>
      ),
      task: 'Check the float of each box against its two starts.',
      figure: at(starts.path),
    },
    {
      title: 'Total float',
      text: (
        <>
          B can slip by {slack[SERVERS]} before the project ends later. A critical activity passes every period of delay
          on to the end.
        </>
      ),
      task: 'Delay B until the end moves. Then try C.',
      figure: slip,
    },
    {
      title: 'Free float',
      text: (
        <>
          The <Term id="free-float">free float</Term> is the slip that disturbs nobody. B and D each have a total float
          of {slack[SERVERS]}, but D’s free float is {freeFloat[CONTENT]} and B’s is {freeFloat[SERVERS]}.
        </>
      ),
      task: 'Delay B and then D by the same amount, and see who else moves.',
      figure: slip,
    },
    {
      title: 'Back to resources',
      text: (
        <>
          The earliest starts may need more people than there are, so {length} is only a{' '}
          <Term id="lower-bound">lower bound</Term>. Here the float is enough to clear the overload, and the optimum is{' '}
          {facts.website.optimum.makespan} too.
        </>
      ),
      task: 'Find the activity that could wait without moving the end.',
      figure: at(starts.schedule),
    },
  ];
}

export const cpm: Lesson = {
  aim: 'Earliest and latest times by hand, and what float allows.',
  parts,
  question() {
    const delay = 2;
    const { slack } = criticalPath(website);
    const left = criticalPath(delayed(website, SERVERS, delay)).slack[CONTENT];
    return {
      text: `B and its successor D each have a total float of ${slack[CONTENT]}. If B starts ${delay} late, how much total float has D left?`,
      figure: <SlipFigure project={website} activity={SERVERS} />,
      answers: [
        {
          text: '0',
          reply: `D is pushed, but only by ${delay}. It becomes critical once B has used all of its float.`,
        },
        {
          text: String(left),
          right: true,
          reply: `Total float belongs to the path. B has used ${delay} of the ${slack[CONTENT]} that the two share.`,
        },
        {
          text: String(slack[CONTENT]),
          reply: 'That would hold if B stayed within its free float. It has none, so D starts later too.',
        },
        {
          text: String(slack[SERVERS] + slack[CONTENT] - delay),
          reply: 'Floats along a path do not add up. B and D share the same spare time.',
        },
      ],
    };
  },
};
