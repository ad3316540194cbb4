import { Select } from '@app/ui/Select';
import { EXERCISE_LEVELS, type ExerciseLevel } from '@core/practice/exercise';
import { plural } from '@core/text';
import { FormRow } from './FormRow';

interface LevelRowProps {
  readonly value: ExerciseLevel;
  readonly hasResources?: boolean;
  readonly onChange: (level: ExerciseLevel) => void;
}

export function LevelRow({ value, hasResources = true, onChange }: LevelRowProps) {
  return (
    <FormRow label="Level">
      <Select
        label="Level"
        className="flex-1"
        value={value}
        onChange={(level) => onChange(Number(level) as ExerciseLevel)}
      >
        {Object.entries(EXERCISE_LEVELS).map(([level, { activities, resources }]) => (
          <option key={level} value={level}>
            {`${level} · ${activities} activities${hasResources ? `, ${plural(resources, 'resource')}` : ''}`}
          </option>
        ))}
      </Select>
    </FormRow>
  );
}
