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
import type { Lesson } from '../lesson';

const TITLES = { feasible: 'Feasible', 'semi-active': 'Semi-active', active: 'Active', 'non-delay': 'Non-delay' };
const HORIZON = maxOf(Object.values(LUNCH_SCHEDULES), (starts) => makespanOf(lunch, starts));

function verdict({ class: kind, shift }: Classification): Sentence {
  if (!shift) return say`Non-delay: nothing waits while it could be running.`;
  const activity = chip(shift.activity);
  if (kind === 'feasible') return say`Not semi-active: ${activity} can simply slide to ${shift.to}.`;
  if (kind === 'semi-active') return say`Nothing can slide, but it is not active: ${activity} can jump to ${shift.to}.`;
  return say`Nothing can slide or jump, but it is not non-delay: ${activity} could run from ${shift.to} for ${plural(shift.length, 'period')}, if it might be interrupted.`;
}

function Schedules() {
  const [kind, setKind] = useState<ScheduleClass>('feasible');
  const starts = LUNCH_SCHEDULES[kind];
  const plan = useMemo(() => planSchedule(lunch, starts), [starts]);
  const show = () => showInCompare({ pass: SERIAL_LFT, starts, label: TITLES[kind] }, { pass: PARALLEL_LFT });
  return (
    <Figure
      task="Go through the four schedules from left to right, and watch the makespan. Each time, find the shift before you read it."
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
        className="h-80 presenting:h-58"
      />
      <Explanation>
        <Prose project={lunch} sentence={verdict(classify(lunch, starts))} />
      </Explanation>
    </Figure>
  );
}

function Body({ facts }: { facts: Facts }) {
  return (
    <>
      <p>
        Most feasible schedules are plainly wasteful: something waits for no reason. Starting one activity earlier while
        the others stay is a <Term id="left-shift">left shift</Term>, and it never lengthens the project. Schedules are
        sorted by the shifts that they still allow.
      </p>
      <p>
        In a <Term id="semi-active">semi-active</Term> schedule, nothing can <strong>slide</strong> one period to the
        left. In an <Term id="active">active</Term> one, nothing can <strong>jump</strong> into an earlier gap either.
        In a <Term id="non-delay">non-delay</Term> one, not even the <strong>first period</strong> of an activity would
        fit earlier. Each class lies inside the one before.
      </p>
      <p>
        Here one cook and one oven make lunch. The cake is mixed (A), baked (B) and iced (C), in that order. The
        vegetables (D) need the oven, and laying the table (E) needs the cook.
      </p>
      <Schedules />
      <h3>When waiting pays</h3>
      <p>
        Shift an optimal schedule to the left until nothing moves, and it is active and still optimal. So a search loses
        nothing by keeping to active schedules, and those are what the serial scheme builds.
      </p>
      <p>
        The parallel scheme builds non-delay schedules, and that class can be too small. The oven is free at time 0, so
        in go the vegetables; the cake has to wait, and lunch is ready at {facts.lunch.parallel.makespan}. Leave the
        oven empty until the cake is mixed, and it is ready at {facts.lunch.optimum.makespan}.
      </p>
    </>
  );
}

export const classes: Lesson = {
  aim: 'Which schedules each scheme can reach, and whether the best is among them.',
  Body,
  question({ lunch: { optimum, parallel } }) {
    return {
      text: 'You run the parallel scheme on this lunch with every possible sequence of choices. What is the best makespan that you see?',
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
