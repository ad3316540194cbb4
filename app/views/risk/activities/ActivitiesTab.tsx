import { activityTitle } from '@app/charts/activity-mark';
import { paragraph, say } from '@app/charts/prose/sentence';
import { Select } from '@app/ui/Select';
import type { Size } from '@app/ui/size';
import type { WorkerJob } from '@app/worker/use-worker-result';
import type { Bands } from '@core/risk/bands';
import { plural, shorten } from '@core/text';
import { useCallback, useMemo } from 'react';
import { RowPanel } from '../rows/RowPanel';
import { stackedHeight } from '../rows/row-layout';
import { useSelection } from '../rows/selection';
import { TabFrame } from '../rows/TabFrame';
import { useModelResult } from '../rows/use-model-result';
import { useRisk } from '../store';
import type { TabProps } from '../tab';
import { activitySentence, bandTables, influenceTable, overviewSentence } from './activity-text';
import { drawBands } from './band-chart';
import { drawTornado, swingMargin } from './tornado';

/** With fewer, the order of the tornado's rows is mostly chance. */
const ENOUGH_REPLICATIONS = 200;
const STACKED_TORNADO_ROWS = 10;

export function ActivitiesTab({ project, model, summary, replications }: TabProps) {
  const [selected, select] = useSelection(project);
  const page = useRisk(({ bandPage }) => bandPage);
  const job: WorkerJob<Bands> = useCallback(
    (api) => api.riskBands(model.project, model.settings, Math.max(1, replications)),
    [model, replications],
  );
  const { value: bands, error, done } = useModelResult(model, job);
  const risks = summary.activities;
  const meanMakespan = summary.withResources.mean;
  const margin = swingMargin(summary);
  const bandChart = useMemo(
    () => bands && ((size: Size) => drawBands({ project, bands, risks, selected, page }, size)),
    [project, bands, risks, selected, page],
  );
  const tornado = useCallback(
    (size: Size) => drawTornado({ model, risks, meanMakespan, margin, selected }, size),
    [model, risks, meanMakespan, margin, selected],
  );
  const options = useMemo(
    () =>
      project.activities.map((activity, j) => (
        <option key={activity.id} value={j}>
          {shorten(activityTitle(activity), 20)}
        </option>
      )),
    [project],
  );
  const few = summary.replications < ENOUGH_REPLICATIONS;
  const sentence =
    bands &&
    paragraph(
      few ? say`After only ${plural(summary.replications, 'roll')}, these figures are mostly chance. Roll more.` : [],
      selected !== undefined
        ? activitySentence(model, selected, bands, risks[selected], margin)
        : few
          ? []
          : overviewSentence(model, risks, margin),
    );
  return (
    <TabFrame {...{ project, sentence, error }} busy={!done} columns="desk:grid-cols-[minmax(0,7fr)_minmax(0,3fr)]">
      {bands && bandChart && (
        <>
          <RowPanel
            title="Times and criticality"
            subject="chart of bands"
            label="Gantt chart with a band for each start and finish, and each activity’s criticality"
            draw={bandChart}
            tables={() => bandTables(project, bands, risks)}
            stackedHeight={stackedHeight(risks.length)}
            onSelect={(j) => select(j === selected ? undefined : j)}
            onPage={(bandPage) => useRisk.setState({ bandPage })}
            tools={
              <Select
                label="Selected activity"
                className="[&>select]:h-6.5"
                value={selected ?? ''}
                onChange={(j) => select(j === '' ? undefined : Number(j))}
              >
                <option value="">Activity…</option>
                {options}
              </Select>
            }
          />
          <RowPanel
            title="Makespan by activity"
            subject="tornado chart"
            label="Tornado chart of the mean makespan when each activity runs short and long"
            draw={tornado}
            tables={() => [influenceTable(project, risks)]}
            stackedHeight={stackedHeight(Math.min(STACKED_TORNADO_ROWS, risks.length))}
            onSelect={(j) => select(j === selected ? undefined : j)}
          />
        </>
      )}
    </TabFrame>
  );
}
