import { Notation } from '@app/ui/Notation';
import { chapterExample } from '@core/project/chapter-example';
import { idsOf } from '@core/project/project';
import { listWords } from '@core/text';
import { Term } from '../../glossary/Term';
import { PARALLEL_LFT } from '../examples';
import type { Facts } from '../facts';
import { RunFigure } from '../figures/RunFigure';
import type { Lesson } from '../lesson';

const { activities, resources } = chapterExample;
const [one, two] = activities;

function Body({ facts: { chapter, move } }: { facts: Facts }) {
  return (
    <>
      <p>
        The serial scheme picks an activity and looks for a time. The <Term id="parallel-scheme">parallel scheme</Term>{' '}
        picks a time and looks for activities. It works like a foreman who looks up whenever a job ends, and sets going
        whatever can start.
      </p>
      <p>
        Each stage has a time <Notation>t_g</Notation>, at first 0. What has been placed is by then either{' '}
        <Term id="complete-set">complete</Term> (<Notation>C_g</Notation>) or still <Term id="active-set">active</Term>{' '}
        (<Notation>A_g</Notation>). The <Term id="eligible-set">eligible set</Term> <Notation>D_g</Notation> is stricter
        than in the serial scheme: an activity’s predecessors must have <em>finished</em>, and it must fit the capacity
        that is free <em>right now</em>.
      </p>
      <p>
        Choose one eligible activity and start it at <Notation>t_g</Notation>. That uses capacity, so work out the set
        again, and go on until it is empty. Then move the clock to the earliest finish among the active activities. A
        stage may thus start several activities, or none.
      </p>
      <RunFigure
        project={chapterExample}
        pass={PARALLEL_LFT}
        task="Step through Kolisch and Hartmann’s example. Find the stage that starts two activities, and the one that starts none."
      />
      <h3>Which scheme is better?</h3>
      <p>
        Neither. With the same rule, LFT, the parallel scheme ends this project at {chapter.parallel.makespan}, which is
        optimal, and the serial scheme at {chapter.serial.makespan}. On the house move of lesson 1 it is the other way
        round: {move.parallel.makespan} for the parallel scheme, {move.serial.makespan} for the serial one.
      </p>
      <p>
        The parallel scheme never leaves a resource idle if something could use it. That makes its schedules compact,
        which is a good habit on average. The next lesson shows its price.
      </p>
    </>
  );
}

export const parallel: Lesson = {
  aim: 'Build a schedule by moving a clock forward.',
  Body,
  question({ chapter: { afterOne } }) {
    const { time, eligible } = afterOne;
    return {
      text: 'Suppose the parallel scheme starts activity 1 at time 0, instead of 2. When is its next choice, and among which activities?',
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
