import { Button } from '@app/ui/Button';
import { FileInput } from 'lucide-react';
import type { StudyRecord } from '../storage';
import { ImportDialog } from './ImportDialog';
import { openImport, useImport } from './import-store';

export function ImportButton({ record }: { record: StudyRecord }) {
  const isOpen = useImport((state) => state.isOpen);
  return (
    <>
      <Button onClick={() => openImport()}>
        <FileInput aria-hidden /> Import results
      </Button>
      {isOpen && <ImportDialog record={record} />}
    </>
  );
}
