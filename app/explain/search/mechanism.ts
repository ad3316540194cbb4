import type { Project } from '@core/project/model';
import type { IterationReport, Method, ParameterValues } from '@core/search/method';

/** The props of a component that shows a search method at work. It fills its box: about 970 × 300 px at 1280 × 720. */
export interface MechanismProps<Shown extends IterationReport = IterationReport> {
  readonly project: Project;
  readonly method: Method;
  /** The method's parameters, with the defaults filled in. */
  readonly parameters: ParameterValues;
  /** Changes some parameters for the next run. */
  readonly onParameters: (change: ParameterValues) => void;
  /** What the method reported of its last iteration on this project. Undefined before the first. */
  readonly report?: Shown;
}
