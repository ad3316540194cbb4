import { Term } from '../../glossary/Term';
import { StudyFigure } from '../figures/StudyFigure';
import type { Lesson } from '../lesson';
import { deviation, STUDY } from '../study-design';

function Body() {
  return (
    <>
      <p>
        One project proves nothing: you have seen LFT lose on one and lead on the next. So methods are compared on many,
        most often those of <Term id="psplib">PSPLIB</Term>, by their mean <Term id="deviation">deviation</Term> from a
        reference. Your browser runs such a study below, on {STUDY.projects} generated projects of {STUDY.activities}{' '}
        activities. Put three questions to it, and to any table in a paper.
      </p>
      <StudyFigure task="Change the reference, the budget and the number of projects, one at a time. Which differences survive, also under another seed?" />
      <h3>Above what?</h3>
      <p>
        These projects are small enough to solve exactly, so we can measure from the optimum, and 0% means perfect. For
        large projects the optimum is often unknown, and studies measure from the critical path. Switch to it: the
        schedules are the same, yet every figure leaps, and even the optimum looks poor. Never compare figures that have
        different references.
      </p>
      <h3>At what cost?</h3>
      <p>
        Seconds depend on the computer and the programmer, so the usual <Term id="budget">budget</Term> is a number of
        schedules. Every pass must count: a sampled schedule that is then pushed right and left has cost three. The
        budget can change the ranking, too. With very few schedules a genetic algorithm has not yet bred anything, and
        is only sampling. A single pass, for its part, gains nothing from a larger budget.
      </p>
      <h3>How sure?</h3>
      <p>
        Other projects would give other means. The whiskers are{' '}
        <Term id="confidence-interval">confidence intervals</Term>, and it takes about four times the projects to halve
        them. Where two overlap widely, the means alone do not settle which method is better. A careful study then
        compares the two project by project, and repeats its runs with several seeds.
      </p>
    </>
  );
}

export const study: Lesson = {
  aim: 'What a table of results tells you, and what it does not.',
  Body,
  question({ move: { parallel, optimum } }) {
    const above = (reference: number) => `${Math.round(deviation(parallel.makespan, reference))}%`;
    const reported = above(parallel.criticalPath);
    return {
      text: `A report says that a schedule is ${reported} above the critical path. From that alone, how far is it above the optimum?`,
      answers: [
        {
          text: `Exactly ${reported}`,
          reply:
            'Only if the optimum equals the critical path. Scarce resources usually make it longer, and no method can remove that part of the gap.',
        },
        {
          text: `At least ${reported}`,
          reply:
            'The critical path is a lower bound. The optimum lies on or above it, so it is no further from the schedule than the bound is.',
        },
        {
          text: `Anything from 0% to ${reported}`,
          right: true,
          reply: `The optimum lies somewhere between the bound and the schedule. This was parallel LFT on the house move: makespan ${parallel.makespan}, critical path ${parallel.criticalPath}, optimum ${optimum.makespan}. The true gap is ${above(optimum.makespan)}.`,
        },
      ],
    };
  },
};
