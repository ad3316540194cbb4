import { openInStep } from '@app/explain/pass/open-in-view';
import { Segmented } from '@app/ui/Segmented';
import { Table } from '@app/ui/Table';
import { festival } from '@core/examples/festival';
import { stand } from '@core/examples/small-projects';
import { maxOf, minOf } from '@core/numbers';
import { chapterExample } from '@core/project/chapter-example';
import { criticalPath } from '@core/project/critical-path';
import { findRule } from '@core/rules/registry';
import type { Scheme } from '@core/sgs/stage';
import { useState } from 'react';
import { Term } from '../../glossary/Term';
import { SERIAL_LFT } from '../examples';
import type { Facts } from '../facts';
import { Figure, OpenButton } from '../figures/Figure';
import { RunFigure } from '../figures/RunFigure';
import type { Lesson } from '../lesson';

function Ranking({ results }: { results: Facts['festival'] }) {
  const [scheme, setScheme] = useState<Scheme>('serial');
  const longest = maxOf(results, ({ serial, parallel }) => Math.max(serial, parallel));
  return (
    <Figure
      task="These are the festival’s makespans. Switch the scheme: which rules gain most from the parallel one?"
      controls={
        <>
          <Segmented
            label="Scheme"
            value={scheme}
            options={{ serial: 'Serial', parallel: 'Parallel' }}
            onChange={setScheme}
          />
          <OpenButton view="Step" project={festival} show={() => openInStep({ ...SERIAL_LFT, scheme })} />
        </>
      }
    >
      <div className="card px-3.5 py-2">
        <Table
          plain
          label="Makespan by rule"
          className="w-full [&_tr]:h-8"
          rows={results}
          columns={[
            {
              rowHeader: true,
              className: 'w-16 text-left sm:w-72',
              cell: ({ rule }) => (
                <>
                  {rule} <span className="font-normal text-soft max-sm:hidden">{findRule(rule).title}</span>
                </>
              ),
            },
            {
              cell: ({ [scheme]: makespan }) => (
                <div
                  className="rounded-r bg-accent/30 px-2 text-right font-semibold transition-[width]"
                  style={{ width: `${(100 * makespan) / longest}%` }}
                >
                  {makespan}
                </div>
              ),
            },
          ]}
        />
      </div>
    </Figure>
  );
}

function Body({ facts }: { facts: Facts }) {
  const serial = facts.festival.map((result) => result.serial);
  return (
    <>
      <p>
        A scheme says what may be chosen. A <Term id="priority-rule">priority rule</Term> says what is: it gives each
        eligible activity a value, and takes the least or the greatest. Equal values call for a{' '}
        <Term id="tie-break">tie-break</Term>, which here is the order of the project. One scheme and one rule make one{' '}
        <Term id="pass">pass</Term>, the fastest heuristic there is.
      </p>
      <p>
        Each rule is a guess at what is urgent. Some ask the critical path: <strong>LFT</strong> takes the least latest
        finish, <strong>LST</strong> the least latest start, and <strong>MSLK</strong> the least slack. Others ask how
        much is waiting behind an activity: <strong>MTS</strong> takes the most successors, direct or not, and{' '}
        <strong>GRPW</strong> the greatest sum of its own and its direct successors’ durations. <strong>SPT</strong>{' '}
        just takes the shortest activity.
      </p>
      <RunFigure
        project={chapterExample}
        pass={SERIAL_LFT}
        rules={['LFT', 'LST', 'MSLK', 'GRPW', 'SPT']}
        task={`Go to the end, and switch rules. Which reach the optimum of ${facts.chapter.optimum.makespan}? Step back to the choice where LFT goes wrong.`}
      />
      <h3>No rule always wins</h3>
      <p>
        On a festival of {festival.activities.length} activities, these rules give the serial scheme makespans from{' '}
        {minOf(serial, Number)} to {maxOf(serial, Number)}. LFT, which failed above, is now among the best. SPT is last,
        because it is <em>local</em>: it looks at the activity alone, and not at the chain that waits for it.
      </p>
      <Ranking results={facts.festival} />
      <p>
        All of these rules are <Term id="static-rule">static</Term>. A dynamic rule looks at the schedule so far: WCS,
        for the parallel scheme, asks how much slack an activity would have left at worst if another went first. Since a
        pass costs so little, the practical advice is to run several rules and keep the best schedule.
      </p>
    </>
  );
}

export const rules: Lesson = {
  aim: 'How a scheme makes its choices, and how much they matter.',
  Body,
  question() {
    const { latestFinish, latestStart } = criticalPath(stand);
    const [floor, cables, counter] = [0, 2, 4];
    const describe = (j: number) =>
      `${stand.activities[j].id}: duration ${stand.activities[j].duration}, latest finish ${latestFinish[j]}`;
    return {
      text: 'In another project, these three activities are eligible. Which does LST choose?',
      answers: [
        {
          text: describe(floor),
          reply: `LFT would take it on a tie, and SPT outright. LST subtracts the duration from the latest finish, which gives ${latestStart[floor]} here. Another must start sooner.`,
        },
        {
          text: describe(cables),
          right: true,
          reply: `Its latest start is ${latestStart[cables]}, against ${latestStart[floor]} and ${latestStart[counter]}. Of two activities due at the same time, LST takes the longer.`,
        },
        {
          text: describe(counter),
          reply: `Its latest start, ${latestStart[counter]}, is the greatest, so it can best afford to wait. LST takes the least.`,
        },
      ],
    };
  },
};
