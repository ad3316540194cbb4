import type { Project } from '@core/project/model';
import type { RiskSummary } from '@core/risk/tally';
import type { RiskModel } from './simulate';

/** What a tab gets, once there is a replication. It fills a flex column, on a slide too. */
export interface TabProps {
  readonly project: Project;
  /** The same object while the project and the settings stay. */
  readonly model: RiskModel;
  /** Replaced several times a second while replications arrive. */
  readonly summary: RiskSummary;
  /** How many are wanted. It holds still while they arrive, so a worker job can depend on it. */
  readonly replications: number;
}
