import { GRANULARITIES, type Granularity } from '@app/explain/pass/cursor';
import { Select } from '@app/ui/Select';
import { useStep } from './store';

const TITLES: Record<Granularity, string> = { stage: 'Whole stages', try: 'Each try', line: 'Every line' };

export function StepSize() {
  const current = useStep(({ granularity }) => granularity);
  return (
    <Select
      label="Step size"
      value={current}
      onChange={(value) => useStep.setState({ granularity: value as Granularity })}
    >
      {GRANULARITIES.map((granularity) => (
        <option key={granularity} value={granularity}>
          {TITLES[granularity]}
        </option>
      ))}
    </Select>
  );
}
