import { openFile } from '@app/state/open-file';
import { useProjectStore } from '@app/state/project';
import { chooseTheme, useTheme } from '@app/state/theme';
import { IconButton } from '@app/ui/Button';
import { FolderOpen, Moon, Sun } from 'lucide-react';
import { KeyHelp } from './KeyHelp';
import { ViewLinks } from './ViewLinks';

export function Header() {
  const name = useProjectStore(({ draft }) => draft.name);
  return (
    <header className="flex flex-wrap items-center gap-x-3 border-b border-line bg-panel px-3 lg:flex-nowrap desk:px-4">
      <div className="flex h-12 min-w-0 flex-1 basis-0 items-center gap-3">
        <h1 className="shrink-0 text-base font-bold tracking-tight">Makespan Lab</h1>
        <span className="truncate font-medium text-soft">{name}</span>
      </div>
      <ViewLinks />
      <div className="flex items-center justify-end gap-2 lg:flex-1 lg:basis-0">
        <OpenButton />
        <ThemeButton />
        <KeyHelp />
      </div>
    </header>
  );
}

function OpenButton() {
  return (
    <label className="control relative cursor-pointer has-focus-visible:outline-2 has-focus-visible:outline-accent max-sm:w-8 max-sm:px-0">
      <FolderOpen aria-hidden className="sm:hidden" />
      <span className="max-sm:hidden">Open</span>
      <input
        type="file"
        aria-label="Open project file"
        className="sr-only"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) openFile(file);
          // Otherwise the same file could not be opened again once it is mended.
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
