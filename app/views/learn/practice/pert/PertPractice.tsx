import { InputError } from '@core/input-error';
import type { ExerciseLevel } from '@core/practice/exercise';
import { pertExercise } from '@core/practice/pert-exercise';
import { pertProblem } from '@core/practice/pert-problem';
import type { Project } from '@core/project/model';
import { useMemo } from 'react';
import { hashOf, projectKey } from '../../kept-state';
import type { Settings } from '../settings';
import type { ExerciseProps } from '../TableExercise';
import { PertExercise } from './PertExercise';

interface PertPracticeProps extends Omit<ExerciseProps, 'name'>, Pick<Settings, 'source' | 'seed'> {
  /** The open project, if it is the source. */
  readonly project?: Project;
}

/** The PERT exercise of a seed or of the open project, or why that project makes none. */
export function PertPractice({ project, source, seed, ...exercise }: PertPracticeProps) {
  const problem = useMemo(() => {
    try {
      return project ? pertProblem(project) : pertExercise(Number(source) as ExerciseLevel, seed);
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }, [project, source, seed]);
  if (typeof problem === 'string') {
    return (
      <p role="status" className="m-auto p-4 text-bad">
        {problem}
      </p>
    );
  }
  const name = `${projectKey(problem.project)}-${hashOf([problem.estimates, problem.deadline])}`;
  return <PertExercise key={name} {...exercise} {...{ problem, name }} />;
}
