import { MAX_CAPTION, MAX_NAME, type Scene } from '@app/project/scenes/format';
import { SCENES_ENDING } from '@app/project/scenes/recognise';
import {
  changeScenes,
  discardScenes,
  editScene,
  keepSharedScenes,
  moveScene,
  storedScenes,
  useScenes,
} from '@app/project/scenes/store';
import { addScene, replaceScene, showScene } from '@app/project/scenes/walk';
import { Button, IconButton } from '@app/ui/Button';
import { download } from '@app/ui/download';
import clsx from 'clsx';
import { ArrowDown, ArrowUp, Camera, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { ShareScenes } from './ShareScenes';

export function SceneList({ current, onClose }: { current: number; onClose: () => void }) {
  const { scenes, shared, damage } = useScenes();
  const [deleted, setDeleted] = useState<{ scene: Scene; index: number }>();
  if (damage) return <DamagedScenes damage={damage} shared={shared} />;
  const remove = (index: number) => {
    if (changeScenes((all) => all.toSpliced(index, 1))) setDeleted({ scene: scenes[index], index });
  };
  return (
    <div className="space-y-2.5 text-[13px]">
      {shared && (
        <div className="flex flex-wrap items-center gap-2 rounded-lg bg-tint px-2.5 py-1.5">
          <p className="flex-1 basis-48">These scenes were shared with you. They last until this tab closes.</p>
          <Button onClick={keepSharedScenes}>Add to my scenes</Button>
          <Button onClick={discardScenes}>Back to my scenes</Button>
        </div>
      )}
      {scenes.length === 0 && (
        <p className="text-soft">
          A scene keeps the view, project, settings and step on screen. Add several, then walk them with the clicker.
        </p>
      )}
      <ol className="space-y-1 empty:hidden">
        {scenes.map((scene, index) => (
          <SceneRow
            key={scene.id}
            {...{ scene, index }}
            isCurrent={index === current}
            isLast={index === scenes.length - 1}
            onShow={() => {
              showScene(scene);
              onClose();
            }}
            onDelete={() => remove(index)}
          />
        ))}
      </ol>
      <div className="flex flex-wrap items-center gap-2">
        <Button look="primary" onClick={addScene}>
          <Plus aria-hidden /> Add this screen
        </Button>
        {deleted && (
          <Button
            onClick={() =>
              changeScenes((all) => all.toSpliced(deleted.index, 0, deleted.scene)) && setDeleted(undefined)
            }
          >
            Undo delete
          </Button>
        )}
        {scenes.length > 0 && <ShareScenes scenes={scenes} />}
      </div>
    </div>
  );
}

interface SceneRowProps {
  readonly scene: Scene;
  readonly index: number;
  readonly isCurrent: boolean;
  readonly isLast: boolean;
  readonly onShow: () => void;
  readonly onDelete: () => void;
}

function SceneRow({
  scene: { id, name, caption, step, stepping },
  index,
  isCurrent,
  isLast,
  onShow,
  onDelete,
}: SceneRowProps) {
  const title = `scene ${index + 1}`;
  return (
    <li
      aria-current={isCurrent || undefined}
      className={clsx('flex flex-wrap items-center gap-1 rounded-lg p-1', isCurrent && 'bg-tint')}
    >
      <Button aria-label={`Show ${title}`} title={`Show ${title}`} className="h-7 w-8 px-0" onClick={onShow}>
        {index + 1}
      </Button>
      <input
        aria-label={`Name of ${title}`}
        className="field h-7 flex-1 basis-52 font-medium"
        maxLength={MAX_NAME}
        value={name}
        onChange={({ target }) => editScene(id, { name: target.value })}
      />
      {step !== undefined && (
        <label
          className="flex h-6 items-center gap-1.5 px-1.5 text-soft"
          title="The clicker steps through the run first"
        >
          <input
            type="checkbox"
            aria-label={`Step through ${title}`}
            className="size-4 accent-accent"
            checked={stepping}
            onChange={({ target }) => editScene(id, { stepping: target.checked })}
          />
          Step through
        </label>
      )}
      <IconButton
        icon={Camera}
        label={`Replace ${title} with this screen`}
        look="quiet"
        onClick={() => replaceScene(id)}
      />
      <IconButton
        icon={ArrowUp}
        label={`Move ${title} up`}
        look="quiet"
        aria-disabled={index === 0}
        onClick={() => index > 0 && moveScene(index, index - 1)}
      />
      <IconButton
        icon={ArrowDown}
        label={`Move ${title} down`}
        look="quiet"
        aria-disabled={isLast}
        onClick={() => isLast || moveScene(index, index + 1)}
      />
      <IconButton icon={Trash2} label={`Delete ${title}`} look="quiet" onClick={onDelete} />
      <input
        aria-label={`Caption of ${title}`}
        placeholder="Caption for the audience (optional)"
        className="field ml-9 h-7 flex-1 basis-4/5"
        maxLength={MAX_CAPTION}
        value={caption}
        onChange={({ target }) => editScene(id, { caption: target.value })}
      />
    </li>
  );
}

function DamagedScenes({ damage, shared }: { damage: string; shared: boolean }) {
  return (
    <div role="alert" className="space-y-2.5">
      <p className="wrap-anywhere">
        <strong>The stored scenes cannot be read.</strong> {damage}
      </p>
      <div className="flex flex-wrap gap-2">
        <Button onClick={() => download(`damaged${SCENES_ENDING}`, new Blob([JSON.stringify(storedScenes(shared))]))}>
          Download them as they are
        </Button>
        <Button onClick={discardScenes}>Delete them</Button>
      </div>
    </div>
  );
}
