import { useScenes } from '@app/project/scenes/store';
import { clickThroughScenes, showScene, useCurrentScene } from '@app/project/scenes/walk';
import { Button, IconButton } from '@app/ui/Button';
import { belongsToControl } from '@app/ui/keys';
import { Popover } from '@app/ui/Popover';
import { Clapperboard, SkipBack, SkipForward } from 'lucide-react';
import { useEffect, useState } from 'react';
import { SceneList } from './SceneList';

const DIRECTIONS: Readonly<Record<string, 1 | -1>> = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };

function onKeyDown(event: KeyboardEvent): void {
  const direction = DIRECTIONS[event.key];
  if (!direction || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
  if (!event.defaultPrevented && !belongsToControl(event) && clickThroughScenes(direction)) event.preventDefault();
}

function useSceneIndex(): number {
  const current = useCurrentScene(({ id }) => id);
  return useScenes(({ scenes }) => scenes.findIndex(({ id }) => id === current));
}

export function SceneControls() {
  const { scenes } = useScenes();
  const index = useSceneIndex();
  const [open, setOpen] = useState(false);
  // The document hears a key after the focused element, and before the playback controls, which listen on the window.
  useEffect(() => {
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);
  const skipButton = (direction: 1 | -1) => {
    const target = scenes[index + direction];
    return (
      <IconButton
        icon={direction > 0 ? SkipForward : SkipBack}
        label={direction < 0 ? 'Previous scene' : index < 0 ? 'Start the scenes' : 'Next scene'}
        look="quiet"
        aria-disabled={!target}
        onClick={() => target && showScene(target)}
      />
    );
  };
  return (
    <>
      {index >= 0 && skipButton(-1)}
      <Popover
        label="Scenes"
        className="w-140"
        open={open}
        onOpenChange={setOpen}
        trigger={
          <Button look="quiet" className="text-xs tabular-nums">
            <Clapperboard aria-hidden />
            {index < 0 ? 'Scenes' : `Scene ${index + 1} of ${scenes.length}`}
          </Button>
        }
      >
        <SceneList current={index} onClose={() => setOpen(false)} />
      </Popover>
      {scenes.length > 0 && skipButton(1)}
    </>
  );
}

export function SceneCaption() {
  const index = useSceneIndex();
  const caption = useScenes(({ scenes }) => scenes[index]?.caption);
  return (
    <p
      role="status"
      aria-label="Caption"
      className="min-w-0 flex-1 px-2 text-center text-sm leading-3.5 font-semibold text-balance wrap-anywhere data-long:text-xs data-long:leading-3.25"
      data-long={(caption?.length ?? 0) > 36 || undefined}
    >
      {caption}
    </p>
  );
}
