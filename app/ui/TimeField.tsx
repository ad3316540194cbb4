import type { Project } from '@core/project/model';
import { timeInTicks, timeInUnits } from '@core/project/ticks';
import { NumberField } from './NumberField';

interface TimeFieldProps {
  readonly project: Project;
  readonly label: string;
  readonly value: number;
  readonly max: number;
  readonly className?: string;
  readonly onChange: (time: number) => void;
}

/** A time from 0 to `max`. It is typed in the file's unit, and passed in and out as ticks. */
export function TimeField({ project, value, max, onChange, ...field }: TimeFieldProps) {
  return (
    <NumberField
      {...field}
      min={0}
      max={timeInUnits(project, max)}
      step={timeInUnits(project, 1)}
      value={timeInUnits(project, value)}
      accepts={(time) => Number.isInteger(timeInTicks(project, time))}
      onChange={(time) => time !== undefined && onChange(timeInTicks(project, time))}
    />
  );
}
