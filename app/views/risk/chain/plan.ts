import type { Project } from '@core/project/model';
import { criticalChainPlan } from '@core/risk/buffers';
import type { RiskSettings } from '@core/risk/settings';
import { Simulation } from '@core/risk/simulation';

export const riskChain = (project: Project, settings: RiskSettings, replications: number) =>
  criticalChainPlan(new Simulation(project, settings), replications);
