import { Button } from '@app/ui/Button';
import { FileInput } from 'lucide-react';
import type { StudyRecord } from '../storage';
import { ImportDialog } from './ImportDialog';
import { openImport, useImport } from './import-store';

export function ImportButton({ record }: { record: StudyRecord }) {
  const isOpen = useImport((state) => state.isOpen);
  return (
    <>
      <Button aria-label="Import results" onClick={() => openImport()}>
        <FileInput aria-hidden className="max-sm:hidden" />{' '}
        <span>
          Import<span className="max-sm:hidden"> results</span>
        </span>
      </Button>
      {isOpen && <ImportDialog record={record} />}
    </>
  );
}
