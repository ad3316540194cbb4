import { downloadBackup } from '@app/project/backup/download';
import { openFile } from '@app/project/open-file';
import { askForPersistence, checkPersistence, usePersistence } from '@app/project/saving/persistence';
import { MenuGroup, MenuItem } from '@app/ui/Menu';
import { notify } from '@app/ui/notices';
import { messageOf } from '@core/input-error';
import { ArchiveRestore, Download } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';

const RISK = 'It may clear your projects when space is short, and Safari does after seven days without a visit.';
const STATUS_TEXTS = {
  granted: 'This browser has granted persistent storage. Clearing its site data still deletes your projects.',
  'not granted': `This browser has not granted persistent storage. ${RISK}`,
  unavailable: `This browser offers no persistent storage here. ${RISK}`,
};

const download = () =>
  downloadBackup().catch((error) => notify({ tone: 'error', title: 'No backup was made', text: messageOf(error) }));

export function BackupGroup({ onClose }: { onClose: () => void }) {
  const { status } = usePersistence();
  const [asked, setAsked] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  useEffect(() => {
    checkPersistence();
  }, []);
  return (
    <MenuGroup title="Backup">
      <MenuItem
        icon={Download}
        label="Download all my projects"
        note="With your scenes and your progress in Learn"
        onClick={download}
      />
      <MenuItem icon={ArchiveRestore} label="Restore from a backup…" onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        hidden
        aria-label="Backup file"
        onChange={({ target }) => {
          if (target.files?.[0]) openFile(target.files[0]);
          onClose();
        }}
      />
      <p aria-live="polite" className="px-2.5 py-1 text-xs text-soft">
        {status && STATUS_TEXTS[status]}{' '}
        {status === 'not granted' &&
          (asked ? (
            'The browser declined. A bookmark, or installing the app, may change that.'
          ) : (
            <button
              type="button"
              className="text-accent underline"
              onClick={() => askForPersistence().then(() => setAsked(true))}
            >
              Ask the browser to keep them
            </button>
          ))}
      </p>
    </MenuGroup>
  );
}
