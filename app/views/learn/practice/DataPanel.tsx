import { ActivitySet, Chip } from '@app/charts/prose/Chip';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import type { Situation } from '@core/practice/questions';
import { featuresOf } from '@core/project/links';
import type { Activity } from '@core/project/model';
import { UNSCHEDULED } from '@core/project/model';
import { amountInUnits, formatTime } from '@core/project/ticks';
import { DEFAULT_SEED, type Pass } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import { formatValue } from '@core/rules/rule';
import clsx from 'clsx';
import { predecessorsText } from '../link-words';

interface DataPanelProps {
  readonly situation: Situation;
  readonly pass: Pass;
  /** The activity that the answer was wrong about. */
  readonly wrong?: number;
}

/** The data that a student would have on paper. Dynamic priority values appear once the student has named the eligible set. */
export function DataPanel({ situation, pass, wrong }: DataPanelProps) {
  const { project, question, stage, starts, time, eligible } = situation;
  const rule = findRule(pass.rule);
  const choice = question.kind === 'choice' || question.kind === 'start' ? stage.placement?.choice : undefined;
  const priority = (j: number) => {
    if (rule.timing === 'dynamic') return choice?.values[eligible.indexOf(j)];
    return rule.value(j, { project, index: 0, eligible, starts, time, active: [] }, pass.seed ?? DEFAULT_SEED);
  };
  const priorityText = (j: number) => {
    const value = priority(j);
    return value === undefined || Number.isNaN(value) ? '·' : formatValue(rule, project, value);
  };
  const tint = (j: number) => (j === wrong ? 'bg-bad-tint' : choice && eligible.includes(j) && 'bg-tint');
  return (
    <Panel
      title="Activities"
      note={`Value: ${rule.quantity}`}
      className="max-h-72 desk:max-h-none desk:min-h-28 desk:flex-1"
    >
      <ScrollTable
        label="Activities"
        rows={project.activities}
        rowHeight={23}
        scrollTo={wrong ?? (choice && eligible.at(-1))}
        rowProps={(_, j) => ({ className: clsx(tint(j), starts[j] !== UNSCHEDULED && 'text-faint') })}
        columns={[
          {
            heading: 'Activity',
            align: 'left',
            rowHeader: true,
            cell: (_, j) => <Chip project={project} activity={j} />,
          },
          {
            heading: 'After',
            cell: ({ predecessors, links }, j) =>
              links ? (
                predecessorsText(project, j)
              ) : predecessors.length > 0 ? (
                <ActivitySet project={project} activities={predecessors} most={3} />
              ) : (
                '–'
              ),
          },
          ...(featuresOf(project).releaseTimes
            ? [{ heading: 'Release', cell: ({ release = 0 }: Activity) => formatTime(project, release) }]
            : []),
          { heading: 'Duration', cell: ({ duration }) => formatTime(project, duration) },
          {
            heading: 'Demand',
            cell: ({ demands }) => demands.map((units) => amountInUnits(project, units)).join(', ') || '–',
          },
          { heading: 'Value', className: 'font-semibold', cell: (_, j) => priorityText(j) },
          {
            heading: 'Runs',
            cell: ({ duration }, j) =>
              starts[j] === UNSCHEDULED
                ? '·'
                : `${formatTime(project, starts[j])}–${formatTime(project, starts[j] + duration)}`,
          },
        ]}
      />
    </Panel>
  );
}
