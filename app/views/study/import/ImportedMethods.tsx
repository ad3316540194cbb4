import { IconButton } from '@app/ui/Button';
import type { ImportedMethod } from '@core/study/study';
import { formatNumber, plural } from '@core/text';
import { X } from 'lucide-react';

interface ImportedMethodsProps {
  readonly label: string;
  readonly methods: readonly ImportedMethod[];
  /** How many the study has. */
  readonly instances: number;
  readonly onRemove?: (method: ImportedMethod) => void;
}

function summaryOf({ runs }: ImportedMethod, instances: number): string {
  const covered = new Set(runs.map(({ instance }) => instance)).size;
  const verified = runs.filter(({ starts }) => starts).length;
  const state =
    verified === runs.length ? 'all verified' : verified > 0 ? `${formatNumber(verified)} verified` : 'not verified';
  return `${plural(runs.length, 'run')} on ${formatNumber(covered)} of ${plural(instances, 'instance')}, ${state}`;
}

export function ImportedMethods({ label, methods, instances, onRemove }: ImportedMethodsProps) {
  return (
    <ul aria-label={label} className="divide-y divide-line rounded-lg border border-line">
      {methods.map((method) => (
        <li key={method.label} className="flex min-h-8 items-center gap-2 pr-1 pl-3">
          <span className="flex min-w-0 flex-1 flex-wrap items-baseline justify-between gap-x-3 py-1 pr-2">
            <span className="font-medium wrap-anywhere">{method.label}</span>
            <span className="text-[13px] text-soft">{summaryOf(method, instances)}</span>
          </span>
          {onRemove && (
            <IconButton icon={X} look="quiet" label={`Remove ${method.label}`} onClick={() => onRemove(method)} />
          )}
        </li>
      ))}
    </ul>
  );
}
