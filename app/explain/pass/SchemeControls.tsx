import { Segmented } from '@app/ui/Segmented';
import { Select } from '@app/ui/Select';
import type { Scheme } from '@core/sgs/stage';

interface SchemeProps {
  readonly value: Scheme;
  readonly onChange: (scheme: Scheme) => void;
}

export function SchemeToggle(props: SchemeProps) {
  return <Segmented label="Scheme" options={{ serial: 'Serial', parallel: 'Parallel' }} {...props} />;
}

export function SchemeSelect({ onChange, ...props }: SchemeProps & { label: string; className?: string }) {
  return (
    <Select {...props} onChange={(scheme) => onChange(scheme as Scheme)}>
      <option value="serial">Serial</option>
      <option value="parallel">Parallel</option>
    </Select>
  );
}
