import { paragraph, say } from '@app/charts/prose/sentence';
import { Button } from '@app/ui/Button';
import type { Size } from '@app/ui/size';
import { callbackUntil } from '@app/worker/callback';
import type { WorkerJob } from '@app/worker/use-worker-result';
import { DEFAULT_LISTS } from '@core/risk/policy-search';
import { formatNumber, plural } from '@core/text';
import { Search, Square } from 'lucide-react';
import { useCallback, useMemo } from 'react';
import { RowPanel } from '../rows/RowPanel';
import { TabFrame } from '../rows/TabFrame';
import { ownReplications, useModelResult } from '../rows/use-model-result';
import { useRisk } from '../store';
import type { TabProps } from '../tab';
import type { Comparison } from './comparison';
import { PolicyMenu } from './PolicyMenu';
import { drawDifferences, drawMakespans } from './policy-charts';
import { comparisonSentence, comparisonTable, policyWords, searchSentence } from './policy-text';
import { usePolicySearch } from './use-policy-search';

const USUAL_POLICIES = ['parallel:LFT', 'parallel:MTS', 'parallel:GRPW', 'parallel:SPT', 'serial:LFT'];

export function PoliciesTab({ project, model, replications }: TabProps) {
  const { compared = USUAL_POLICIES, found } = useRisk();
  const count = ownReplications(replications);
  const job: WorkerJob<Comparison> = useCallback(
    (api, report, signal) => {
      const others = [...(found ? [found.method, found.from] : []), ...compared];
      return api.riskComparison(model.project, model.settings, others, count, callbackUntil(signal, report));
    },
    [model, compared, found, count],
  );
  const { value: comparison, error, done } = useModelResult(model, job);
  const search = usePolicySearch(model);
  const { running, progress } = search;
  const [makespans, differences] = useMemo(
    () =>
      comparison
        ? [drawMakespans, drawDifferences].map((draw) => (size: Size) => draw({ model, comparison, found }, size))
        : [],
    [model, comparison, found],
  );
  const trainingGain =
    progress && progress.method === found?.method ? progress.startingMean - progress.trainingMean : 0;
  const judgement = comparison && found ? searchSentence(model, comparison, found, trainingGain) : [];
  const sentence =
    comparison &&
    paragraph(
      judgement.length > 0 ? judgement : comparisonSentence(model, comparison, found),
      comparison.refusals.length > 0 ? say`A policy is left out. ${comparison.refusals[0]}` : [],
    );
  const shared = comparison && {
    subject: 'comparison',
    tables: () => [comparisonTable(model, comparison, found)],
    stackedHeight: 66 + 30 * comparison.rows.length,
  };
  return (
    <>
      <div className="flex shrink-0 flex-wrap items-center gap-2 presenting:text-[13px] presenting:[&_button]:h-7">
        <PolicyMenu compared={compared} />
        <Button onClick={running ? search.stop : search.start}>
          {running ? <Square aria-hidden /> : <Search aria-hidden />}
          {running ? 'Stop the search' : 'Find a better policy'}
        </Button>
        {running && (
          <>
            <progress
              aria-label="Lists tried"
              className="budget-bar w-28"
              max={DEFAULT_LISTS}
              value={progress?.tried ?? 0}
            />
            <span className="text-soft tabular-nums">
              {formatNumber(progress?.tried ?? 0)} of {formatNumber(DEFAULT_LISTS)} lists,{' '}
              {plural(progress?.improvements ?? 0, 'improvement')}
            </span>
          </>
        )}
        {!running && found && (
          <>
            {found.method === model.settings.method
              ? found.from !== found.method && (
                  <Button onClick={() => useRisk.setState({ method: found.from })}>
                    Go back to {policyWords(found.from)}
                  </Button>
                )
              : judgement.length > 0 && (
                  <Button onClick={() => useRisk.setState({ method: found.method })}>Use the found list</Button>
                )}
            {found.method !== model.settings.method && (
              <Button onClick={() => useRisk.setState({ found: undefined })}>Discard it</Button>
            )}
          </>
        )}
      </div>
      <TabFrame {...{ project, sentence }} error={error ?? search.error} busy={!done} columns="desk:grid-cols-2">
        {shared && (
          <>
            <RowPanel
              title="Makespan"
              label="Each policy’s mean makespan, with its P10 to P90"
              draw={makespans}
              {...shared}
            />
            <RowPanel
              title="Difference on the same durations"
              label="Each policy’s mean difference from the policy in use, with its 95% confidence interval"
              draw={differences}
              {...shared}
            />
          </>
        )}
      </TabFrame>
    </>
  );
}
