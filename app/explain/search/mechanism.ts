import type { Project } from '@core/project/model';
import type { IterationReport, Method, ParameterValues } from '@core/search/method';

/** What a picture of a method's mechanism is given. It fills its box: about 970 × 300 px at 1280 × 720. */
export interface MechanismProps<Shown extends IterationReport = IterationReport> {
  readonly project: Project;
  readonly method: Method;
  /** With the defaults filled in. */
  readonly parameters: ParameterValues;
  /** Changes some of them for the next run. */
  readonly onParameters: (change: ParameterValues) => void;
  /** Of this method's last iteration on this project. Undefined before the first. */
  readonly report?: Shown;
}
