import type { Project } from '@core/project/model';
import type { IterationReport, Method, ParameterValues } from '@core/search/method';
import type { Snapshot } from './run/search-session';

/**
 * The props of a component that shows a search method at work. It fills its box, which is a CSS container: on a desk,
 * from 680 px wide and from 310 px high.
 */
export interface MechanismProps<Shown extends IterationReport = IterationReport> {
  readonly project: Project;
  readonly method: Method;
  /** The method's parameters, with the defaults filled in. */
  readonly parameters: ParameterValues;
  /** Changes some parameters and starts the run again. */
  readonly onParameters: (change: ParameterValues) => void;
  /** What the method reported of its last iteration on this project. Undefined before the first. */
  readonly report?: Shown;
  /** The whole run at that iteration, over all its threads. */
  readonly snapshot?: Snapshot;
}
