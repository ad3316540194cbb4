import { activityColumn } from '@app/charts/prose/activity-column';
import { Explanation, Prose } from '@app/charts/prose/Prose';
import { useIsSlide, usePlayback } from '@app/project/present';
import { Button } from '@app/ui/Button';
import { useKeys } from '@app/ui/keys';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { range } from '@core/numbers';
import { replicationAt } from '@core/risk/makespans';
import type { RiskSummary } from '@core/risk/tally';
import { Footprints } from 'lucide-react';
import { useLayoutEffect, useMemo, useState } from 'react';
import { roll as rollMore } from '../actions';
import { timeFormat } from '../format';
import type { RiskModel } from '../simulate';
import { useRisk } from '../store';
import { explainRoll } from './explain-roll';
import { openRollInStep } from './open-roll';
import { RollChart } from './RollChart';
import type { Roll, RollScene } from './roll-drawing';

/** In a scene, the clicker rolls up to this many before it goes on to the next scene. */
const SCENE_ROLLS = 10;
const PERCENTILES = { Best: 0, Median: 50, Worst: 100 };

interface RollsTabProps {
  readonly model: RiskModel;
  readonly summary?: RiskSummary;
  readonly replications: number;
}

export function RollsTab({ model, summary, replications }: RollsTabProps) {
  const shown = useRisk((state) => Math.min(state.shown ?? Infinity, replications - 1));
  // A roll is shown only once it is made, so during a long run the chart holds still.
  const [made, setMade] = useState(-1);
  if (made !== shown && shown < (summary?.replications ?? 0)) setMade(shown);
  const { roll, done, error } = useRoll(model, made);
  const isSlide = useIsSlide();
  useClicker(shown, replications);
  const scene = { model, summary, roll };
  const explanation = (
    <Explanation className="min-h-28.5 desk:min-h-34.5 presenting:min-h-0 presenting:min-w-0 presenting:flex-1 presenting:py-1 presenting:text-sm presenting:leading-5.5">
      {error ?? <Prose project={model.project} sentence={explainRoll(scene)} />}
    </Explanation>
  );
  return (
    <div
      aria-busy={!done}
      className="flex min-h-0 flex-1 flex-col gap-2.5 desk:flex-row presenting:flex-col-reverse presenting:gap-1.5"
    >
      <RollChart scene={scene} className="h-112 desk:h-auto desk:flex-1" />
      <div className="flex min-h-0 shrink-0 flex-col gap-2.5 desk:w-[clamp(320px,27vw,460px)] presenting:min-h-19 presenting:w-auto presenting:flex-row presenting:gap-1.5">
        {explanation}
        <Outcomes {...scene} />
        {!isSlide && <Durations {...scene} />}
      </div>
    </div>
  );
}

/** The roll before stays on screen until this one arrives, so that its bars can glide. */
function useRoll({ project, settings }: RiskModel, replication: number) {
  const job = useMemo((): WorkerJob<Roll | undefined> => {
    return async (api) =>
      replication < 0 ? undefined : { replication, outcome: await api.riskOutcome(project, settings, replication) };
  }, [project, settings, replication]);
  const { value, done, error } = useWorkerResult(job, { queue: true });
  return { roll: replication < 0 ? undefined : value, done, error };
}

/** Back shows the roll before, and forward the next one, which is rolled if it is new. */
function useClicker(shown: number, replications: number): void {
  const back = () => shown > 0 && useRisk.setState({ shown: shown - 1 });
  const next = () => (shown + 1 < replications ? useRisk.setState({ shown: shown + 1 }) : rollMore(1));
  useKeys({ ArrowLeft: back, PageUp: back, ArrowRight: next, PageDown: next, ' ': next });
  useLayoutEffect(() => {
    // The first roll is the first position, since no key leads back from it.
    usePlayback.setState({ playback: { step: Math.max(0, shown), last: SCENE_ROLLS - 1 } });
    return () => usePlayback.setState({ playback: undefined });
  }, [shown]);
}

function Outcomes({ model, summary, roll }: RollScene) {
  const time = timeFormat(model);
  const choices = useMemo(
    () =>
      Object.entries(PERCENTILES).map(([name, percent]) => ({
        name,
        replication: summary && replicationAt(summary.makespans, summary.withResources.sorted, percent),
      })),
    [summary],
  );
  return (
    <fieldset aria-label="Outcomes" className="grid shrink-0 grid-cols-3 gap-1.5 presenting:w-54 presenting:gap-1">
      {choices.map(({ name, replication }) => (
        <Button
          key={name}
          className="h-12 flex-col gap-0 px-1 leading-4.5 presenting:h-10.5 presenting:leading-4"
          disabled={replication === undefined}
          aria-pressed={replication !== undefined && replication === roll?.replication && summary?.replications !== 1}
          onClick={() => useRisk.setState({ shown: replication })}
        >
          <span className="text-[13px] font-normal">{name}</span>{' '}
          <span className="font-semibold tabular-nums">
            {summary && replication !== undefined ? time(summary.makespans[replication]) : '–'}
          </span>
        </Button>
      ))}
      <Button
        className="col-span-3 presenting:h-7.5"
        disabled={!roll}
        onClick={() => roll && openRollInStep(model, roll.replication)}
      >
        <Footprints aria-hidden /> Open this roll in Step
      </Button>
    </fieldset>
  );
}

function Durations({ model, roll }: RollScene) {
  const { project, plan } = model;
  const time = timeFormat(model);
  const { durations, critical } = roll?.outcome ?? plan;
  return (
    <Panel title="Durations" className="max-h-96 desk:max-h-none desk:flex-1">
      <ScrollTable
        label="Durations"
        rowHeight={26}
        rows={range(durations.length)}
        columns={[
          activityColumn(project, 'w-1/2'),
          { heading: 'Mean', cell: (j) => time(plan.durations[j]) },
          { heading: 'Rolled', className: 'font-semibold', cell: (j) => roll && time(durations[j]) },
          { heading: 'Critical', className: 'text-soft', cell: (j) => critical[j] },
        ]}
      />
    </Panel>
  );
}
