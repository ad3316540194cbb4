import { Chip } from '@app/charts/prose/Chip';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { Segmented } from '@app/ui/Segmented';
import { messageOf } from '@core/input-error';
import type { Homework } from '@core/practice/homework';
import type { Project } from '@core/project/model';
import { type ClipboardEvent, useState } from 'react';
import { type Entry, FORMS, pasteStarts, readEntry } from './entry';

interface EntryFormProps {
  readonly project: Project;
  readonly entry: Entry;
  readonly onChange: (entry: Entry) => void;
  readonly onCheck: (homework: Homework) => void;
}

export function EntryForm({ project, entry, onChange, onCheck }: EntryFormProps) {
  const [fault, setFault] = useState<string>();
  const attempt = (action: () => void) => {
    try {
      setFault(undefined);
      action();
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  const change = (changed: Partial<Entry>) => attempt(() => onChange({ ...entry, ...changed }));
  const paste = (event: ClipboardEvent, field: number) =>
    attempt(() => {
      const starts = pasteStarts(entry.starts, field, event.clipboardData.getData('text'));
      if (!starts) return;
      event.preventDefault();
      change({ starts });
    });
  return (
    <Panel
      title="Your homework"
      note={entry.form === 'starts' ? 'type them, or paste all at once' : 'in the order of choosing'}
      className="shrink-0"
    >
      <form
        className="flex flex-col gap-2 px-3.5 pb-3"
        onSubmit={(event) => {
          event.preventDefault();
          attempt(() => onCheck(readEntry(project, entry)));
        }}
      >
        {entry.form === 'starts' ? (
          <div className="-m-1 grid max-h-34 grid-cols-[repeat(auto-fill,minmax(5.5rem,1fr))] gap-x-3 gap-y-1.5 overflow-y-auto p-1">
            {project.activities.map(({ id }, j) => (
              <div key={id} className="flex items-center justify-end gap-1.5 *:first:truncate">
                <Chip project={project} activity={j} />
                <input
                  inputMode={project.ticks ? 'decimal' : 'numeric'}
                  autoComplete="off"
                  aria-label={`Start of ${id}`}
                  className="field w-14 shrink-0 px-1.5 text-right tabular-nums"
                  value={entry.starts[j]}
                  onChange={({ target }) => change({ starts: entry.starts.with(j, target.value) })}
                  onPaste={(event) => paste(event, j)}
                />
              </div>
            ))}
          </div>
        ) : (
          <input
            aria-label="Your activity list"
            autoComplete="off"
            placeholder="Each activity once, parted by commas or spaces"
            className="field w-full"
            value={entry.list}
            onChange={({ target }) => change({ list: target.value })}
          />
        )}
        <div className="flex justify-between gap-2">
          <Segmented
            label="Form of the homework"
            value={entry.form}
            options={FORMS}
            onChange={(form) => change({ form })}
          />
          <Button type="submit" look="primary">
            Check
          </Button>
        </div>
        {fault && (
          <p role="alert" className="text-bad">
            {fault}
          </p>
        )}
      </form>
    </Panel>
  );
}
