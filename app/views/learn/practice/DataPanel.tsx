import { ActivitySet, Chip } from '@app/charts/prose/Chip';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import type { Situation } from '@core/practice/questions';
import { UNSCHEDULED } from '@core/project/model';
import { DEFAULT_SEED, type Pass } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import { formatNumber } from '@core/text';
import clsx from 'clsx';

interface DataPanelProps {
  readonly situation: Situation;
  readonly pass: Pass;
  /** The activity that the answer was wrong about. */
  readonly wrong?: number;
}

/** What a student would have on paper. Values that depend on the eligible set wait until it has been named. */
export function DataPanel({ situation, pass, wrong }: DataPanelProps) {
  const { project, question, stage, starts, time, eligible } = situation;
  const rule = findRule(pass.rule);
  const choice = question.kind === 'choice' || question.kind === 'start' ? stage.placement?.choice : undefined;
  const priority = (j: number) => {
    if (rule.timing === 'dynamic') return choice?.values[eligible.indexOf(j)];
    return rule.value(j, { project, index: 0, eligible, starts, time, active: [] }, pass.seed ?? DEFAULT_SEED);
  };
  const row = (j: number) => {
    const { duration, demands, predecessors } = project.activities[j];
    const value = priority(j);
    const marked = j === wrong ? 'bg-bad-tint' : choice && eligible.includes(j) && 'bg-tint';
    return (
      <tr key={j} className={clsx(marked, starts[j] !== UNSCHEDULED && 'text-faint')}>
        <th scope="row" className="text-left">
          <Chip project={project} activity={j} />
        </th>
        <td>{predecessors.length > 0 ? <ActivitySet project={project} activities={predecessors} most={3} /> : '–'}</td>
        <td>{duration}</td>
        <td>{demands.join(', ') || '–'}</td>
        <td className="font-semibold">{value === undefined || Number.isNaN(value) ? '·' : formatNumber(value)}</td>
        <td>{starts[j] === UNSCHEDULED ? '·' : `${starts[j]}–${starts[j] + duration}`}</td>
      </tr>
    );
  };
  return (
    <Panel
      title="Activities"
      note={`Value: ${rule.quantity}`}
      className="max-h-72 desk:max-h-none desk:min-h-28 desk:flex-1"
    >
      <ScrollTable
        label="Activities"
        head={['Activity', 'After', 'Duration', 'Demand', 'Value', 'Runs'].map((name) => (
          <th key={name} scope="col" className="first:text-left">
            {name}
          </th>
        ))}
        rowCount={starts.length}
        rowHeight={23}
        row={row}
        current={wrong ?? (choice && eligible.at(-1))}
      />
    </Panel>
  );
}
