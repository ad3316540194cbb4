import { flatMove } from '@core/examples/small-projects';
import { criticalPath } from '@core/project/critical-path';
import { listWords } from '@core/text';
import { Term } from '../../glossary/Term';
import { lengthened } from '../examples';
import type { Facts } from '../facts';
import { CrewsFigure, EarliestFigure, TimesFigure } from '../figures/MoveFigures';
import type { Lesson, Part } from '../lesson';

const [VAN, PAINT] = [2, 4];
const { activities, resources } = flatMove;
const times = criticalPath(flatMove);
const allTimes = <TimesFigure columns={['ES', 'EF', 'LS', 'LF', 'Slack']} />;

function parts({ move }: Facts): Part[] {
  const critical = activities.filter((_, j) => times.slack[j] === 0).map(({ id }) => id);
  const crews = <CrewsFigure plans={move.byCrew} />;
  return [
    {
      title: 'Moving house',
      text: (
        <>
          You are moving house, with {activities.length} jobs to do and {resources[0].capacity} friends to help. How
          soon can you be done?
        </>
      ),
      task: 'Change the number of helpers, and see who has to wait.',
      figure: crews,
    },
    {
      title: 'Activities',
      text: (
        <>
          Each job is an <Term id="activity">activity</Term>: it takes a known time, needs a known number of helpers,
          and runs without a break. The network gives both under each job, as duration / demand.
        </>
      ),
      figure: <TimesFigure />,
    },
    {
      title: 'Precedence',
      text: (
        <>
          Two things hold you back. One is <Term id="precedence">precedence</Term>, drawn as arrows: the van (C) cannot
          be loaded before the boxes are packed (A).
        </>
      ),
      task: 'Follow the arrows to find the jobs that can start at once.',
      figure: <TimesFigure />,
    },
    {
      title: 'Capacity',
      text: (
        <>
          The other is <Term id="capacity">capacity</Term>: helpers are a <Term id="resource">renewable resource</Term>,
          free again after each job, but never in two places at once. Under the bars is their{' '}
          <Term id="profile">resource profile</Term>, where each activity is a block as wide as its duration and as tall
          as its demand.
        </>
      ),
      figure: crews,
    },
    {
      title: 'The problem',
      text: (
        <>
          Start times that respect precedence and capacity form a <Term id="feasible">feasible schedule</Term>, and the
          time at which it ends is its <Term id="makespan">makespan</Term>. Finding the least makespan is the
          resource-constrained project scheduling problem, or <Term id="rcpsp">RCPSP</Term>.
        </>
      ),
      figure: crews,
    },
    {
      title: 'First, forget the helpers',
      text: (
        <>
          Go through the network from the left. An activity’s <Term id="earliest-start">earliest start</Term> (ES) is
          the moment its last predecessor ends; add its duration to get its earliest finish (EF).
        </>
      ),
      task: 'Point at an activity to find it in both places.',
      figure: <TimesFigure columns={['ES', 'EF']} />,
    },
    {
      title: 'The critical path',
      text: (
        <>
          Loading the van (C), for instance, can start at {times.earliestStart[VAN]} and end at{' '}
          {times.earliestFinish[VAN]}. The greatest EF is {times.length}: the length of the longest chain, the{' '}
          <Term id="critical-path">critical path</Term>.
        </>
      ),
      figure: <TimesFigure columns={['ES', 'EF']} />,
    },
    {
      title: 'Back from the end',
      text: (
        <>
          Now go back from {times.length}. An activity’s <Term id="latest-finish">latest finish</Term> (LF) is the least
          of its successors’ latest starts; take off its duration to get its own latest start (LS).
        </>
      ),
      task: 'Cover the table, and work out the row of F yourself.',
      figure: <TimesFigure columns={['ES', 'EF', 'LS', 'LF']} />,
    },
    {
      title: 'Slack',
      text: (
        <>
          The room between EF and LF is an activity’s <Term id="slack">slack</Term>. Painting (E) can slip by{' '}
          {times.slack[PAINT]} periods and delay nothing, while {listWords(critical)} cannot slip at all.
        </>
      ),
      figure: allTimes,
    },
    {
      title: 'Then let the helpers back in',
      text: <>The earliest starts ask for more helpers than you have, so something must wait.</>,
      task: 'Find the periods in which the profile rises above the capacity.',
      figure: <EarliestFigure />,
    },
    {
      title: 'A lower bound',
      text: (
        <>
          With {resources[0].capacity} helpers the <Term id="optimum">optimum</Term> is {move.optimum.makespan}, not{' '}
          {times.length}. The critical path is only a <Term id="lower-bound">lower bound</Term>.
        </>
      ),
      task: 'How many helpers does it take to reach the critical path, and what would one more buy?',
      figure: crews,
    },
    {
      title: 'Who waits?',
      text: (
        <>
          Deciding who waits is the hard part: the problem is NP-hard, and some projects of only sixty activities have
          resisted proof for decades. That is why the next lessons are about <Term id="heuristic">heuristics</Term>,
          which find good schedules fast.
        </>
      ),
      figure: crews,
    },
  ];
}

export const problem: Lesson = {
  aim: 'What has to be decided, and how far you get by ignoring resources.',
  parts,
  question() {
    const slack = times.slack[PAINT];
    const delay = slack + 2;
    const { length } = criticalPath(lengthened(flatMove, PAINT, delay));
    return {
      text: `Suppose you have all the helpers you want, but painting (E) takes ${delay} periods longer than planned. When is the move over?`,
      figure: allTimes,
      answers: [
        {
          text: `At ${times.length}`,
          reply: `Painting is not critical, but its slack is only ${slack}. A longer delay pushes back the unloading.`,
        },
        {
          text: `At ${length}`,
          right: true,
          reply: `The slack absorbs ${slack} periods, and the other ${delay - slack} reach the end. Painting is now on the critical path.`,
        },
        {
          text: `At ${times.length + delay}`,
          reply:
            'Only a critical activity passes on its whole delay. Look up how much slack painting has to use first.',
        },
      ],
    };
  },
};
