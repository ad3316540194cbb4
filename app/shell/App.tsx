import { watchPointing } from '@app/state/pointing';
import { useEffect } from 'react';
import { CurrentView } from './CurrentView';
import { DropZone } from './DropZone';
import { Header } from './Header';
import { ImportPreview } from './import/ImportPreview';
import { Notices } from './Notices';

export function App() {
  useEffect(watchPointing, []);
  return (
    <div className="flex min-h-dvh flex-col desk:h-dvh">
      <Header />
      <main className="flex min-h-0 flex-1 flex-col">
        <CurrentView />
      </main>
      <DropZone />
      <ImportPreview />
      <Notices />
    </div>
  );
}
