import { closeImport, type Import, openImported, useImport } from '@app/project/open-file';
import { useProjectStore } from '@app/project/store';
import { showView } from '@app/project/view';
import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Preview } from '@core/formats/preview/preview';
import type { Column, Role } from '@core/formats/table/mapping';
import { shorten } from '@core/text';
import { type FormEvent, useCallback, useEffect, useRef, useState } from 'react';
import { Capacities } from './Capacities';
import { ImportStatus } from './ImportStatus';
import { LayoutSelects } from './LayoutSelects';
import { NoteList } from './NoteList';
import { PreviewNetwork } from './PreviewNetwork';
import { PreviewTable } from './PreviewTable';
import { Questions } from './Questions';

const REPEATABLE_ROLES: readonly Role[] = [
  'predecessors',
  'successors',
  'linkType',
  'lag',
  'resource',
  'resourceNames',
  'units',
  'ignore',
];

export function ImportDialog({ source }: { readonly source: Import }) {
  const { file, key } = source;
  const [choices, setChoices] = useState(source.choices);
  const read = useCallback<WorkerJob<Preview>>((api) => api.previewFile(file, key, choices), [file, key, choices]);
  const { value: preview, error, done } = useWorkerResult(read, { queue: true });
  const project = preview?.faults.length === 0 ? preview.checked?.project : undefined;

  const columns = choices.columns ?? preview?.columns ?? [];
  const changeColumn = (changed: number, change: Partial<Column>) => {
    // The columns on screen may still be those of another sheet or header.
    if (!choices.columns && !done) return;
    const givesWay = ({ role }: Column) => role && role === change.role && !REPEATABLE_ROLES.includes(role);
    const update = (column: Column, index: number): Column => {
      if (index === changed) return { ...column, ...change };
      return givesWay(column) ? { ...column, role: 'ignore' } : column;
    };
    setChoices({ ...choices, columns: columns.map(update) });
  };
  const changeCapacity = (name: string, capacity: string) =>
    setChoices({ ...choices, capacities: { ...choices.capacities, [name]: capacity } });

  const open = useCallback(() => {
    if (preview?.draft && preview.checked) openImported(preview.draft, preview.checked, { file, key, choices });
  }, [preview, file, key, choices]);

  // Enter may come before the worker has read the last keystroke; the import then waits for it.
  const [submitted, setSubmitted] = useState<typeof read>();
  const submit = (event: FormEvent) => {
    event.preventDefault();
    setSubmitted(() => read);
  };
  const isAccepted = submitted === read && done && project !== undefined;
  useEffect(() => (isAccepted ? open() : undefined), [isAccepted, open]);

  const form = useRef<HTMLFormElement>(null);
  const hasPreview = preview !== undefined;
  useEffect(() => {
    if (hasPreview) form.current?.querySelector<HTMLElement>('input[aria-invalid=true]')?.focus();
  }, [hasPreview]);

  const { origin } = useImport();
  const isEdited = useProjectStore(({ draft }) => origin?.key === key && draft !== origin.draft);
  const notes = preview?.draft?.notes ?? [];

  return (
    <Dialog title={`Import ${shorten(file.name, 40)}`} onClose={closeImport} className="w-400">
      <form
        ref={form}
        onSubmit={submit}
        aria-busy={!done}
        className="flex flex-col gap-2.5 desk:h-[min(46rem,100dvh-7.5rem)]"
      >
        {preview && preview.questions.length > 0 && (
          <Questions questions={preview.questions} columns={columns} onChange={changeColumn} />
        )}
        {preview ? (
          <div className="flex min-h-0 flex-1 flex-col gap-2.5 desk:grid desk:grid-cols-[minmax(0,7fr)_minmax(0,5fr)] desk:grid-rows-[minmax(0,1fr)]">
            <div className="flex min-h-0 flex-col gap-2.5">
              {preview.layout && <LayoutSelects layout={preview.layout} choices={choices} onChange={setChoices} />}
              <PreviewTable preview={preview} columns={columns} onChange={changeColumn} />
              {preview.resources.length > 0 && (
                <Capacities resources={preview.resources} typed={choices.capacities ?? {}} onChange={changeCapacity} />
              )}
            </div>
            <div className="flex min-h-0 flex-col gap-2.5">
              {preview.network ? (
                <PreviewNetwork project={preview.network} className="h-64 desk:h-auto desk:min-h-48 desk:flex-1" />
              ) : (
                <p className="card grid flex-1 place-items-center p-6 text-center text-soft">
                  The network appears here once the durations and links can be read.
                </p>
              )}
              {notes.length > 0 && (
                <section className="card flex min-h-0 shrink-0 flex-col px-3.5 py-2 text-[13px] desk:max-h-[45%]">
                  <h3 className="mb-1 font-semibold text-soft">Assumed or left out</h3>
                  <NoteList notes={notes} className="space-y-1" />
                </section>
              )}
            </div>
          </div>
        ) : (
          <p className="grid flex-1 place-items-center text-faint">{!error && 'Reading the file…'}</p>
        )}
        {isEdited && (
          <p className="text-[13px] text-soft">
            Importing again starts from the file. Your edited project stays under Projects.
          </p>
        )}
        <div className="flex shrink-0 flex-wrap items-end justify-end gap-2">
          <ImportStatus preview={preview} error={error} />
          {preview?.draft && !project && (
            <Button
              aria-disabled={!done}
              onClick={() => {
                if (!done) return;
                open();
                showView('edit');
              }}
            >
              Open in the editor
            </Button>
          )}
          <Button onClick={closeImport}>Cancel</Button>
          <Button type="submit" look="primary" aria-disabled={!project}>
            Import
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
