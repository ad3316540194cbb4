import { Panel } from '@app/ui/Panel';
import { RISK_TABS } from '../store';
import type { TabProps } from '../tab';

export function ActivitiesTab({ summary }: TabProps) {
  return <Panel title={RISK_TABS.activities} note={summary.replications} className="flex-1" />;
}
