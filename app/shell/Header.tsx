import { openFile } from '@app/project/open-file';
import { startPresenting } from '@app/project/present';
import { Button, type ButtonProps, IconButton } from '@app/ui/Button';
import { Menu } from '@app/ui/Menu';
import { chooseTheme } from '@app/ui/theme';
import { useTheme } from '@app/ui/use-theme';
import { Download, FolderOpen, type LucideIcon, Moon, Presentation, Share2, Sun } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { KeyHelp } from './KeyHelp';
import { ProjectsButton } from './projects/ProjectsButton';
import { SaveIndicator } from './projects/SaveIndicator';
import { ViewLinks } from './ViewLinks';

const ExportMenu = lazy(async () => ({ default: (await import('./export/ExportMenu')).ExportMenu }));
const ShareDialog = lazy(async () => ({ default: (await import('./share/ShareDialog')).ShareDialog }));

/** The page's own icon, which the single file holds as a data URL. */
const ICON = document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href;

export function Header() {
  return (
    <header className="flex flex-wrap items-center gap-x-1.5 border-b border-line bg-panel px-3 sm:gap-x-3 lg:flex-nowrap desk:px-4">
      <div className="flex h-12 min-w-0 flex-1 basis-0 items-center gap-1.5 sm:gap-3">
        <h1 className="shrink-0 text-base font-bold tracking-tight max-sm:sr-only">Makespan Lab</h1>
        <img src={ICON} alt="" className="size-7 sm:hidden" />
        <ProjectsButton />
        <SaveIndicator />
      </div>
      <ViewLinks className="order-last flex h-10 w-full justify-center sm:*:px-3 lg:order-none lg:h-12 lg:w-auto" />
      <div className="flex items-center justify-end gap-1 sm:gap-1.5 xl:flex-1 xl:basis-0">
        <OpenButton />
        <Menu label="Export" className="w-88" trigger={<HeaderButton icon={Download} label="Export" />}>
          {(close) => <ExportMenu onClose={close} />}
        </Menu>
        <ShareButton />
        <HeaderButton icon={Presentation} label="Present" onClick={startPresenting} />
        <ThemeButton />
        <KeyHelp />
      </div>
    </header>
  );
}

/** A button that shows its label on wide screens, and only its icon on narrow ones. */
function HeaderButton({ icon: Icon, label, ...props }: ButtonProps & { icon: LucideIcon; label: string }) {
  return (
    <Button className="max-xl:w-8 max-xl:px-0" {...props}>
      <Icon aria-hidden className="xl:hidden" />
      <span className="max-xl:sr-only">{label}</span>
    </Button>
  );
}

function ShareButton() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <HeaderButton icon={Share2} label="Share" aria-haspopup="dialog" onClick={() => setOpen(true)} />
      <Suspense>{open && <ShareDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}

function OpenButton() {
  return (
    <label
      title="A project, a task table (CSV, Excel), a plan (MS Project XML, GanttProject, Primavera) or a benchmark file"
      className="control relative cursor-pointer has-focus-visible:outline-2 has-focus-visible:outline-accent max-xl:w-8 max-xl:px-0"
    >
      <FolderOpen aria-hidden className="xl:hidden" />
      <span className="max-xl:hidden">Open</span>
      <input
        type="file"
        aria-label="Open project file"
        className="sr-only"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) openFile(file);
          // Clears the input, or choosing the same file again after fixing it would fire no event.
          target.value = '';
        }}
      />
    </label>
  );
}

function ThemeButton() {
  const dark = useTheme(({ theme }) => theme === 'dark');
  return (
    <IconButton
      icon={dark ? Sun : Moon}
      label={dark ? 'Light theme' : 'Dark theme'}
      onClick={() => chooseTheme(dark ? 'light' : 'dark')}
    />
  );
}
