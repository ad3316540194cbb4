import { Segmented } from '@app/ui/Segmented';
import type { Size } from '@app/ui/size';
import type { WorkerJob } from '@app/worker/use-worker-result';
import type { CriticalChainPlan } from '@core/risk/buffers';
import { useCallback, useMemo } from 'react';
import { RowPanel } from '../rows/RowPanel';
import { stackedHeight } from '../rows/row-layout';
import { useSelection } from '../rows/selection';
import { TabFrame } from '../rows/TabFrame';
import { ownReplications, useModelResult } from '../rows/use-model-result';
import { useRisk } from '../store';
import type { TabProps } from '../tab';
import { BufferWorking } from './BufferWorking';
import { drawChain } from './chain-chart';
import { chainSentence, chainTables, RULE_TITLES } from './chain-text';

export function ChainTab({ project, model, replications }: TabProps) {
  const [selected, select] = useSelection(project);
  const { bufferRule: rule = 'half-length', chainPage: page } = useRisk();
  const count = ownReplications(replications);
  const job: WorkerJob<CriticalChainPlan> = useCallback(
    (api) => api.riskChain(model.project, model.settings, count),
    [model, count],
  );
  const { value: result, error, done } = useModelResult(model, job);
  const draw = useMemo(
    () => result && ((size: Size) => drawChain({ project, result, rule, selected, page }, size)),
    [project, result, rule, selected, page],
  );
  const sentence = result && chainSentence(project, result, rule);
  return (
    <TabFrame {...{ project, sentence, error }} busy={!done} columns="desk:grid-cols-[minmax(0,1fr)_minmax(17rem,29%)]">
      {result && draw && (
        <>
          <RowPanel
            title="Buffers"
            subject="critical chain"
            label={`Gantt chart of the critical chain, with buffers by the ${rule} rule`}
            draw={draw}
            tables={() => chainTables(model, result)}
            stackedHeight={stackedHeight(project.activities.length + 1)}
            onSelect={(j) => select(j === selected ? undefined : j)}
            onPage={(chainPage) => useRisk.setState({ chainPage })}
            tools={
              <span className="mr-1 flex *:h-7">
                <Segmented
                  label="Buffer rule"
                  value={rule}
                  options={RULE_TITLES}
                  onChange={(bufferRule) => useRisk.setState({ bufferRule })}
                />
              </span>
            }
          />
          <BufferWorking {...{ model, result, rule }} />
        </>
      )}
    </TabFrame>
  );
}
