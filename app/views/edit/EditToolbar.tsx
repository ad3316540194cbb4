import { showNotes } from '@app/project/open-file';
import { SpreadControl } from '@app/project/SpreadControl';
import { editDraft, redo, undo, useCanRedo, useCanUndo, useProjectStore } from '@app/project/store';
import { Button, IconButton } from '@app/ui/Button';
import { plural } from '@core/text';
import { MoveRight, Network, NotebookText, Redo2, Trash2, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Cell } from './Cell';
import { connectInTurn, deleteSelection, useEditor } from './editor';
import { remove, unpinPositions } from './edits';

export function EditToolbar({ redundant, children }: { redundant: ReadonlySet<string>; children?: ReactNode }) {
  const draft = useProjectStore((state) => state.draft);
  const { rows, arcs, showsRedundant } = useEditor();
  useUndoKeys();
  return (
    <div className="toolbar">
      {children}
      <Cell
        label="Project name"
        value={draft.name}
        className="h-8 w-60 rounded-lg border border-edge px-2.5 font-medium max-sm:w-full presenting:hidden"
        apply={(base, name) => ({ ...base, name })}
      />
      <div className="flex gap-1.5">
        <IconButton icon={Undo2} label="Undo" aria-disabled={!useCanUndo()} onClick={undo} />
        <IconButton icon={Redo2} label="Redo" aria-disabled={!useCanRedo()} onClick={redo} />
      </div>
      <Button
        title="Adds arcs through the selected activities, in the order they were selected"
        className="presenting:hidden"
        disabled={rows.size < 2}
        onClick={() => connectInTurn([...rows])}
      >
        <MoveRight aria-hidden /> Connect
      </Button>
      <Button aria-disabled={rows.size + arcs.size === 0} onClick={deleteSelection}>
        <Trash2 aria-hidden /> Delete
      </Button>
      <Button
        aria-disabled={!draft.activities.some(({ position }) => position)}
        onClick={() => editDraft(unpinPositions)}
      >
        <Network aria-hidden className="-rotate-90" />{' '}
        <span>
          Tidy<span className="presenting:sr-only"> layout</span>
        </span>
      </Button>
      <SpreadControl className="presenting:hidden" />
      {draft.notes && draft.notes.length > 0 && (
        <Button
          className="presenting:hidden"
          title="What was assumed or left out in reading the file"
          onClick={showNotes}
        >
          <NotebookText aria-hidden /> {plural(draft.notes.length, 'note')}
        </Button>
      )}
      <div className="ml-auto flex items-center gap-1.5 presenting:hidden">
        {redundant.size === 0 ? (
          <span className="text-[13px] text-faint max-sm:hidden">
            {plural(draft.activities.length, 'activity', 'activities')} · {plural(draft.resources.length, 'resource')}
          </span>
        ) : (
          <>
            <Button
              aria-pressed={showsRedundant}
              title="Arcs that other arcs already imply"
              onClick={() => useEditor.setState({ showsRedundant: !showsRedundant })}
            >
              Show {plural(redundant.size, 'redundant arc')}
            </Button>
            <Button
              aria-label="Remove redundant arcs"
              onClick={() => editDraft((current) => remove(current, new Set(), redundant))}
            >
              Remove
            </Button>
          </>
        )}
      </div>
    </div>
  );
}

/**
 * Binds the undo and redo keys. They also apply inside a cell, where the browser's own undo would cover only that cell.
 */
function useUndoKeys(): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      const key = event.key.toLowerCase();
      const inDialog = event.target instanceof Element && event.target.closest('dialog, [role=dialog]');
      if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y') || inDialog) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) redo();
      else undo();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
