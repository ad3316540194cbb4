import { Notation } from '@app/ui/Notation';
import { flatMove } from '@core/examples/small-projects';
import { chapterExample } from '@core/project/chapter-example';
import { idsOf } from '@core/project/project';
import { listWords } from '@core/text';
import { Term } from '../../glossary/Term';
import { PARALLEL_LFT } from '../examples';
import type { Facts } from '../facts';
import { NetworkFigure } from '../figures/NetworkFigure';
import { type Opening, RunFigure } from '../figures/RunFigure';
import { SchedulesFigure } from '../figures/SchedulesFigure';
import type { Lesson, Part } from '../lesson';

const { activities, resources } = chapterExample;
const [one, two] = activities;

const runAt = (row: number, panel: Opening['panel']) => (
  <RunFigure project={chapterExample} opening={{ row, panel, pass: PARALLEL_LFT }} />
);

function parts({ chapter, move }: Facts): Part[] {
  return [
    {
      title: 'A clock',
      text: (
        <>
          The serial scheme picks an activity and looks for a time. The{' '}
          <Term id="parallel-scheme">parallel scheme</Term> picks a time and looks for activities.
        </>
      ),
      task: 'Press Next, and watch the clock move through Kolisch and Hartmann’s example.',
      figure: runAt(1, 'network'),
    },
    {
      title: 'Stages',
      text: (
        <>
          The scheme works like a foreman who looks up whenever a job ends, and sets going whatever can start. Each
          stage has a time <Notation>t_g</Notation>, at first 0.
        </>
      ),
      figure: runAt(2, 'stages'),
    },
    {
      title: 'Complete or active',
      text: (
        <>
          What has been placed is by then either <Term id="complete-set">complete</Term> (<Notation>C_g</Notation>) or
          still <Term id="active-set">active</Term> (<Notation>A_g</Notation>).
        </>
      ),
      task: 'Before each Next, say which activities will be complete.',
      figure: runAt(5, 'network'),
    },
    {
      title: 'A stricter eligible set',
      text: (
        <>
          The <Term id="eligible-set">eligible set</Term> <Notation>D_g</Notation> is stricter than in the serial
          scheme: an activity’s predecessors must have <em>finished</em>, and it must fit the capacity that is free{' '}
          <em>right now</em>.
        </>
      ),
      figure: runAt(5, 'eligible'),
    },
    {
      title: 'Start what fits',
      text: (
        <>
          Choose one eligible activity and start it at <Notation>t_g</Notation>. That uses capacity, so work out the set
          again, and go on until it is empty.
        </>
      ),
      figure: runAt(3, 'eligible'),
    },
    {
      title: 'Move the clock',
      text: (
        <>
          Then move the clock to the earliest finish among the active activities. A stage may thus start several
          activities, or none.
        </>
      ),
      task: 'Find the stage that starts two activities, and the one that starts none.',
      figure: runAt(3, 'stages'),
    },
    {
      title: 'Which scheme is better?',
      text: (
        <>
          Neither. With the same rule, LFT, the parallel scheme ends this project at {chapter.parallel.makespan}, which
          is optimal, and the serial scheme at {chapter.serial.makespan}.
        </>
      ),
      figure: (
        <SchedulesFigure
          key="chapter"
          project={chapterExample}
          schedules={{ Serial: chapter.serial.starts, Parallel: chapter.parallel.starts }}
        />
      ),
    },
    {
      title: 'The other way round',
      text: (
        <>
          On the house move of the first lesson, the parallel scheme ends at {move.parallel.makespan}, and the serial
          one at {move.serial.makespan}.
        </>
      ),
      figure: (
        <SchedulesFigure
          key="move"
          project={flatMove}
          schedules={{ Serial: move.serial.starts, Parallel: move.parallel.starts }}
        />
      ),
    },
    {
      title: 'Never idle',
      text: (
        <>
          The parallel scheme never leaves a resource idle if something could use it. That makes its schedules compact,
          which is a good habit on average, but the next lesson shows its price.
        </>
      ),
      figure: (
        <SchedulesFigure
          key="move"
          project={flatMove}
          schedules={{ Serial: move.serial.starts, Parallel: move.parallel.starts }}
        />
      ),
    },
  ];
}

export const parallel: Lesson = {
  aim: 'Build a schedule by moving a clock forward.',
  parts,
  question({ chapter: { afterOne } }) {
    const { time, eligible } = afterOne;
    return {
      text: 'Suppose the parallel scheme starts activity 1 at time 0, instead of 2. When is its next choice, and among which activities?',
      figure: <NetworkFigure project={chapterExample} />,
      answers: [
        {
          text: 'At 0, only 2',
          reply: `Activity 1 holds ${one.demands[0]} of the ${resources[0].capacity} units, and 2 needs ${two.demands[0]}. What does not fit now is not eligible.`,
        },
        {
          text: 'At 0, among 2 and 3',
          reply:
            'That is the serial scheme’s eligible set. Here it is not enough that 1 is scheduled: it must finish before 3 counts, and before 2 fits.',
        },
        {
          text: `At ${time}, among ${listWords(idsOf(chapterExample, eligible))}`,
          right: true,
          reply: `Nothing fits beside 1, so the clock moves to its finish at ${time}. All capacity is free then, and both are ready.`,
        },
        {
          text: `At ${time}, only 3`,
          reply:
            'The time is right. But 2 is still waiting, and fits again once 1 has ended. The set is worked out afresh at each stage.',
        },
      ],
    };
  },
};
