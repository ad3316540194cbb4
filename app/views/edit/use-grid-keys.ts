import { openPastedTable } from '@app/project/open-file';
import { editDraft } from '@app/project/store';
import { notify } from '@app/ui/notices';
import { isHeaderRow } from '@core/formats/table/columns';
import type { Draft } from '@core/project/draft';
import Papa from 'papaparse';
import { type KeyboardEvent, useEffect, useRef } from 'react';
import { COLUMN, columnBeside, pasteCells, pasteRefusal, type ShownColumns } from './columns';
import { appendActivity, deleteSelection, focusCell, RESOURCE_NAME_ROW } from './editor';

export const SELECT_COLUMN = -1;

export const cellAt = (row: number, column: number) => ({ 'data-cell': `${row} ${column}` });

function placeOf(target: EventTarget | null): [row: number, column: number] | undefined {
  const place = target instanceof HTMLElement ? target.dataset.cell?.split(' ').map(Number) : undefined;
  return place && [place[0], place[1]];
}

/** Moves between cells as a spreadsheet does. Enter goes down to the column where tabbing began, adding a row at the end. */
export function useGridKeys(draft: Draft, shown: ShownColumns) {
  const tabbedFrom = useRef<number>(undefined);
  const onKeyDown = (event: KeyboardEvent) => {
    const place = placeOf(event.target);
    if (!place || event.ctrlKey || event.metaKey || event.altKey || event.nativeEvent.isComposing) return;
    const [row, column] = place;
    const { selectionStart: start, selectionEnd: end, value } = event.target as HTMLInputElement;
    const go = (toRow: number, toColumn: number) => {
      event.preventDefault();
      tabbedFrom.current = undefined;
      const [top, left] = [
        toColumn >= COLUMN.firstDemand ? RESOURCE_NAME_ROW : 0,
        toRow < 0 ? COLUMN.firstDemand : SELECT_COLUMN,
      ];
      const inside = toRow >= top && toRow < draft.activities.length && toColumn >= left;
      if (inside && toColumn < COLUMN.firstDemand + draft.resources.length) focusCell(toRow, toColumn);
    };
    const isBox = column === SELECT_COLUMN;
    if (event.key === 'Tab' && row >= 0 && !event.shiftKey) tabbedFrom.current ??= Math.max(COLUMN.id, column);
    else if (event.key === 'ArrowUp' || (event.key === 'Enter' && event.shiftKey)) go(row - 1, column);
    else if (event.key === 'ArrowDown') go(row + 1, column);
    else if (event.key === 'ArrowLeft' && !event.shiftKey && start === 0) go(row, columnBeside(column, -1, shown));
    else if (event.key === 'ArrowRight' && !event.shiftKey && (isBox || end === value.length))
      go(row, columnBeside(column, 1, shown));
    else if (isBox && (event.key === 'Delete' || event.key === 'Backspace')) deleteSelection();
    else if (event.key === 'Enter' && !isBox) {
      const home = tabbedFrom.current ?? column;
      go(row + 1, home);
      if (row + 1 === draft.activities.length) appendActivity(row < 0 ? COLUMN.name : home, shown);
    }
  };
  return { onKeyDown, onPointerDown: () => (tabbedFrom.current = undefined) };
}

/**
 * Pasted cells fill the table from the focused cell, or else after its last row. Cells with a header row open as a new
 * project.
 */
export function usePaste(rowCount: number, shown: ShownColumns): void {
  useEffect(() => {
    const paste = (event: ClipboardEvent) => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const place = placeOf(event.target);
      const inOtherField = !place && event.target instanceof Element && event.target.closest('input, textarea, dialog');
      if (inOtherField || !/[\t\n]/.test(text.replace(/[\r\n]+$/, ''))) return;
      event.preventDefault();
      const parse = (delimiter?: string) => Papa.parse<string[]>(text, { delimiter, skipEmptyLines: !delimiter }).data;
      const tabbed = parse('\t');
      if ((text.includes('\t') ? tabbed : parse()).slice(0, 5).some((row) => row.length > 1 && isHeaderRow(row))) {
        openPastedTable(text);
        return;
      }
      // In a single pasted column, a blank line is an empty cell. In several columns, blank lines are skipped.
      const cells = text.includes('\t')
        ? tabbed.filter((row) => row.some((cell) => cell.trim()))
        : tabbed.slice(0, /\n$/.test(text) ? -1 : undefined);
      const [top, left] = place ? place.map((index) => Math.max(0, index)) : [rowCount, COLUMN.id];
      const refusal = pasteRefusal(cells, top, left, shown);
      if (refusal) notify({ tone: 'error', title: 'Nothing was pasted', text: refusal });
      else editDraft((draft) => pasteCells(draft, cells, top, left, shown));
    };
    addEventListener('paste', paste);
    return () => removeEventListener('paste', paste);
  }, [rowCount, shown]);
}
