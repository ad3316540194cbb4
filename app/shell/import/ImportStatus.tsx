import { describeFault, type TableReading } from '@core/formats/table/tasks';
import { sumOf } from '@core/numbers';
import type { Draft } from '@core/project/draft';
import { listWords, plural } from '@core/text';
import clsx from 'clsx';

const SHOWN_FAULTS = 3;

/** Summarises the project that the table would give, or lists its faults. */
export function ImportStatus({ reading, error }: { readonly reading?: TableReading; readonly error?: string }) {
  const faults = error ? [error] : (reading?.faults.map(describeFault) ?? []);
  const isClean = reading && faults.length === 0;
  return (
    <div
      role="status"
      aria-label="Result"
      className={clsx('min-h-9 rounded-lg px-3 py-2 wrap-anywhere', {
        'bg-good-tint text-good': isClean,
        'bg-bad-tint text-bad': faults.length > 0,
      })}
    >
      {isClean && reading.draft && <p>{[summaryOf(reading.draft), ...reading.notes].join(' ')}</p>}
      {faults.slice(0, SHOWN_FAULTS).map((fault) => (
        <p key={fault}>{fault}</p>
      ))}
      {faults.length > SHOWN_FAULTS && <p>and {plural(faults.length - SHOWN_FAULTS, 'more fault')}</p>}
    </div>
  );
}

function summaryOf({ activities, resources }: Draft): string {
  const arcs = sumOf(activities, ({ predecessors }) => predecessors.length);
  const counts = [plural(activities.length, 'activity', 'activities'), plural(arcs, 'arc')];
  return `Ready: ${listWords([...counts, plural(resources.length, 'resource')])}.`;
}
