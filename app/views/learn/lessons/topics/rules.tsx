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
import { NetworkFigure } from '../figures/NetworkFigure';
import { RunFigure } from '../figures/RunFigure';
import type { Lesson, Part } from '../lesson';

function Ranking({ results }: { results: Facts['festival'] }) {
  const [scheme, setScheme] = useState<Scheme>('serial');
  const longest = maxOf(results, ({ serial, parallel }) => Math.max(serial, parallel));
  return (
    <Figure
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
        <h4 className="py-1 font-semibold">Makespan of the festival, by rule</h4>
        <Table
          plain
          label="Makespan by rule"
          className="w-full [&_tr]:h-10 desk:[&_tr]:h-14 presenting:[&_tr]:h-10"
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

const RULES = ['LFT', 'LST', 'MSLK', 'MTS', 'GRPW', 'SPT'];

const runOf = (rule: string, row: number, scheme: Scheme = 'serial') => (
  <RunFigure
    project={chapterExample}
    opening={{ row, panel: 'eligible', pass: { scheme, rule } }}
    rules={scheme === 'serial' ? RULES : undefined}
  />
);

function parts(facts: Facts): Part[] {
  const serial = facts.festival.map((result) => result.serial);
  const ranking = <Ranking results={facts.festival} />;
  return [
    {
      title: 'Who goes first?',
      text: (
        <>
          A scheme says what may be chosen. A <Term id="priority-rule">priority rule</Term> says what is: it gives each
          eligible activity a value, and takes the least or the greatest.
        </>
      ),
      task: 'Switch rules, and see which activity each one starts with.',
      figure: runOf('LFT', 1),
    },
    {
      title: 'One pass',
      text: (
        <>
          Equal values call for a <Term id="tie-break">tie-break</Term>, which here is the order of the project. One
          scheme and one rule make one <Term id="pass">pass</Term>, the fastest heuristic there is.
        </>
      ),
      task: `Switch rules: which reach the optimum of ${facts.chapter.optimum.makespan}?`,
      figure: runOf('LFT', Infinity),
    },
    {
      title: 'Ask the critical path',
      text: (
        <>
          Each rule is a guess at what is urgent. Some ask the critical path: <strong>LFT</strong> takes the least
          latest finish, <strong>LST</strong> the least latest start, and <strong>MSLK</strong> the least slack.
        </>
      ),
      task: 'Step on to the choice where LFT goes wrong.',
      figure: runOf('LFT', 1),
    },
    {
      title: 'Ask what is waiting',
      text: (
        <>
          Others ask how much is waiting behind an activity: <strong>MTS</strong> takes the most successors, direct or
          not, and <strong>GRPW</strong> the greatest sum of its own and its direct successors’ durations.{' '}
          <strong>SPT</strong> just takes the shortest activity.
        </>
      ),
      figure: runOf('GRPW', 1),
    },
    {
      title: 'No rule always wins',
      text: (
        <>
          On a festival of {festival.activities.length} activities, these rules give the serial scheme makespans from{' '}
          {minOf(serial, Number)} to {maxOf(serial, Number)}. LFT, which missed the optimum before, is now among the
          best.
        </>
      ),
      figure: ranking,
    },
    {
      title: 'Local rules',
      text: (
        <>
          With the serial scheme SPT is last, because it is <em>local</em>: it looks at the activity alone, and not at
          the chain that waits for it.
        </>
      ),
      task: 'Switch the scheme: which rules gain most from the parallel one?',
      figure: ranking,
    },
    {
      title: 'Dynamic rules',
      text: (
        <>
          All of these rules are <Term id="static-rule">static</Term>. A dynamic rule looks at the schedule so far: WCS,
          for the parallel scheme, asks how much slack an activity would have left at worst if another went first.
        </>
      ),
      figure: runOf('WCS', 2, 'parallel'),
    },
    {
      title: 'Try several',
      text: <>Since a pass costs so little, the practical advice is to run several rules and keep the best schedule.</>,
      figure: ranking,
    },
  ];
}

export const rules: Lesson = {
  aim: 'How a scheme makes its choices, and how much they matter.',
  parts,
  question() {
    const { latestFinish, latestStart } = criticalPath(stand);
    const [floor, cables, counter] = [0, 2, 4];
    const describe = (j: number) =>
      `${stand.activities[j].id}: duration ${stand.activities[j].duration}, latest finish ${latestFinish[j]}`;
    return {
      text: 'On this trade fair stand, these three activities are eligible. Which does LST choose?',
      figure: <NetworkFigure project={stand} />,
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
