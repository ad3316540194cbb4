import { closeImport, refuseFile, useImport } from '@app/project/open-file';
import { useEffect, useState } from 'react';

type Loaded = typeof import('./ImportDialog');

/** Loads the dialog when a file first needs it. */
export function ImportPreview() {
  const previewed = useImport((state) => state.previewed);
  const [loaded, setLoaded] = useState<Loaded>();
  useEffect(() => {
    if (!previewed) return;
    import('./ImportDialog').then(setLoaded, () => {
      closeImport();
      refuseFile('The import preview could not be loaded. Check the connection and reload the page.');
    });
  }, [previewed]);
  return previewed && loaded ? <loaded.ImportDialog key={previewed.key} source={previewed} /> : null;
}
