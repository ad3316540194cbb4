import { useProjectStore } from '@app/project/store';
import { MenuGroup } from '@app/ui/Menu';
import { deadlineOf } from '@app/views/risk/deadline/use-deadline';
import { activitiesCsv, answersCsv, makespansCsv } from '@app/views/risk/results-csv';
import { useRiskRun } from '@app/views/risk/runner';
import { useRisk } from '@app/views/risk/store';
import { plural } from '@core/text';
import { FormatRow } from './FormatRow';
import { saveExport } from './save-export';

export function RiskGroup({ onClose }: { onClose: () => void }) {
  const project = useProjectStore((state) => state.project);
  const { model, summary } = useRiskRun();
  if (!summary || !model || model.project !== project) return null;
  const files = {
    'Four answers': () => [answersCsv(model, summary, deadlineOf(model, useRisk.getState().deadline))],
    Criticality: () => [activitiesCsv(model, summary)],
    Makespans: () => [...makespansCsv(model, summary)],
  };
  return (
    <MenuGroup title={`The results of ${plural(summary.replications, 'roll')}`}>
      {Object.entries(files).map(([title, write]) => {
        const save = () => {
          onClose();
          saveExport(async () => ({
            ending: `${title.toLowerCase()}.csv`,
            blob: new Blob(write(), { type: 'text/csv;charset=utf-8' }),
          }));
        };
        return <FormatRow key={title} title={title} formats={{ CSV: save }} />;
      })}
    </MenuGroup>
  );
}
