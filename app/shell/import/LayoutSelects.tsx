import { Select } from '@app/ui/Select';
import type { Choices, TableLayout } from '@core/formats/preview/preview';

interface LayoutSelectsProps {
  readonly layout: TableLayout;
  readonly choices: Choices;
  /** Column choices belong to one header, so the new choices have none. */
  readonly onChange: (choices: Choices) => void;
}

/** Chooses the sheet of a workbook and the row of headings. */
export function LayoutSelects({ layout, choices, onChange }: LayoutSelectsProps) {
  const sheet = choices.sheet ?? layout.sheet;
  return (
    <div className="flex shrink-0 flex-wrap gap-2">
      {layout.sheets.length > 1 && (
        <Select label="Sheet" value={sheet} onChange={(value) => onChange({ sheet: Number(value) })}>
          {layout.sheets.map((name, index) => (
            <option key={name} value={index}>
              Sheet: {name}
            </option>
          ))}
        </Select>
      )}
      <Select
        label="Headings"
        value={choices.header ?? layout.header}
        onChange={(value) => onChange({ sheet, header: Number(value) })}
      >
        <option value={-1}>No headings</option>
        {layout.places.map((place, index) => (
          <option key={place} value={index}>
            Headings in {place}
          </option>
        ))}
      </Select>
    </div>
  );
}
