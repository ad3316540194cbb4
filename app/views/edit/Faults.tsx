import { useProjectStore } from '@app/project/store';
import { IconButton } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { describeCycle, type Fault } from '@core/project/validate';
import { plural } from '@core/text';
import { X } from 'lucide-react';
import { columnOfFault } from './columns';
import { CAPACITY_ROW, focusCell, useEditor } from './editor';

const MAX_LISTED = 30;

/** What keeps the draft from being scheduled. Each fault leads to its cell. */
export function Faults({ faults }: { faults: readonly Fault[] }) {
  return (
    <Panel
      title={plural(faults.length, 'fault')}
      note="nothing you typed is lost"
      className="max-h-44 shrink-0 border-bad"
    >
      <ul aria-live="polite" className="overflow-auto px-2 pb-2 text-[13px]">
        {[...faults.slice(0, MAX_LISTED).entries()].map(([place, fault]) => (
          <li key={place}>
            <button
              type="button"
              className="min-h-6 w-full rounded-md px-1.5 py-0.5 text-left text-bad wrap-anywhere hover:bg-bad-tint"
              onClick={() => focusCell(fault.activity ?? CAPACITY_ROW, columnOfFault(fault))}
            >
              {fault.activity !== undefined && <span className="font-semibold">Row {fault.activity + 1}: </span>}
              {fault.message}
            </button>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

export function RefusedArc() {
  const cycle = useEditor(({ refusedCycle }) => refusedCycle);
  const activities = useProjectStore(({ draft }) => draft.activities);
  if (!cycle) return null;
  const ids = cycle.map((row) => activities[row].id);
  return (
    <div role="alert" className="card flex shrink-0 items-start gap-2 border-l-4 border-l-bad py-2 pr-2 pl-3.5">
      <p className="flex-1 wrap-anywhere">
        The arc {ids.at(-1)} → {ids[0]} was not added, because it would close the cycle{' '}
        <strong>{describeCycle(ids)}</strong>.
      </p>
      <IconButton
        icon={X}
        label="Dismiss"
        look="quiet"
        onClick={() => useEditor.setState({ refusedCycle: undefined })}
      />
    </div>
  );
}
