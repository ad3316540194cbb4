import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { formatNumber, plural } from '@core/text';
import { ListPlus, Pause, Play, Plus, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { FileButton } from './FileInputs';
import { ImportButton } from './import/ImportButton';
import { Messages } from './Messages';
import { modulesOf, withConsent } from './own/consent';
import { pauseStudy, resumeStudy, useStudy } from './runner';
import { useSetup } from './setup';
import type { StudyRecord } from './storage';

function timeLeft(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function RunBar({ record }: { record: StudyRecord }) {
  const { running, done, total, secondsLeft, saving, unsaved } = useStudy();
  const finished = done === total && !running;
  const status = running ? 'Running' : saving > 0 ? 'Saving' : finished ? 'Finished' : 'Paused';
  return (
    <div className="toolbar">
      {!finished && (
        <Button
          look="primary"
          className="w-26"
          onClick={running ? pauseStudy : () => withConsent(modulesOf(record.plan), resumeStudy)}
        >
          {running ? <Pause aria-hidden /> : <Play aria-hidden />} {running ? 'Pause' : 'Resume'}
        </Button>
      )}
      <h2 className="font-semibold">{record.title}</h2>
      <progress
        aria-label="Trials done"
        className="budget-bar flex-1 basis-24 presenting:basis-10"
        value={done}
        max={total}
      />
      <p className="text-[13px] text-soft tabular-nums desk:min-w-72 presenting:min-w-0">
        <span role="status" aria-label="State of the study" className="font-semibold text-ink">
          {status}
        </span>{' '}
        · {!finished && `${formatNumber(done)} of `}
        {plural(total, 'trial')}
        {running && secondsLeft !== undefined && ` · about ${timeLeft(secondsLeft)} left`}
        {unsaved && <span className="font-semibold text-warn"> · Not saved</span>}
      </p>
      <LeftOut record={record} />
      <div className="contents presenting:hidden">
        <FileButton label="Lists of bounds">
          <ListPlus aria-hidden /> Add bounds
        </FileButton>
        <ImportButton record={record} />
      </div>
      <Button onClick={() => useSetup.setState({ editing: true })}>
        <Plus aria-hidden /> New study
      </Button>
    </div>
  );
}

function LeftOut({ record: { skipped, notes, members } }: { record: StudyRecord }) {
  const failures = useStudy((study) => study.failures);
  const [open, setOpen] = useState(false);
  const counts = [
    skipped.length > 0 && `${plural(skipped.length, 'file')} skipped`,
    notes && `${plural(notes.length, 'note')} on the files`,
    failures.length > 0 && `${plural(failures.length, 'trial')} failed`,
  ].filter(Boolean);
  if (counts.length === 0) return null;
  const reasons = () =>
    new Set(
      failures.map(({ instance, method, message }) => {
        // The failure of a user's method starts with the name of its module.
        const cause = message.startsWith(method) ? message : `${method}: ${message}`;
        return `${members[instance].instance.name}, ${cause}`;
      }),
    );
  return (
    <>
      <Button className="text-warn" onClick={() => setOpen(true)}>
        <TriangleAlert aria-hidden /> {counts.join(', ')}
      </Button>
      {open && (
        <Dialog
          title={notes ? 'Assumed or left out' : 'Left out of the results'}
          className="w-2xl"
          onClose={() => setOpen(false)}
        >
          <div className="space-y-3">
            {skipped.length > 0 && <Messages label="Skipped files" messages={skipped} />}
            {notes && <Messages label="Notes on the files" messages={notes} />}
            {failures.length > 0 && <Messages label="Failed trials" messages={[...reasons()]} />}
          </div>
        </Dialog>
      )}
    </>
  );
}
