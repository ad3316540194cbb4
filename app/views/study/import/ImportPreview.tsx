import { Button } from '@app/ui/Button';
import { inWorker } from '@app/worker/client';
import { messageOf } from '@core/input-error';
import type { Columns } from '@core/study/import/columns';
import { mergeImports } from '@core/study/import/join';
import type { ReadResults } from '@core/study/import/read-results';
import type { PickedFile } from '@core/study/load-instances';
import { plural } from '@core/text';
import { useEffect, useMemo, useState } from 'react';
import { joinedStudy } from '../joined-study';
import { Messages } from '../Messages';
import { setImports, useStudy } from '../runner';
import type { StudyRecord } from '../storage';
import { ColumnChoice } from './ColumnChoice';
import { ImportedMethods } from './ImportedMethods';
import { closeImport, openImport } from './import-store';

/** Reads the file again whenever the user chooses other columns. `isStale` holds until that is done. */
function useReading(file: PickedFile, { members, plan }: StudyRecord, chosen?: Columns) {
  const [answer, setAnswer] = useState<{ chosen?: Columns; read?: ReadResults; error?: string }>();
  useEffect(() => {
    const controller = new AbortController();
    inWorker(controller.signal, (api) => api.readResults(file, { members, plan }, chosen))
      .then(
        (read) => ({ read }),
        (error) => ({ error: messageOf(error) }),
      )
      .then((outcome) => controller.signal.aborted || setAnswer({ chosen, ...outcome }));
    return () => controller.abort();
  }, [file, members, plan, chosen]);
  return { ...answer, isStale: !answer || answer.chosen !== chosen };
}

export function ImportPreview({ file, record }: { file: PickedFile; record: StudyRecord }) {
  const [chosen, setColumns] = useState<Columns>();
  const { read, error, isStale } = useReading(file, record, chosen);
  const { members, plan, imports = [] } = record;
  const methods = read?.methods;
  const merged = useMemo(() => mergeImports(plan.methods, imports, methods ?? []), [plan, imports, methods]);
  const added = useMemo(() => merged.slice(merged.length - (methods?.length ?? 0)), [merged, methods]);
  const impossible = useMemo(() => joinedStudy(record, useStudy.getState().trials, added).impossible, [record, added]);
  const faults = [...(read?.faults ?? []), ...impossible];
  const notes = [...(read?.notes ?? [])];
  if (imports.some((method) => method.file === file.path)) notes.push(`This replaces what ${file.path} gave before.`);
  return (
    <div className="space-y-3">
      {!read && !error && <p className="text-soft">Reading the file…</p>}
      {error && (
        <p role="alert" className="rounded-lg bg-warn-tint px-3 py-2 wrap-anywhere">
          {error}
        </p>
      )}
      {read && <ColumnChoice titles={read.titles} columns={chosen ?? read.columns} onChange={setColumns} />}
      {added.length > 0 && <ImportedMethods label="Methods in the file" methods={added} instances={members.length} />}
      {notes.map((note) => (
        <p key={note} className="text-[13px] text-soft wrap-anywhere">
          {note}
        </p>
      ))}
      {faults.length > 0 && (
        <div>
          {added.length > 0 && (
            <p className="mb-1 text-[13px] font-medium text-warn">{plural(faults.length, 'result')} cannot be used:</p>
          )}
          <Messages label="Faults" messages={faults} />
        </div>
      )}
      <div className="flex justify-end gap-2">
        <Button onClick={() => openImport()}>Back</Button>
        <Button
          look="primary"
          disabled={isStale || added.length === 0}
          onClick={() => {
            setImports(merged);
            closeImport();
          }}
        >
          {added.length > 0 && faults.length > 0 ? 'Import the rest' : 'Import'}
        </Button>
      </div>
    </div>
  );
}
