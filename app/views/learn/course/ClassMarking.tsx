import { RuleSelect } from '@app/explain/pass/RuleSelect';
import { SchemeToggle } from '@app/explain/pass/SchemeControls';
import { TieSelect } from '@app/explain/pass/TieSelect';
import { withScheme } from '@app/explain/pass/with-scheme';
import { Button } from '@app/ui/Button';
import { DropZone } from '@app/ui/DropZone';
import { download } from '@app/ui/download';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { decodeText } from '@core/formats/decode';
import { InputError, messageOf } from '@core/input-error';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { passName } from '@core/rules/pass-name';
import { quote } from '@core/text';
import { Download, Upload } from 'lucide-react';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import * as v from 'valibot';
import { FormRow } from '../FormRow';
import { useKeptState } from '../kept-state';
import { answersTemplate, type ClassMarks, marksCsv } from './class-marks';
import { MarksReport } from './MarksReport';
import { passOf } from './settings';

const MAX_BYTES = 2 * 2 ** 20;
const answersSchema = v.object({ name: v.string(), text: v.string() });

const saveCsv = (name: string, text: string) => download(name, new Blob([text], { type: 'text/csv' }));

interface ClassMarkingProps {
  readonly project?: Project;
  readonly method: string;
  readonly onMethod: (method: string) => void;
  readonly tasks: ReactNode;
}

export function ClassMarking({ project, method, onMethod, tasks }: ClassMarkingProps) {
  const pass = useMemo(() => passOf(method), [method]);
  const setPass = (next: Pass) => onMethod(passName(next));
  const [answers, setAnswers] = useKeptState('class-answers', answersSchema, { name: '', text: '' });
  const { name, text } = answers;
  const [fileError, setFileError] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const open = async (file: File | undefined) => {
    if (!file) return;
    try {
      if (file.size > MAX_BYTES) throw new InputError('It is larger than 2 MB, the limit for answers.');
      if (/\.(xlsx?|ods)$/i.test(file.name)) throw new InputError('Save this workbook as CSV first.');
      setAnswers({ name: file.name, text: decodeText(new Uint8Array(await file.arrayBuffer())) });
      setFileError(undefined);
    } catch (error) {
      setFileError(`${file.name}: ${messageOf(error)}`);
    }
  };
  const job = useMemo<WorkerJob<ClassMarks> | undefined>(
    () => (project && name ? (api) => api.markClass(project, pass, text) : undefined),
    [project, pass, name, text],
  );
  const { value, error, done } = useWorkerResult(job);
  const marks = job && done && !error ? value : undefined;
  const fault = project
    ? (fileError ?? (error && `${name}: ${error}`))
    : 'Your project has faults. Mend them in Edit first.';

  return (
    <>
      <section aria-label="Marking settings" className="card flex flex-col gap-3 overflow-y-auto p-4">
        <div className="flex">{tasks}</div>
        <FormRow label="Scheme">
          <SchemeToggle value={pass.scheme} onChange={(scheme) => setPass(withScheme(pass, scheme))} />
        </FormRow>
        <FormRow label="Rule">
          <RuleSelect
            label="Priority rule"
            className="flex-1"
            scheme={pass.scheme}
            value={pass.rule}
            onChange={(rule) => setPass({ ...pass, rule })}
          />
        </FormRow>
        <TieSelect
          className="flex-1"
          scheme={pass.scheme}
          value={pass.tieRule}
          onChange={(tieRule) => setPass({ ...pass, tieRule })}
        />
        <p className="text-soft presenting:hidden">
          Open a CSV file of your class’s start times for the current project{project && `, ${quote(project.name)}`}. It
          has a row for each student and a column for each activity, or the columns student, activity and start. The
          file stays in this browser tab.
        </p>
        <div className="mt-auto grid grid-cols-2 gap-2 presenting:grid-cols-4">
          <Button look={marks ? undefined : 'primary'} onClick={() => picker.current?.click()}>
            <Upload aria-hidden />
            Open answers
          </Button>
          <Button disabled={!project} onClick={() => project && saveCsv('answers.csv', answersTemplate(project))}>
            <Download aria-hidden />
            Empty table
          </Button>
          <Button
            look={marks ? 'primary' : undefined}
            disabled={!marks}
            onClick={() => marks && saveCsv('marks.csv', marksCsv(marks))}
          >
            <Download aria-hidden />
            Download marks
          </Button>
          <Button disabled={!name} onClick={() => setAnswers({ name: '', text: '' })}>
            Forget answers
          </Button>
        </div>
        <input
          ref={picker}
          type="file"
          hidden
          aria-label="Answers file"
          onChange={({ target }) => {
            open(target.files?.[0]);
            target.value = '';
          }}
        />
        <DropZone capture onDrop={({ files }) => open(files[0])}>
          Drop the class’s answers
        </DropZone>
      </section>
      <div className="flex min-h-0 min-w-0 flex-col gap-3">
        {fault && (
          <p role="alert" className="card p-4 text-bad">
            {fault}
          </p>
        )}
        {marks && <MarksReport {...{ name, marks }} />}
        {!marks && !fault && (
          <p aria-busy={Boolean(job)} className="m-auto text-soft">
            {job ? 'Marking…' : 'The scores and the commonest mistakes appear here.'}
          </p>
        )}
      </div>
    </>
  );
}
