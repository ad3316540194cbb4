import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import type { GeneticReport } from '@core/search/genetic/generation-log';
import { ChevronDown } from 'lucide-react';

interface ParentSelectProps {
  readonly project: Project;
  readonly report: GeneticReport;
  readonly parent: 'mother' | 'father';
  /** A place in the population. Undefined for the run's own parent, which may not have survived. */
  readonly picked?: number;
  readonly onPick: (member: number | undefined) => void;
}

/** Says which member a parent is. The menu lies unseen over the whole label of the row, to leave the width to the genes. */
export function ParentSelect({ project, report: { members, offspring }, parent, picked, onPick }: ParentSelectProps) {
  const standIn = parent === 'father' && members.length > 1 ? 1 : 0;
  const member = picked ?? (offspring ? undefined : standIn);
  return (
    <span className="flex items-center justify-between gap-1 text-xs leading-3.5 font-normal text-soft">
      <span aria-hidden>{member === undefined ? 'run’s' : `no. ${member + 1}`}</span>
      <ChevronDown aria-hidden className="size-3.5" />
      <select
        aria-label={`Member to be the ${parent}`}
        className="absolute inset-0 size-full bg-panel text-sm text-ink opacity-0"
        value={member ?? ''}
        onChange={({ target }) => onPick(target.value === '' ? undefined : Number(target.value))}
      >
        {offspring && <option value="">The run’s own {parent}</option>}
        {[...members.entries()].map(([place, { makespan }]) => (
          <option key={place} value={place}>
            No. {place + 1}, makespan {formatTime(project, makespan)}
          </option>
        ))}
      </select>
    </span>
  );
}
