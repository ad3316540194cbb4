import { hideNotes, reopenImport, showNotes, useImport } from '@app/project/open-file';
import { editDraft, useProjectStore } from '@app/project/store';
import { Button, IconButton } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { plural } from '@core/text';
import { X } from 'lucide-react';
import { NoteList } from './NoteList';

const NOTES_IN_BAR = 3;

/** What was assumed or left out in reading the project: as a bar when its file has just opened, later as a dialog. */
export function ProjectNotes() {
  const notes = useProjectStore(({ draft }) => draft.notes) ?? [];
  const { notesIn, origin } = useImport();
  const change = origin && <Button onClick={reopenImport}>Change the reading…</Button>;
  if (notesIn === 'dialog') {
    const remove = () => {
      editDraft(({ notes: _, ...draft }) => draft);
      hideNotes();
    };
    return (
      <Dialog title="Import notes" className="w-2xl" onClose={hideNotes}>
        <p className="mb-2 text-soft">What was assumed or left out when this project was read from its file.</p>
        <NoteList notes={notes} className="max-h-[55dvh] space-y-1.5" />
        <div className="mt-4 flex flex-wrap justify-end gap-2">
          <Button className="mr-auto" onClick={remove}>
            Remove the notes
          </Button>
          {change}
        </div>
      </Dialog>
    );
  }
  if (notes.length === 0) return null;
  return (
    <section
      aria-label="Import notes"
      className="flex shrink-0 flex-wrap items-start gap-x-4 gap-y-1.5 border-b border-line bg-tint px-3 py-2 text-[13px] desk:px-4"
    >
      <p role="status" className="py-1.5 font-semibold text-accent max-md:flex-1">
        Read with {plural(notes.length, 'note')}
      </p>
      <ul className="min-w-0 flex-1 self-center wrap-anywhere max-md:order-1 max-md:basis-full max-md:space-y-1">
        {[...new Set(notes.slice(0, NOTES_IN_BAR))].map((note) => (
          <li key={note} title={note} className="line-clamp-2 md:not-only:line-clamp-1">
            {note}
          </li>
        ))}
      </ul>
      <div className="flex gap-2 max-md:order-2">
        <Button onClick={showNotes}>{notes.length > NOTES_IN_BAR ? 'All notes' : 'Read in full'}</Button>
        {change}
      </div>
      <IconButton icon={X} label="Hide the notes" look="quiet" className="mt-1" onClick={hideNotes} />
    </section>
  );
}
