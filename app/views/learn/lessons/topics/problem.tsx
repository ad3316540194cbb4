import { activityMark } from '@app/charts/activity-mark';
import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { activityColumn } from '@app/charts/prose/activity-column';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import { showInCompare } from '@app/explain/pass/open-in-view';
import { Segmented } from '@app/ui/Segmented';
import { Table } from '@app/ui/Table';
import { flatMove } from '@core/examples/small-projects';
import { maxOf } from '@core/numbers';
import { criticalPath } from '@core/project/critical-path';
import { listWords } from '@core/text';
import { useState } from 'react';
import { Term } from '../../glossary/Term';
import { lengthened, SERIAL_LFT } from '../examples';
import type { Facts } from '../facts';
import { Figure, OpenButton } from '../figures/Figure';
import type { Lesson } from '../lesson';

const [VAN, PAINT] = [2, 4];
const { activities, resources } = flatMove;
const times = criticalPath(flatMove);
const COLUMNS = {
  ES: times.earliestStart,
  EF: times.earliestFinish,
  LS: times.latestStart,
  LF: times.latestFinish,
  Slack: times.slack,
};

function Times() {
  return (
    <Figure task="Point at an activity to find it in both places. Cover the table, and work out the row of F yourself.">
      <div className="grid grid-cols-1 gap-2 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)] presenting:grid-cols-1 presenting:gap-1">
        <NetworkPanel project={flatMove} layout={useNetworkLayout(flatMove)} className="h-64 presenting:h-41" />
        <div className="card flex items-center px-2.5 py-2 presenting:py-1 presenting:[&_tr]:h-5.5">
          <Table
            label="Critical path times"
            rows={[...activities.keys()]}
            rowProps={(j) => ({
              ...activityMark(j),
              className: times.slack[j] === 0 ? 'h-7 bg-tint font-semibold' : 'h-7',
            })}
            columns={[
              activityColumn(flatMove, 'w-full'),
              ...Object.entries(COLUMNS).map(([heading, values]) => ({ heading, cell: (j: number) => values[j] })),
            ]}
          />
        </div>
      </div>
    </Figure>
  );
}

function Crews({ plans }: { plans: Facts['move']['byCrew'] }) {
  const crews = plans.map(({ project }) => String(project.resources[0].capacity));
  const [crew, setCrew] = useState(String(resources[0].capacity));
  const plan = plans[crews.indexOf(crew)];
  const show = () => showInCompare({ pass: SERIAL_LFT, starts: plan.starts, label: 'Optimum' });
  return (
    <Figure
      task="Change the number of helpers. How many does it take to reach the critical path, and what would one more buy?"
      controls={
        <>
          <span className="text-soft">Helpers</span>
          <Segmented
            label="Helpers"
            value={crew}
            options={Object.fromEntries(crews.map((each) => [each, each]))}
            onChange={setCrew}
          />
          <OpenButton view="Compare" project={plan.project} show={show} />
        </>
      }
    >
      <SchedulePanel
        title="A shortest schedule"
        note={<strong className="text-ink">makespan {plan.makespan}</strong>}
        scene={{ plan, markers: [{ kind: 'bound', time: times.length, label: `critical path ${times.length}` }] }}
        horizon={maxOf(plans, ({ makespan }) => makespan)}
        className="h-88 presenting:h-80"
      />
    </Figure>
  );
}

function Body({ facts: { move } }: { facts: Facts }) {
  const critical = activities.filter((_, j) => times.slack[j] === 0).map(({ id }) => id);
  return (
    <>
      <p>
        You are moving house, with {activities.length} jobs to do and {resources[0].capacity} friends to help. Each job
        is an <Term id="activity">activity</Term>: it takes a known time, needs a known number of helpers, and runs
        without a break. How soon can you be done?
      </p>
      <p>
        Two things hold you back. One is <Term id="precedence">precedence</Term>: the van cannot be loaded before the
        boxes are packed. The other is <Term id="capacity">capacity</Term>: helpers are a{' '}
        <Term id="resource">renewable resource</Term>, free again after each job, but never in two places at once. Start
        times that respect both form a <Term id="feasible">feasible schedule</Term>, and the time at which it ends is
        its <Term id="makespan">makespan</Term>. Finding the least makespan is the resource-constrained project
        scheduling problem, or <Term id="rcpsp">RCPSP</Term>.
      </p>
      <h3>First, forget the helpers</h3>
      <p>
        Go through the network from the left. An activity’s <Term id="earliest-start">earliest start</Term> (ES) is the
        moment its last predecessor ends; add its duration to get its earliest finish (EF). Loading the van, for
        instance, can start at {times.earliestStart[VAN]} and end at {times.earliestFinish[VAN]}. The greatest EF is{' '}
        {times.length}: the length of the longest chain, the <Term id="critical-path">critical path</Term>.
      </p>
      <p>
        Now go back from {times.length}. An activity’s <Term id="latest-finish">latest finish</Term> (LF) is the least
        of its successors’ latest starts; take off its duration to get its own latest start (LS). The room between EF
        and LF is its <Term id="slack">slack</Term>. Painting can slip by {times.slack[PAINT]} periods and delay
        nothing, while {listWords(critical)} cannot slip at all.
      </p>
      <Times />
      <h3>Then let them back in</h3>
      <p>
        The earliest starts ask for more helpers than you have, so something must wait. With {resources[0].capacity} of
        them the <Term id="optimum">optimum</Term> is {move.optimum.makespan}, not {times.length}. The critical path is
        only a <Term id="lower-bound">lower bound</Term>. Under the bars below is the{' '}
        <Term id="profile">resource profile</Term>, where each activity is a block as wide as its duration and as tall
        as its demand.
      </p>
      <Crews plans={move.byCrew} />
      <p>
        Deciding who waits is the hard part. The problem is NP-hard, and some projects of only sixty activities have
        resisted proof for decades. That is why the next lessons are about <Term id="heuristic">heuristics</Term>, which
        find good schedules fast.
      </p>
    </>
  );
}

export const problem: Lesson = {
  aim: 'What has to be decided, and how far you get by ignoring resources.',
  Body,
  question() {
    const slack = times.slack[PAINT];
    const delay = slack + 2;
    const { length } = criticalPath(lengthened(flatMove, PAINT, delay));
    return {
      text: `Suppose you have all the helpers you want, but painting (E) takes ${delay} periods longer than planned. When is the move over?`,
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
