import { closeImport, refuseFile, useImport } from '@app/project/open-file';
import { useEffect, useState } from 'react';

type Loaded = typeof import('./ImportDialog');

/** Loads the dialog when a table first needs it. */
export function ImportPreview() {
  const table = useImport((state) => state.table);
  const [loaded, setLoaded] = useState<Loaded>();
  useEffect(() => {
    if (!table) return;
    import('./ImportDialog').then(setLoaded, () => {
      closeImport();
      refuseFile('The import preview could not be loaded. Check the connection and reload the page.');
    });
  }, [table]);
  return table && loaded ? <loaded.ImportDialog table={table} /> : null;
}
