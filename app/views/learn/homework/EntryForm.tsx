import { Chip } from '@app/charts/prose/Chip';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { Segmented } from '@app/ui/Segmented';
import { Select } from '@app/ui/Select';
import { messageOf } from '@core/input-error';
import type { Project } from '@core/project/model';
import { type ClipboardEvent, useState } from 'react';
import { type Entry, FORMS, pasteStarts, readEntry } from './entry';

const COUNTINGS = [
  { label: 'starts from 0', fromOne: false, finishTimes: false },
  { label: 'starts from 1', fromOne: true, finishTimes: false },
  { label: 'finishes', fromOne: false, finishTimes: true },
  { label: 'finishes from 1', fromOne: true, finishTimes: true },
];

interface EntryFormProps {
  readonly project: Project;
  readonly entry: Entry;
  readonly onChange: (entry: Entry) => void;
}

export function EntryForm({ project, entry, onChange }: EntryFormProps) {
  const [fault, setFault] = useState<string>();
  const attempt = (action: () => void) => {
    try {
      setFault(undefined);
      action();
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  const change = (changed: Partial<Entry>) => attempt(() => onChange({ ...entry, checked: false, ...changed }));
  const paste = (event: ClipboardEvent, field: number) =>
    attempt(() => {
      const starts = pasteStarts(project, entry.starts, field, event.clipboardData.getData('text'));
      if (!starts) return;
      event.preventDefault();
      change({ starts });
    });
  return (
    <Panel
      title="Your homework"
      note={entry.form === 'starts' ? 'type, or paste all at once' : 'in the order of choosing'}
      className="shrink-0"
    >
      <form
        className="flex flex-col gap-2 px-3.5 pb-3"
        onSubmit={(event) => {
          event.preventDefault();
          attempt(() => {
            readEntry(project, entry);
            onChange({ ...entry, checked: true });
          });
        }}
      >
        {entry.form === 'starts' ? (
          <div className="-m-1 grid max-h-44 grid-cols-[repeat(auto-fill,minmax(5.5rem,1fr))] desk:max-h-34 gap-x-3 gap-y-1.5 overflow-y-auto p-1">
            {project.activities.map(({ id, name }, j) => (
              <div key={id} className="flex items-center justify-end gap-1.5 *:first:truncate">
                <Chip project={project} activity={j} />
                <input
                  inputMode={project.ticks ? 'decimal' : 'numeric'}
                  autoComplete="off"
                  aria-label={`${entry.finishTimes ? 'Finish' : 'Start'} of ${id}`}
                  title={name || undefined}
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
            placeholder="Ids or names, parted by commas"
            className="field w-full"
            value={entry.list}
            onChange={({ target }) => change({ list: target.value })}
          />
        )}
        <div className="flex flex-wrap items-center gap-2">
          <Segmented
            label="Form of the homework"
            value={entry.form}
            options={FORMS}
            onChange={(form) => change({ form })}
          />
          {entry.form === 'starts' && (
            <Select
              label="What the times are"
              className="min-w-0 flex-1 max-sm:order-first max-sm:basis-full"
              value={String(
                COUNTINGS.findIndex(
                  (each) => each.fromOne === !!entry.fromOne && each.finishTimes === !!entry.finishTimes,
                ),
              )}
              onChange={(place) => {
                const { fromOne, finishTimes } = COUNTINGS[Number(place)];
                change({ fromOne, finishTimes, checked: entry.checked });
              }}
            >
              {COUNTINGS.map(({ label }, place) => (
                <option key={label} value={place}>
                  {label}
                </option>
              ))}
            </Select>
          )}
          <Button type="submit" look="primary" className="ml-auto">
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
