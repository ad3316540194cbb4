import { planSchedule } from '@app/charts/schedule/plan';
import { criterion } from '@app/explain/pass/explain-choice';
import { paperColumn, stageColumns } from '@app/explain/pass/print/paper-columns';
import { planOf, type Run } from '@app/explain/pass/use-run';
import { PaperNetwork, PaperSchedule } from '@app/export/print/PaperCharts';
import { LONG_SIDE, SHORT_SIDE } from '@app/export/print/paper';
import { Notation } from '@app/ui/Notation';
import { type Column, Table } from '@app/ui/Table';
import { clamp, range, sumOf } from '@core/numbers';
import { EXERCISE_LEVELS } from '@core/practice/exercise';
import { featuresOf } from '@core/project/links';
import { amountInUnits } from '@core/project/ticks';
import { findRule } from '@core/rules/registry';
import { emptySchedule } from '@core/schedule/schedule';
import { listWords, plural } from '@core/text';
import type { CSSProperties } from 'react';
import { FREE_ROW, FreeRows } from './FreeRows';
import { DataTable, isSmall, needsTimes, SheetHeader, type SheetProps } from './SheetParts';

// The heading, the task and the network take this height. Table rows and grid squares grow to fill the rest.
const FIXED_HEIGHT = 430;
const GRID_FRAME = 48;
const ROW_IN_SQUARES = 1.45;

/** Gives more rows and periods than the solution needs, so that their number does not give it away. */
function blanksFor(run: Run): { rows: number; horizon: number } {
  const count = run.project.activities.length;
  const perUnit = run.project.ticks?.time ?? 1;
  const makespan = planOf(run).makespan / perUnit;
  const level = Object.values(EXERCISE_LEVELS).find(
    ({ activities, longest }) => count <= activities && makespan <= longest,
  );
  const usualRows = Math.ceil(1.5 * count);
  return {
    rows:
      run.pass.scheme === 'serial'
        ? count
        : run.stages.length <= usualRows
          ? usualRows
          : count * Math.max(2, Math.ceil(run.stages.length / count)),
    horizon: perUnit * (level ? level.longest + 2 : 10 * Math.ceil(makespan * 0.12 + 0.1)),
  };
}

export function TaskSheet({ sheet, title }: SheetProps) {
  const { run, layout } = sheet;
  const { project, pass } = run;
  const { activities, resources } = project;
  const rule = findRule(pass.rule);
  const { rows, horizon } = blanksFor(run);
  const blankColumns: Column<number>[] = stageColumns(pass.scheme).map(({ key, heading, headingClass }) => ({
    heading,
    headingClass,
    className: key === 'eligible' ? undefined : 'w-10',
  }));
  // A value that changes from stage to stage has no place in the table of activities.
  if (rule.timing === 'dynamic') blankColumns.splice(-3, 0, paperColumn('v(j)', undefined, 'w-20'));
  const small = isSmall(project);
  const capacities = listWords(
    resources.map(({ name, capacity }) => `${plural(amountInUnits(project, capacity), 'unit')} of ${name}`),
  );
  // The Gantt grid is left out if it would not fit on the page; the profiles show the schedule too.
  const withGantt = !small || resources.length === 0 || activities.length + 3 * resources.length <= 10;
  const units = resources.map(({ capacity }) => clamp(Math.ceil(amountInUnits(project, capacity)), 3, small ? 6 : 10));
  const grids = withGantt ? [activities.length, ...units] : units;
  const room = LONG_SIDE - FIXED_HEIGHT - GRID_FRAME * grids.length - FREE_ROW * resources.length;
  const square = small ? clamp(Math.floor(room / (ROW_IN_SQUARES * rows + sumOf(grids, (size) => size))), 13, 22) : 14;
  const gridHeight = sumOf(grids, (size) => square * size + GRID_FRAME);
  const style = { width: SHORT_SIDE, '--row': `${Math.floor(ROW_IN_SQUARES * square)}px` } as CSSProperties;
  return (
    <article aria-label="Worksheet" className="space-y-2" style={style}>
      <SheetHeader {...{ sheet, title }} />
      <p className="flex gap-2 pt-3">
        Name <span className="flex-3 border-b border-ink" />
        Date <span className="flex-1 border-b border-ink" />
        Makespan <span className="w-14 border-b border-ink" />
      </p>
      <p>
        Schedule this project with the <strong>{pass.scheme} scheme</strong> and the rule <strong>{rule.id}</strong>:
        take the eligible activity with the {criterion(rule)} (<Notation>{rule.formula}</Notation>); in a tie, the one
        listed first. {rule.meaning && <Notation>{`${rule.meaning} `}</Notation>}
        {resources.length > 0 && `Capacity in each period: ${capacities}. `}
        {featuresOf(project).lags &&
          'A link joins starts (S) and finishes (F): with SS+1, an activity starts at least 1 after its predecessor starts. '}
        {needsTimes(rule) && 'First find the critical path times, counting back from the length of the critical path. '}
        Fill in the priority values <Notation>v(j)</Notation> and the stage table
        {pass.scheme === 'parallel' && ' (a row for each choice, and for each stage without one)'} and draw the schedule
        {resources.length > 0 && ', noting under it the capacity left free in each period'}.
      </p>
      <figure>
        <h4>
          Network <span className="font-normal">· duration{resources.length > 0 && ' / demand'}</span>
        </h4>
        <PaperNetwork
          {...{ project, layout }}
          hasKey={false}
          width={SHORT_SIDE}
          height={small ? 170 : clamp(layout.rows * 46, 170, 600)}
        />
      </figure>
      <div className={small ? 'grid grid-cols-2 gap-4' : 'space-y-2'}>
        <section>
          <h4>Activities{needsTimes(rule) && ' and critical path times'}</h4>
          <DataTable project={project} rule={rule} />
        </section>
        <section>
          <h4>Stages</h4>
          <Table plain label="Blank stage table" rows={range(rows)} columns={blankColumns} />
        </section>
      </div>
      <figure>
        <PaperSchedule
          scene={{ plan: planSchedule(project, emptySchedule(project)), squared: true }}
          horizon={horizon}
          gantt={withGantt}
          style="rows"
          width={SHORT_SIDE}
          height={gridHeight}
          footer={resources.length > 0 ? (layer) => <FreeRows {...layer} /> : undefined}
        />
      </figure>
    </article>
  );
}
