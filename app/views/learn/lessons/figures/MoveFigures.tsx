import { activityMark } from '@app/charts/activity-mark';
import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { usePointing } from '@app/charts/pointing';
import { activityColumn } from '@app/charts/prose/activity-column';
import { planSchedule } from '@app/charts/schedule/plan';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import { showInCompare } from '@app/explain/pass/open-in-view';
import { Segmented } from '@app/ui/Segmented';
import { Table } from '@app/ui/Table';
import { flatMove } from '@core/examples/small-projects';
import { maxOf } from '@core/numbers';
import { criticalPath } from '@core/project/critical-path';
import { useState } from 'react';
import { SERIAL_LFT } from '../examples';
import type { Facts } from '../facts';
import { Figure, OpenButton } from './Figure';

const { activities, resources } = flatMove;
const times = criticalPath(flatMove);
const earliest = { plan: planSchedule(flatMove, times.earliestStart) };
const COLUMNS = {
  ES: times.earliestStart,
  EF: times.earliestFinish,
  LS: times.latestStart,
  LF: times.latestFinish,
  Slack: times.slack,
};

/** The network, and a table of the critical path times as far as they are explained. */
export function TimesFigure({ columns = [] }: { columns?: readonly (keyof typeof COLUMNS)[] }) {
  const isMarked = (j: number) => columns.includes('Slack') && times.slack[j] === 0;
  return (
    <Figure>
      <div className="flex flex-1 flex-col gap-2 presenting:@xl:flex-row presenting:gap-1">
        <NetworkPanel
          project={flatMove}
          layout={useNetworkLayout(flatMove)}
          pointed={usePointing(({ activity }) => activity)}
          className="min-h-60 min-w-0 flex-1 presenting:min-h-0"
        />
        {columns.length > 0 && (
          <div className="card flex items-center px-2.5 py-1.5 presenting:@xl:w-88">
            <Table
              label="Critical path times"
              rows={[...activities.keys()]}
              rowProps={(j) => ({ ...activityMark(j), className: isMarked(j) ? 'h-7 bg-tint font-semibold' : 'h-7' })}
              columns={[
                activityColumn(flatMove, 'w-full whitespace-normal!'),
                ...columns.map((heading) => ({ heading, cell: (j: number) => COLUMNS[heading][j] })),
              ]}
            />
          </div>
        )}
      </div>
    </Figure>
  );
}

export function EarliestFigure() {
  return (
    <Figure>
      <SchedulePanel title="Earliest starts" scene={earliest} className="flex-1" />
    </Figure>
  );
}

/** The shortest schedule for each number of helpers. */
export function CrewsFigure({ plans }: { plans: Facts['move']['byCrew'] }) {
  const crews = plans.map(({ project }) => String(project.resources[0].capacity));
  const [crew, setCrew] = useState(String(resources[0].capacity));
  const plan = plans[crews.indexOf(crew)];
  const show = () => showInCompare({ pass: SERIAL_LFT, starts: plan.starts, label: 'Optimum' });
  return (
    <Figure
      controls={
        <>
          <span className="text-soft">Helpers</span>
          <Segmented
            label="Helpers"
            value={crew}
            options={Object.fromEntries(crews.map((each) => [each, each]))}
            onChange={setCrew}
          />
          <OpenButton view="Compare" project={plan.project} show={show} />
        </>
      }
    >
      <SchedulePanel
        title="Shortest schedule"
        note={<strong className="text-ink">makespan {plan.makespan}</strong>}
        scene={{ plan, markers: [{ kind: 'bound', time: times.length, label: `critical path ${times.length}` }] }}
        horizon={maxOf(plans, ({ makespan }) => makespan)}
        className="flex-1"
      />
    </Figure>
  );
}
