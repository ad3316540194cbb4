import type { NamedCapacity } from '@core/formats/preview/preview';

interface CapacitiesProps {
  readonly resources: readonly NamedCapacity[];
  readonly typed: Readonly<Record<string, string>>;
  readonly onChange: (name: string, capacity: string) => void;
}

/** A field for each resource that has no column of its own. An empty field keeps what the file gives. */
export function Capacities({ resources, typed, onChange }: CapacitiesProps) {
  return (
    <fieldset className="min-w-0 shrink-0">
      <legend className="mb-1 text-[13px] font-semibold text-soft">Capacities</legend>
      <div className="flex max-h-19 flex-wrap gap-x-4 gap-y-1.5 overflow-y-auto p-0.5">
        {resources.map(({ name, capacity, isFaulty }) => (
          <label key={name} className="flex max-w-full items-center gap-2">
            <span className="max-w-40 truncate" title={name}>
              {name}
            </span>
            <input
              className="field w-16"
              inputMode="decimal"
              aria-label={`Capacity of ${name}`}
              aria-invalid={isFaulty}
              placeholder={capacity || '?'}
              value={Object.hasOwn(typed, name) ? typed[name] : capacity}
              onChange={({ target }) => onChange(name, target.value)}
            />
          </label>
        ))}
      </div>
    </fieldset>
  );
}
