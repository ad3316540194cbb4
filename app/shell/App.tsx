import { watchPointing } from '@app/charts/pointing';
import { isEmbedded } from '@app/project/embed';
import { openFile } from '@app/project/open-file';
import { usePresent } from '@app/project/present';
import { useProjectStore } from '@app/project/store';
import { DropZone } from '@app/ui/DropZone';
import { useEffect } from 'react';
import { CurrentView } from './CurrentView';
import { EmbedBar } from './EmbedBar';
import { Header } from './Header';
import { ImportPreview } from './import/ImportPreview';
import { Notices } from './Notices';

export function App() {
  useEffect(watchPointing, []);
  const presenting = usePresent((state) => state.presenting);
  const hasProject = useProjectStore(({ project }) => project !== undefined);
  return (
    <div className="flex min-h-dvh flex-col desk:h-dvh">
      {isEmbedded ? <EmbedBar /> : !(presenting && hasProject) && <Header />}
      <main className="flex min-h-0 flex-1 flex-col">
        <CurrentView />
      </main>
      {!isEmbedded && (
        <DropZone onDrop={({ files }) => files[0] && openFile(files[0])}>Drop a project file to open it</DropZone>
      )}
      <ImportPreview />
      <Notices />
    </div>
  );
}
