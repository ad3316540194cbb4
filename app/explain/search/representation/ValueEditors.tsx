import { Chip } from '@app/charts/prose/Chip';
import { chip, say } from '@app/charts/prose/sentence';
import { Select } from '@app/ui/Select';
import { TimeField } from '@app/ui/TimeField';
import { formatTime } from '@core/project/ticks';
import { GENE_RULES } from '@core/search/representations/priority-rule';
import { useState } from 'react';
import { GenePicker } from './GenePicker';
import type { EditorProps } from './genotype-step';

const ROW = 'flex shrink-0 items-center gap-2 text-[13px] whitespace-nowrap text-soft';
const MAX_SHIFT = 1e9;

export function KeyEditor({ project, genotype: keys, onEdit }: EditorProps<Float64Array>) {
  const [j, select] = useState(0);
  const genes = Array.from(keys, (key, activity) => ({ activity, text: key.toFixed(2) }));
  const set = (key: number) => onEdit(keys.with(j, key), say`Set the key of ${chip(j)} to ${key.toFixed(2)}.`, j);
  return (
    <>
      <GenePicker project={project} label="Random keys" genes={genes} selected={j} onSelect={select} />
      <div className={ROW}>
        <span>
          Key of <Chip project={project} activity={j} />
        </span>
        <input
          type="range"
          aria-label={`Key of ${project.activities[j].id}`}
          className="h-8 min-w-0 flex-1 accent-accent"
          max={1}
          step={0.01}
          value={keys[j]}
          onChange={({ target }) => set(target.valueAsNumber)}
        />
        the highest goes first
      </div>
    </>
  );
}

export function RuleEditor({ project, genotype: rules, onEdit }: EditorProps<Uint8Array>) {
  const [place, select] = useState(0);
  const genes = Array.from(rules, (rule) => ({ text: GENE_RULES[rule] }));
  const set = (rule: number) => onEdit(rules.with(place, rule), say`Make choice ${place + 1} by ${GENE_RULES[rule]}.`);
  return (
    <>
      <GenePicker project={project} label="Rules by choice" genes={genes} selected={place} onSelect={select} />
      <div className={ROW}>
        Choice {place + 1} is made by
        <Select label={`Rule for choice ${place + 1}`} value={rules[place]} onChange={(rule) => set(Number(rule))}>
          {GENE_RULES.map((id, rule) => (
            <option key={id} value={rule}>
              {id}
            </option>
          ))}
        </Select>
      </div>
    </>
  );
}

export function ShiftEditor({ project, genotype: shifts, onEdit }: EditorProps<Float64Array>) {
  const [j, select] = useState(0);
  const { id, predecessors, links, release } = project.activities[j];
  const plainOrigin = predecessors.length > 0 ? 'its predecessors finish' : 'the project starts';
  const genes = Array.from(shifts, (shift, activity) => ({ activity, text: `+${formatTime(project, shift)}` }));
  const set = (shift: number) =>
    onEdit(shifts.with(j, shift), say`Set the shift of ${chip(j)} to ${formatTime(project, shift)}.`, j);
  return (
    <>
      <GenePicker project={project} label="Shifts" genes={genes} selected={j} onSelect={select} />
      <div className={ROW}>
        <span>
          <Chip project={project} activity={j} /> starts
        </span>
        <TimeField
          project={project}
          key={j}
          label={`Shift of ${id}`}
          className="w-20"
          max={MAX_SHIFT}
          value={shifts[j]}
          onChange={set}
        />
        after {links || release ? 'its ready time' : plainOrigin}
      </div>
    </>
  );
}
