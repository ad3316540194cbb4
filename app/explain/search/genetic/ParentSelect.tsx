import { Select } from '@app/ui/Select';
import type { GeneticReport } from '@core/search/genetic/generation-log';
import { formatNumber } from '@core/text';

interface ParentSelectProps {
  readonly report: GeneticReport;
  readonly parent: 'mother' | 'father';
  /** A place in the population. Undefined for the run's own parent, which may not have survived. */
  readonly picked?: number;
  readonly onPick: (member: number | undefined) => void;
}

export function ParentSelect({ report: { members, offspring }, parent, picked, onPick }: ParentSelectProps) {
  const standIn = parent === 'father' && members.length > 1 ? 1 : 0;
  return (
    <Select
      label={`Member to be the ${parent}`}
      className="font-normal *:h-7"
      value={picked ?? (offspring ? '' : standIn)}
      onChange={(value) => onPick(value === '' ? undefined : Number(value))}
    >
      {offspring && <option value="">Run’s</option>}
      {[...members.entries()].map(([place, { makespan }]) => (
        <option key={place} value={place}>
          #{place + 1} ({formatNumber(makespan)})
        </option>
      ))}
    </Select>
  );
}
