import type { Project } from '@core/project/model';
import { timeBands } from '@core/risk/bands';
import type { RiskSettings } from '@core/risk/settings';
import { Simulation } from '@core/risk/simulation';

export const riskBands = (project: Project, settings: RiskSettings, replications: number) =>
  timeBands(new Simulation(project, settings), replications);
