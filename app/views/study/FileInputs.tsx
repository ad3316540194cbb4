import { Button } from '@app/ui/Button';
import { DropZone } from '@app/ui/DropZone';
import { isHidden } from '@core/formats/archive';
import type { PickedFile } from '@core/study/load-instances';
import { type ReactNode, useRef } from 'react';
import { addFiles } from './actions';

interface FileButtonProps {
  /** The name of the hidden input. */
  readonly label: string;
  readonly folder?: boolean;
  readonly children: ReactNode;
}

export function FileButton({ label, folder, children }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => input.current?.click()}>{children}</Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        aria-label={label}
        {...(folder && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])].map((content) => ({
            path: content.webkitRelativePath || content.name,
            content,
          }));
          addFiles(files.filter(({ path }) => !path.split('/').slice(1).some(isHidden)));
          target.value = '';
        }}
      />
    </>
  );
}

async function filesUnder(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.isFile) {
    const content = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), content }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: PickedFile[][] = [];
  // A reader hands out a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found.flat();
    found.push(...(await Promise.all(entries.filter(({ name }) => !isHidden(name)).map(filesUnder))));
  }
}

async function droppedFiles({ items }: DataTransfer): Promise<PickedFile[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesUnder(entry);
    const content = item.getAsFile();
    return content ? [{ path: content.name, content }] : [];
  });
  return (await Promise.all(found)).flat();
}

/** Takes what is dropped anywhere on the page, before the shell would open it as a project. */
export function StudyDropZone() {
  return (
    <DropZone capture onDrop={(data) => addFiles(droppedFiles(data))}>
      Drop instances, a folder, a zip archive, a list of bounds or your own method
    </DropZone>
  );
}
