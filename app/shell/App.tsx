import { watchPointing } from '@app/charts/pointing';
import { isEmbedded } from '@app/project/embed';
import { openFile, useImport } from '@app/project/open-file';
import { usePresent } from '@app/project/present';
import { DropZone } from '@app/ui/DropZone';
import { lazy, Suspense, useEffect } from 'react';
import { CurrentView } from './CurrentView';
import { Header } from './Header';
import { ImportPreview } from './import/ImportPreview';
import { Notices } from './Notices';

const EmbedBar = lazy(async () => ({ default: (await import('./present/EmbedBar')).EmbedBar }));
const ProjectNotes = lazy(async () => ({ default: (await import('./import/ProjectNotes')).ProjectNotes }));
const PresentBar = lazy(async () => ({ default: (await import('./present/PresentBar')).PresentBar }));

export function App() {
  useEffect(watchPointing, []);
  const presenting = usePresent((state) => state.presenting);
  const showsNotes = useImport(({ notesIn }) => notesIn !== undefined) && !presenting;
  return (
    <div className="magnified flex min-h-(--window-height) flex-col desk:h-(--window-height)">
      <Suspense>{isEmbedded ? <EmbedBar /> : presenting ? <PresentBar /> : <Header />}</Suspense>
      <Suspense>{showsNotes && <ProjectNotes />}</Suspense>
      <main className="flex min-h-0 flex-1 flex-col presenting:overflow-auto">
        <CurrentView />
      </main>
      {!isEmbedded && (
        <DropZone onDrop={({ files }) => files[0] && openFile(files[0])}>
          Drop a project, a task table or a plan to open it
        </DropZone>
      )}
      <ImportPreview />
      <Notices />
    </div>
  );
}
