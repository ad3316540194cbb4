import { Button } from '@app/ui/Button';
import { Segmented } from '@app/ui/Segmented';
import type { Project } from '@core/project/model';
import { useEffect } from 'react';
import { ActivitiesTab } from './activities/ActivitiesTab';
import { ChainTab } from './chain/ChainTab';
import { PoliciesTab } from './policies/PoliciesTab';
import { pauseSimulation, simulate, useRiskRun } from './runner';
import { RISK_TABS, useRisk } from './store';

const TABS = { activities: ActivitiesTab, policies: PoliciesTab, chain: ChainTab };

export function RiskView({ project }: { project: Project }) {
  const { tab, method, distribution, seed, replications } = useRisk();
  const { model, summary, error } = useRiskRun();
  useEffect(() => {
    simulate(project, { method, distribution, seed }, replications);
  }, [project, method, distribution, seed, replications]);
  useEffect(() => () => void pauseSimulation(), []);
  const Tab = TABS[tab as keyof typeof TABS];
  return (
    <>
      <div className="toolbar">
        <Segmented label="Picture" value={tab} options={RISK_TABS} onChange={(tab) => useRisk.setState({ tab })} />
        <Button onClick={() => useRisk.setState({ replications: replications + 10_000 })}>Roll ten thousand</Button>
      </div>
      <div className="flex min-h-0 flex-1 flex-col gap-2.5 p-2.5 presenting:gap-1.5 presenting:p-1.5">
        {error && <p role="alert">{error}</p>}
        {Tab && model?.project === project && summary && <Tab {...{ project, model, summary, replications }} />}
      </div>
    </>
  );
}
