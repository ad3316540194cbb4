import { openDraft, useProjectStore } from '@app/state/project';
import { showView } from '@app/state/view';
import { Button } from '@app/ui/Button';
import { Menu, MenuItem } from '@app/ui/Menu';
import { emptyDraft } from '@core/project/draft';
import { ChevronDown, Plus } from 'lucide-react';
import { lazy, Suspense, useId } from 'react';

const ProjectList = lazy(async () => ({ default: (await import('./ProjectList')).ProjectList }));

function startProject(): void {
  openDraft(emptyDraft(), { keep: false });
  showView('edit');
}

export function ProjectsButton() {
  const name = useProjectStore(({ draft }) => draft.name);
  const nameId = useId();
  const trigger = (
    <Button aria-label="Projects" aria-describedby={nameId} className="min-w-0 shrink pr-2 max-sm:pl-2">
      <span id={nameId} className="truncate">
        {name || 'Unnamed project'}
      </span>
      <ChevronDown aria-hidden className="text-soft" />
    </Button>
  );
  return (
    <>
      <Menu label="Projects" trigger={trigger} className="w-96">
        {(close) => {
          const closing = (action: () => void) => () => {
            close();
            action();
          };
          return (
            <>
              <MenuItem icon={Plus} label="New project" onClick={closing(startProject)} />
              <Suspense>
                <ProjectList onClose={close} />
              </Suspense>
            </>
          );
        }}
      </Menu>
    </>
  );
}
