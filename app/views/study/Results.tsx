import type { Study, Trial } from '@core/study/study';

export interface ResultsProps {
  readonly study: Study;
  /** Opens the instance in Compare, with the schedule of `trial` on the right and that of `against` on the left. */
  readonly onCompare: (trial: Trial, against?: Trial) => void;
}

export function Results(_: ResultsProps) {
  return null;
}
