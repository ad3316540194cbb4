import { Explanation, Prose } from '@app/charts/prose/Prose';
import { chip, type Sentence, say } from '@app/charts/prose/sentence';
import { planSchedule } from '@app/charts/schedule/plan';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import { showInCompare } from '@app/explain/pass/open-in-view';
import { Segmented } from '@app/ui/Segmented';
import { maxOf } from '@core/numbers';
import { type Classification, classify, type ScheduleClass } from '@core/schedule/classes';
import { makespanOf } from '@core/schedule/schedule';
import { plural } from '@core/text';
import { useMemo, useState } from 'react';
import { Term } from '../../glossary/Term';
import { LUNCH_SCHEDULES, lunch, PARALLEL_LFT, SERIAL_LFT } from '../examples';
import type { Facts } from '../facts';
import { Figure, OpenButton } from '../figures/Figure';
import { SchedulesFigure } from '../figures/SchedulesFigure';
import type { Lesson, Part } from '../lesson';

const VEGETABLES = 3;
const TITLES = { feasible: 'Feasible', 'semi-active': 'Semi-active', active: 'Active', 'non-delay': 'Non-delay' };
const HORIZON = maxOf(Object.values(LUNCH_SCHEDULES), (starts) => makespanOf(lunch, starts));

function verdict({ class: kind, shift }: Classification): Sentence {
  if (!shift) return say`Non-delay: nothing waits while it could be running.`;
  const activity = chip(shift.activity);
  if (kind === 'feasible') return say`Not semi-active: ${activity} can simply slide to ${shift.to}.`;
  if (kind === 'semi-active') return say`Nothing can slide, but it is not active: ${activity} can jump to ${shift.to}.`;
  return say`Nothing can slide or jump, but it is not non-delay: ${activity} could run from ${shift.to} for ${plural(shift.length, 'period')}, if it might be interrupted.`;
}

function Schedules({ opening }: { opening: ScheduleClass }) {
  const [kind, setKind] = useState(opening);
  const [opened, setOpened] = useState(opening);
  if (opened !== opening) {
    setOpened(opening);
    setKind(opening);
  }
  const starts = LUNCH_SCHEDULES[kind];
  const plan = useMemo(() => planSchedule(lunch, starts), [starts]);
  const show = () => showInCompare({ pass: SERIAL_LFT, starts, label: TITLES[kind] }, { pass: PARALLEL_LFT });
  return (
    <Figure
      controls={
        <>
          <Segmented label="Class of schedule" value={kind} options={TITLES} onChange={setKind} />
          <OpenButton view="Compare" project={lunch} show={show} />
        </>
      }
    >
      <SchedulePanel
        scene={{ plan }}
        horizon={HORIZON}
        note={<strong className="text-ink">makespan {plan.makespan}</strong>}
        className="min-h-80 flex-1 presenting:min-h-0"
      />
      <Explanation className="presenting:py-0.5 presenting:text-[13px]">
        <Prose project={lunch} sentence={verdict(classify(lunch, starts))} />
      </Explanation>
    </Figure>
  );
}

function parts({ lunch: { optimum, parallel } }: Facts): Part[] {
  const waiting = (
    <SchedulesFigure project={lunch} schedules={{ 'Non-delay': parallel.starts, Optimal: LUNCH_SCHEDULES.active }} />
  );
  return [
    {
      title: 'Sunday lunch',
      text: (
        <>
          One cook and one oven make lunch: the cake is mixed (A), baked (B) and iced (C), in that order. The vegetables
          (D) need the oven, and laying the table (E) needs the cook.
        </>
      ),
      task: 'Go through the four schedules from left to right, and watch the makespan.',
      figure: <Schedules opening="feasible" />,
    },
    {
      title: 'Left shifts',
      text: (
        <>
          Most feasible schedules are plainly wasteful: something waits for no reason. Starting one activity earlier
          while the others stay is a <Term id="left-shift">left shift</Term>, and it never lengthens the project.
        </>
      ),
      task: 'Find the shift before you read it under the chart.',
      figure: <Schedules opening="feasible" />,
    },
    {
      title: 'Semi-active',
      text: (
        <>
          Schedules are sorted by the shifts that they still allow. In a <Term id="semi-active">semi-active</Term>{' '}
          schedule, nothing can <strong>slide</strong> one period to the left.
        </>
      ),
      figure: <Schedules opening="semi-active" />,
    },
    {
      title: 'Active',
      text: (
        <>
          In an <Term id="active">active</Term> schedule, nothing can <strong>jump</strong> into an earlier gap either.
        </>
      ),
      task: 'Switch back to Semi-active to see which activity has jumped.',
      figure: <Schedules opening="active" />,
    },
    {
      title: 'Non-delay',
      text: (
        <>
          In a <Term id="non-delay">non-delay</Term> schedule, not even the <strong>first period</strong> of an activity
          would fit earlier. Each class lies inside the one before.
        </>
      ),
      figure: <Schedules opening="non-delay" />,
    },
    {
      title: 'Active is enough',
      text: (
        <>
          Shift an optimal schedule to the left until nothing moves, and it is active and still optimal. So a search
          loses nothing by keeping to active schedules, and those are what the serial scheme builds.
        </>
      ),
      figure: <Schedules opening="active" />,
    },
    {
      title: 'Non-delay is not',
      text: (
        <>
          The parallel scheme builds non-delay schedules, and that class can be too small. The oven is free at time{' '}
          {parallel.starts[VEGETABLES]}, so in go the vegetables (D); the cake has to wait, and lunch is ready at{' '}
          {parallel.makespan}.
        </>
      ),
      figure: <Schedules opening="non-delay" />,
    },
    {
      title: 'When waiting pays',
      text: (
        <>
          Leave the oven empty until the cake is mixed, and lunch is ready at {optimum.makespan} instead of{' '}
          {parallel.makespan}.
        </>
      ),
      figure: waiting,
    },
  ];
}

export const classes: Lesson = {
  aim: 'Which schedules each scheme can reach, and whether the best is among them.',
  parts,
  question({ lunch: { optimum, parallel } }) {
    return {
      text: 'You run the parallel scheme on this lunch with every possible sequence of choices. What is the best makespan that you see?',
      figure: <Schedules opening="feasible" />,
      answers: [
        {
          text: `${optimum.makespan}, since trying everything finds the optimum`,
          reply:
            'That holds for the serial scheme. The parallel scheme only chooses what starts; leaving the oven empty is never on offer.',
        },
        {
          text: `${parallel.makespan}, since the vegetables always go in at 0`,
          right: true,
          reply:
            'The clock moves on only when nothing is eligible, and the vegetables are eligible at 0. No rule and no budget can change that.',
        },
        {
          text: `${makespanOf(lunch, LUNCH_SCHEDULES['semi-active'])}, as in the semi-active schedule`,
          reply:
            'Every non-delay schedule is semi-active, but not the other way round. That one leaves the oven idle at 0, which this scheme never does.',
        },
      ],
    };
  },
};
