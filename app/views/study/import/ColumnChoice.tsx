import { Checkbox } from '@app/ui/Checkbox';
import { Select } from '@app/ui/Select';
import type { Columns } from '@core/study/import/columns';

interface ColumnChoiceProps {
  readonly titles: readonly string[];
  readonly columns: Columns;
  readonly onChange: (columns: Columns) => void;
}

const ROLES = {
  instance: 'Instance',
  method: 'Method',
  seed: 'Seed',
  starts: 'Starts',
  budget: 'Budget',
  time: 'Time',
};

/** Shows which column is read as what, and lets the user correct it. */
export function ColumnChoice({ titles, columns, onChange }: ColumnChoiceProps) {
  const roles = Object.entries(ROLES) as [keyof typeof ROLES, string][];
  const numbered = [...titles.entries()];
  const free = numbered.filter(
    ([column]) => columns.makespans.includes(column) || roles.every(([role]) => columns[role] !== column),
  );
  const toggle = (column: number, isOn: boolean) => {
    const others = columns.makespans.filter((each) => each !== column);
    onChange({ ...columns, makespans: isOn ? [...others, column].sort((a, b) => a - b) : others });
  };
  return (
    <>
      <div className="grid grid-cols-2 gap-2 sm:grid-cols-3">
        {roles.map(([role, name]) => (
          <div key={role} className="flex flex-col gap-0.5">
            <span aria-hidden className="text-xs text-soft">
              {name}
            </span>
            <Select
              label={`${name} column`}
              value={columns[role] ?? ''}
              onChange={(value) => onChange({ ...columns, [role]: value === '' ? undefined : Number(value) })}
            >
              <option value="">{role === 'method' ? 'None: the file’s name' : 'None'}</option>
              {numbered.map(([column, title]) => (
                <option key={column} value={column}>
                  {title}
                </option>
              ))}
            </Select>
          </div>
        ))}
      </div>
      <fieldset className="min-w-0">
        <legend className="text-xs text-soft">Makespan. With several columns, each is a method.</legend>
        <div className="flex max-h-24 flex-wrap gap-x-4 overflow-y-auto wrap-anywhere">
          {free.map(([column, title]) => (
            <Checkbox
              key={column}
              label={title}
              checked={columns.makespans.includes(column)}
              onChange={(isOn) => toggle(column, isOn)}
            />
          ))}
        </div>
      </fieldset>
    </>
  );
}
