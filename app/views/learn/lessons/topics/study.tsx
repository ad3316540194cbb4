import { percentAbove } from '@core/statistics';
import { formatNumber } from '@core/text';
import { Term } from '../../glossary/Term';
import { StudyFigure } from '../figures/StudyFigure';
import type { Lesson, Part } from '../lesson';
import { STUDY } from '../study-design';

function parts(): Part[] {
  return [
    {
      title: 'Many projects',
      text: (
        <>
          One project proves nothing, so methods are compared on many, most often the <Term id="psplib">PSPLIB</Term>{' '}
          sets. Here your browser finds each method’s mean <Term id="deviation">deviation</Term> on {STUDY.projects}{' '}
          generated projects of {STUDY.activities} activities.
        </>
      ),
      task: 'Find the best method, and see whether it stays best under another seed.',
      figure: <StudyFigure varies="reference" />,
    },
    {
      title: 'The reference',
      text: (
        <>
          These projects are small enough to solve exactly, so 0% means perfect. For large projects the optimum is often
          unknown, and studies measure from the critical path.
        </>
      ),
      task: 'Switch the reference to the critical path.',
      figure: <StudyFigure varies="reference" />,
    },
    {
      title: 'The reference',
      text: (
        <>
          The schedules are the same, yet from the critical path every bar is longer, and even the optimum looks poor.
          Never compare figures that have different references.
        </>
      ),
      figure: <StudyFigure varies="reference" />,
    },
    {
      title: 'The budget',
      text: (
        <>
          Seconds depend on the computer, so the usual <Term id="budget">budget</Term> is a number of schedules. It can
          turn the ranking round: LFT leads when each method gets one schedule, and comes last at{' '}
          {formatNumber(STUDY.budgets[2])}.
        </>
      ),
      task: 'Raise the budget, and watch the one bar that does not move.',
      figure: <StudyFigure varies="budget" />,
    },
    {
      title: 'The budget',
      text: (
        <>
          With one schedule the genetic algorithm has bred nothing, and equals regret-based sampling. On projects this
          small it does not pull ahead later either: a study speaks only for projects like its own.
        </>
      ),
      task: 'Compare the two at each budget.',
      figure: <StudyFigure varies="budget" />,
    },
    {
      title: 'The uncertainty',
      text: (
        <>
          Other projects would give other means, and the whiskers, the{' '}
          <Term id="confidence-interval">confidence intervals</Term>, show how far off these may be. In the long run, it
          takes four times the projects to halve them.
        </>
      ),
      task: `Go from ${STUDY.fewProjects} projects to ${STUDY.projects}.`,
      figure: <StudyFigure varies="projects" />,
    },
    {
      title: 'The uncertainty',
      text: (
        <>
          The intervals of regret-based sampling and the genetic algorithm overlap, so these means alone do not settle
          which is better. A careful study compares the two project by project, and under several seeds.
        </>
      ),
      task: 'Change the seed, and watch the gap between the two.',
      figure: <StudyFigure varies="projects" />,
    },
  ];
}

export const study: Lesson = {
  aim: 'What a table of results tells you, and what it does not.',
  parts,
  question({ move: { parallel, optimum } }) {
    const above = (reference: number) => `${Math.round(percentAbove(parallel.makespan, reference))}%`;
    const reported = above(parallel.criticalPath);
    return {
      text: `A report says that a schedule is ${reported} above the critical path. From that alone, how far is it above the optimum?`,
      figure: <StudyFigure varies="reference" />,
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
