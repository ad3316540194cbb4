import { useAutosave } from '@app/project/saving/autosave';
import {
  type DamagedRecord,
  type DeletedRecord,
  deleteRecord,
  duplicateProject,
  openProject,
  refreshLibrary,
  renameProject,
  undoDelete,
  useLibrary,
} from '@app/project/saving/library';
import type { SavedProject } from '@app/project/saving/record';
import { Button, IconButton } from '@app/ui/Button';
import { download } from '@app/ui/download';
import { MenuGroup, MenuItem } from '@app/ui/Menu';
import { notify } from '@app/ui/notices';
import { messageOf } from '@core/input-error';
import { plural } from '@core/text';
import clsx from 'clsx';
import { Copy, Download, Pencil, Trash2 } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { BackupGroup } from './BackupGroup';
import { usualPortNote } from './usual-port';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const ROW = 'flex items-center gap-1 rounded-lg pr-1.5';

const attempt = (action: Promise<unknown>) =>
  action.catch((error) =>
    notify({ tone: 'error', title: 'The saved project was not reached', text: messageOf(error) }),
  );

export function ProjectList({ onClose }: { onClose: () => void }) {
  const { projects, damaged, deleted, blocked } = useLibrary();
  const [deletedEarlier] = useState(deleted);
  useEffect(() => {
    refreshLibrary();
  }, []);
  const [portNote] = useState(usualPortNote);
  const empty = projects?.length === 0 && damaged.length === 0;
  return (
    <>
      <MenuGroup title="Your projects, kept in this browser">
        {blocked && (
          <p className="px-2.5 pb-2 text-bad">This browser blocks its storage. Export a project to keep it.</p>
        )}
        {empty && !blocked && (
          <p className="px-2.5 pb-2 text-soft">None yet. What you edit or open from a file is saved here.</p>
        )}
        {portNote && <p className="px-2.5 pb-2 text-xs text-warn">{portNote}</p>}
        <ul>
          {projects?.map((project) => (
            <ProjectRow key={project.id} project={project} onClose={onClose} />
          ))}
          {damaged.map((record) => (
            <DamagedRow key={record.id} record={record} />
          ))}
          {deleted.map((record) => (
            <DeletedRow key={record.key} record={record} focused={!deletedEarlier.includes(record)} />
          ))}
        </ul>
      </MenuGroup>
      <BackupGroup onClose={onClose} />
    </>
  );
}

function ProjectRow({ project, onClose }: { project: SavedProject; onClose: () => void }) {
  const { id, draft, savedAt } = project;
  const name = draft.name || 'Unnamed project';
  const current = useAutosave(({ target }) => target?.id === id);
  const [renaming, setRenaming] = useState(false);
  const renameButton = useRef<HTMLButtonElement>(null);
  return (
    <li className={clsx(ROW, current && 'bg-tint')}>
      {renaming ? (
        <input
          aria-label="New name"
          defaultValue={draft.name}
          // biome-ignore lint/a11y/noAutofocus: the user has just asked for this field
          autoFocus
          className="field m-2 flex-1"
          onFocus={({ target }) => target.select()}
          onBlur={({ target }) => {
            const typed = target.value.trim();
            if (typed && typed !== draft.name) attempt(renameProject(project, typed));
            setRenaming(false);
          }}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' && event.key !== 'Escape') return;
            event.preventDefault();
            if (event.key === 'Escape') event.currentTarget.value = draft.name;
            renameButton.current?.focus();
          }}
        />
      ) : (
        <MenuItem
          label={name}
          note={`${plural(draft.activities.length, 'activity', 'activities')} · ${DATE.format(savedAt)}`}
          aria-current={current}
          onClick={() => attempt(openProject(project).then(onClose))}
        />
      )}
      <IconButton
        ref={renameButton}
        icon={Pencil}
        label={`Rename ${name}`}
        look="quiet"
        onClick={() => setRenaming(true)}
      />
      <IconButton
        icon={Copy}
        label={`Duplicate ${name}`}
        look="quiet"
        onClick={() => attempt(duplicateProject(project))}
      />
      <IconButton icon={Trash2} label={`Delete ${name}`} look="quiet" onClick={() => attempt(deleteRecord(id, name))} />
    </li>
  );
}

function DamagedRow({ record: { id, raw, cause } }: { record: DamagedRecord }) {
  const save = () => {
    const text = typeof raw === 'string' ? raw : JSON.stringify(raw, undefined, 2);
    download(`unreadable-${id}.txt`, new Blob([text], { type: 'text/plain' }));
  };
  return (
    <li className={ROW}>
      <div className="min-w-0 flex-1 px-2.5 py-1.5">
        <p className="font-medium text-bad">Unreadable record</p>
        <p className="text-xs text-faint wrap-anywhere">{cause}</p>
      </div>
      <IconButton icon={Download} label="Download the unreadable record" look="quiet" onClick={save} />
      <IconButton
        icon={Trash2}
        label="Delete the unreadable record"
        look="quiet"
        onClick={() => attempt(deleteRecord(id, 'the unreadable record'))}
      />
    </li>
  );
}

function DeletedRow({ record, focused }: { record: DeletedRecord; focused: boolean }) {
  return (
    <li className={clsx(ROW, 'mt-1 bg-well py-1.5 pl-2.5')}>
      <span className="min-w-0 flex-1 truncate text-soft">Deleted {record.name}</span>
      <Button
        look="quiet"
        aria-label={`Undo deleting ${record.name}`}
        autoFocus={focused}
        className="text-accent"
        onClick={() => attempt(undoDelete(record))}
      >
        Undo
      </Button>
    </li>
  );
}
