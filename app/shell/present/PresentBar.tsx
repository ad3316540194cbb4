import { stopPresenting } from '@app/project/present';
import { useProjectStore } from '@app/project/store';
import { IconButton } from '@app/ui/Button';
import { useKeys } from '@app/ui/keys';
import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { ViewLinks } from '../ViewLinks';
import { PresentSettings } from './PresentSettings';
import { SceneCaption, SceneControls } from './SceneControls';
import { useSlideLayout } from './use-slide-layout';

/** Stands in for the header while presenting. */
export function PresentBar() {
  const name = useProjectStore(({ draft }) => draft.name);
  const [blank, setBlank] = useState(false);
  useSlideLayout();

  // A presentation remote's third button sends B or a full stop, to blank the screen.
  const toggleBlank = () => setBlank(!blank);
  useKeys({ Escape: stopPresenting, b: toggleBlank, '.': toggleBlank });
  useEffect(() => {
    const leave = () => document.fullscreenElement || stopPresenting();
    document.addEventListener('fullscreenchange', leave);
    return () => document.removeEventListener('fullscreenchange', leave);
  }, []);

  return (
    <header className="flex shrink-0 flex-wrap items-center gap-x-1 border-b border-line bg-panel px-2 text-xs presenting:min-h-7 presenting:flex-nowrap">
      <h1 className="sr-only">{name}</h1>
      <ViewLinks className="flex h-7 max-sm:order-last max-sm:h-9 max-sm:w-full sm:*:px-2" />
      <SceneCaption />
      <SceneControls />
      <PresentSettings />
      <IconButton icon={X} label="Stop presenting" look="quiet" onClick={stopPresenting} />
      {blank && (
        <button
          type="button"
          aria-label="Show the presentation again"
          className="fixed inset-0 z-50 size-full bg-black"
          onClick={toggleBlank}
        />
      )}
    </header>
  );
}
