import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { useMemo, useRef } from 'react';
import { joinedStudy } from '../joined-study';
import { Messages } from '../Messages';
import { setImports, useStudy } from '../runner';
import type { StudyRecord } from '../storage';
import { ImportedMethods } from './ImportedMethods';
import { ImportPreview } from './ImportPreview';
import { closeImport, openImport, useImport } from './import-store';

export function ImportDialog({ record }: { record: StudyRecord }) {
  const file = useImport((state) => state.file);
  return (
    <Dialog
      title={file ? `Import ${file.path}` : 'Results of other programs'}
      className="w-2xl [&_h2]:wrap-anywhere"
      onClose={closeImport}
    >
      {file ? <ImportPreview key={file.path} file={file} record={record} /> : <Imports record={record} />}
    </Dialog>
  );
}

function Imports({ record }: { record: StudyRecord }) {
  const { members, imports = [] } = record;
  const input = useRef<HTMLInputElement>(null);
  const { impossible } = useMemo(() => joinedStudy(record, useStudy.getState().trials), [record]);
  return (
    <div className="space-y-3">
      <p className="text-soft">
        Choose a CSV file with a row for each run on this study’s instances. Only the instance and the makespan are
        needed. Starts, one for each activity in the order of its file, are checked against the instance.
      </p>
      <pre className="rounded-lg bg-well px-3 py-2 text-[13px] whitespace-pre-wrap wrap-anywhere">
        {`instance,method,seed,makespan,starts\n${members[0].instance.name},my solver,1,43,0 4 0 12 …`}
      </pre>
      {imports.length > 0 && (
        <ImportedMethods
          label="Imported methods"
          methods={imports}
          instances={members.length}
          onRemove={(method) => setImports(imports.filter((other) => other !== method))}
        />
      )}
      {impossible.length > 0 && <Messages label="Impossible makespans" messages={impossible} />}
      <div className="flex justify-end">
        <Button look="primary" data-autofocus onClick={() => input.current?.click()}>
          Choose a file
        </Button>
      </div>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="File of results"
        onChange={({ target }) => {
          const content = target.files?.[0];
          if (content) openImport({ path: content.name, content });
        }}
      />
    </div>
  );
}
