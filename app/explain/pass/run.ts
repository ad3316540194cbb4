import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import type { Stage } from '@core/sgs/stage';

/** The stages of a pass, as far as they have arrived. */
export interface Run {
  readonly project: Project;
  readonly pass: Pass;
  readonly stages: readonly Stage[];
  readonly complete: boolean;
}
