import { Prose } from '@app/charts/prose/Prose';
import { explain } from '@app/explain/pass/explain';
import { frameAt } from '@app/explain/pass/frame';
import { paperColumn, stageColumns, stageRows } from '@app/explain/pass/print/paper-columns';
import type { Run } from '@app/explain/pass/use-run';
import { planOf } from '@app/explain/pass/use-run';
import { PaperSchedule } from '@app/export/print/PaperCharts';
import { LONG_SIDE, SHORT_SIDE } from '@app/export/print/paper';
import { Table } from '@app/ui/Table';
import { criticalPath } from '@core/project/critical-path';
import { formatTime } from '@core/project/ticks';
import { findRule } from '@core/rules/registry';
import { formatValue } from '@core/rules/rule';
import type { Stage } from '@core/sgs/stage';
import { isSmall, needsTimes, SheetHeader, type SheetProps, TimesTables } from './SheetParts';

const FIXED_HEIGHT = 220;
const ROW_HEIGHTS = { serial: 40, parallel: 34 };

/** The priority values, in the order of the eligible set. */
function valuesOf({ project, pass }: Run, { placement }: Stage): string {
  const values = placement?.choice.values ?? [];
  return values.length > 1 ? values.map((value) => formatValue(findRule(pass.rule), project, value)).join(', ') : '–';
}

export function SolutionSheet({ sheet, title }: SheetProps) {
  const { run } = sheet;
  const { project, pass, stages } = run;
  const plan = planOf(run);
  const [count, profiles] = [project.activities.length, project.resources.length];
  // A small project's chart takes what the tables leave of the page. A large one's has a page of its own.
  const room = isSmall(project)
    ? Math.max(240, LONG_SIDE - FIXED_HEIGHT - ROW_HEIGHTS[pass.scheme] * stages.length)
    : LONG_SIDE - 20;
  const chartHeight = Math.min(room, 30 + 22 * count + 130 * profiles);
  return (
    <article aria-label="Solution" className="space-y-2" style={{ width: SHORT_SIDE }}>
      <SheetHeader sheet={sheet} title={`Solution: ${title}`} />
      <p>
        The <strong>makespan is {formatTime(project, plan.makespan)}</strong>. The critical path, which ignores the
        resources, has length {formatTime(project, criticalPath(project).length)}.
      </p>
      {needsTimes(findRule(pass.rule)) && (
        <section>
          <TimesTables project={project} />
        </section>
      )}
      <Table
        plain
        label="Stages"
        className="text-[11px] leading-[1.3]"
        rows={stageRows(project, stages)}
        columns={[
          ...stageColumns(pass.scheme),
          paperColumn(`${pass.rule} values`, (_, index) => valuesOf(run, stages[index])),
          paperColumn(
            'Why',
            (_, index) => <Prose project={project} sentence={explain(frameAt(run, { row: index + 1 }, 'stage'))} />,
            'words w-3/5 [&_.chip]:h-[1.25em] [&_.chip]:align-[-0.25em] [&_.chip]:leading-[1.25em]',
          ),
        ]}
      />
      <figure>
        <PaperSchedule scene={{ plan }} width={SHORT_SIDE} height={chartHeight} />
      </figure>
    </article>
  );
}
