import { closeImport, openInEditor } from '@app/project/open-file';
import { openDraft } from '@app/project/store';
import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { Select } from '@app/ui/Select';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Column, Guess } from '@core/formats/table/mapping';
import type { AmbiguousTable } from '@core/formats/table/opening';
import { ROWS_ABOVE_HEADER } from '@core/formats/table/sheet';
import type { TableReading } from '@core/formats/table/tasks';
import { shorten } from '@core/text';
import { type FormEvent, useCallback, useEffect, useMemo, useState } from 'react';
import { ImportStatus } from './ImportStatus';
import { PreviewTable } from './PreviewTable';

const SINGLE_ROLES: readonly Column['role'][] = ['id', 'name', 'duration'];

export function ImportDialog({ table }: { readonly table: AmbiguousTable }) {
  const [sheetIndex, setSheetIndex] = useState(0);
  const { sheet, guess: firstGuess } = table.sheets[sheetIndex];
  const [chosenHeader, setChosenHeader] = useState<number>();
  const guessAgain = useMemo<WorkerJob<Guess> | undefined>(
    () => (chosenHeader === undefined ? undefined : (api) => api.guessMapping(sheet, chosenHeader)),
    [sheet, chosenHeader],
  );
  const guessed = useWorkerResult(guessAgain);
  const guess = (guessed.done && guessed.value) || firstGuess;

  // The user's column choices apply to one guess only, so changing the sheet or header row discards them.
  const [choices, setChoices] = useState<{ guess: Guess; columns: readonly Column[] }>();
  const columns = choices?.guess === guess ? choices.columns : guess.columns;
  const changeColumn = (changed: number, change: Partial<Column>) => {
    const givesWay = ({ role }: Column) => role === change.role && SINGLE_ROLES.includes(role);
    const update = (column: Column, index: number): Column => {
      if (index === changed) return { ...column, ...change };
      return givesWay(column) ? { ...column, role: 'ignore' } : column;
    };
    setChoices({ guess, columns: columns.map(update) });
  };

  const read = useCallback<WorkerJob<TableReading>>(
    (api) => api.readTasks(table.name, sheet, { header: guess.header, columns }),
    [table.name, sheet, guess.header, columns],
  );
  const { value: reading, error, done } = useWorkerResult(read);
  const isClean = reading?.faults.length === 0;

  // Enter may come before the worker has read the last keystroke; the import then waits for it.
  const [submitted, setSubmitted] = useState<typeof read>();
  const submit = (event: FormEvent) => {
    event.preventDefault();
    setSubmitted(() => read);
  };
  const accepted = submitted === read && done && isClean ? reading.draft : undefined;
  useEffect(() => {
    if (!accepted) return;
    closeImport();
    openDraft(accepted);
  }, [accepted]);

  return (
    <Dialog title={`Import ${shorten(table.name, 40)}`} onClose={closeImport} className="w-6xl">
      <form onSubmit={submit} className="flex flex-col gap-3">
        <p className="text-soft">{questionOf(guess, table.sheets.length)}</p>
        <div className="flex flex-wrap gap-2">
          {table.sheets.length > 1 && (
            <Select
              label="Sheet"
              value={sheetIndex}
              onChange={(value) => {
                setSheetIndex(Number(value));
                setChosenHeader(undefined);
              }}
            >
              {table.sheets.map(({ sheet: { name } }, index) => (
                <option key={name} value={index}>
                  Sheet: {name}
                </option>
              ))}
            </Select>
          )}
          <Select
            label="Headings"
            value={chosenHeader ?? guess.header}
            onChange={(value) => setChosenHeader(Number(value))}
          >
            <option value={-1}>No headings</option>
            {sheet.rows.slice(0, ROWS_ABOVE_HEADER).map(({ place }, index) => (
              <option key={place} value={index}>
                Headings in {place}
              </option>
            ))}
          </Select>
        </div>
        <PreviewTable
          rows={sheet.rows.slice(guess.header + 1)}
          columns={columns}
          faults={reading?.faults ?? []}
          onChange={changeColumn}
        />
        <ImportStatus reading={reading} error={error} />
        <div className="flex flex-wrap justify-end gap-2">
          {reading?.draft && !isClean && (
            <Button
              className="mr-auto"
              aria-disabled={!done}
              onClick={() => {
                if (!done || !reading.draft) return;
                closeImport();
                openInEditor(reading.draft);
              }}
            >
              Open in the editor
            </Button>
          )}
          <Button onClick={closeImport}>Cancel</Button>
          <Button type="submit" look="primary" aria-disabled={!isClean}>
            Import
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

function questionOf({ header, doubt, columns }: Guess, sheetCount: number): string {
  if (header < 0) return 'No row names the columns. Check what each one holds.';
  if (doubt) return doubt;
  if (columns.some(({ role }) => !role)) {
    return 'A column of numbers may be a resource or something else, such as a cost. Give it a capacity, or ignore it.';
  }
  return sheetCount > 1 ? 'Several sheets hold a task table. Choose one.' : 'Check what each column holds.';
}
