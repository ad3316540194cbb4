import { reopenImport, showNotes, useImport } from '@app/project/open-file';
import { openDraft, useProjectStore } from '@app/project/store';
import { showView } from '@app/project/view';
import { Button } from '@app/ui/Button';
import { Menu, MenuItem } from '@app/ui/Menu';
import { emptyDraft } from '@core/project/draft';
import { BookOpen, ChevronDown, Dices, NotebookText, Plus, TableProperties } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { AboutApp } from './AboutApp';

const ProjectList = lazy(async () => ({ default: (await import('./ProjectList')).ProjectList }));

const DIALOGS = {
  examples: lazy(async () => ({ default: (await import('../start/ExamplesDialog')).ExamplesDialog })),
  generator: lazy(async () => ({ default: (await import('../start/GeneratorDialog')).GeneratorDialog })),
  licenses: lazy(async () => ({ default: (await import('./LicensesDialog')).LicensesDialog })),
};

function startProject(): void {
  openDraft(emptyDraft(), { keep: false });
  showView('edit');
}

export function ProjectsButton() {
  const name = useProjectStore(({ draft }) => draft.name || 'Unnamed project');
  const hasNotes = useProjectStore(({ draft }) => Boolean(draft.notes?.length));
  const hasOrigin = useImport(({ origin }) => origin !== undefined);
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const OpenDialog = dialog && DIALOGS[dialog];
  const trigger = (
    <Button aria-label={`Projects: ${name}`} className="min-w-0 shrink pr-2 max-sm:pl-2">
      <span className="truncate">{name}</span>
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
              <MenuItem icon={BookOpen} label="Examples…" onClick={closing(() => setDialog('examples'))} />
              <MenuItem icon={Dices} label="Generate…" onClick={closing(() => setDialog('generator'))} />
              {hasNotes && <MenuItem icon={NotebookText} label="Import notes…" onClick={closing(showNotes)} />}
              {hasOrigin && (
                <MenuItem icon={TableProperties} label="Change the reading…" onClick={closing(reopenImport)} />
              )}
              <Suspense>
                <ProjectList onClose={close} />
              </Suspense>
              <AboutApp onShowLicenses={closing(() => setDialog('licenses'))} />
            </>
          );
        }}
      </Menu>
      <Suspense>{OpenDialog && <OpenDialog onClose={() => setDialog(undefined)} />}</Suspense>
    </>
  );
}
