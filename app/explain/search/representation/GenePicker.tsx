import type { Project } from '@core/project/model';
import type { Gene } from '@core/search/representations/representation';
import clsx from 'clsx';
import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from 'react';
import { GeneCell } from '../Genes';

interface GenePickerProps {
  readonly project: Project;
  readonly label: string;
  readonly genes: readonly Gene[];
  readonly selected: number;
  readonly onSelect: (place: number) => void;
  /**
   * Lets the selected gene be moved, by dragging or by Shift and an arrow key. Positions `first` to `last` are
   * feasible.
   */
  readonly moving?: { readonly first: number; readonly last: number; readonly onMove: (to: number) => void };
}

/** A genotype as a list box: one gene is selected, for the controls beside it. */
export function GenePicker({ project, label, genes, selected, onSelect, moving }: GenePickerProps) {
  const box = useRef<HTMLDivElement>(null);
  const [target, setTarget] = useState<number>();
  useEffect(() => {
    const option = box.current?.children[selected];
    if (option instanceof HTMLElement && box.current?.contains(document.activeElement)) option.focus();
  }, [selected]);

  const onKeyDown = (event: KeyboardEvent) => {
    const places: Record<string, number | undefined> = {
      ArrowLeft: selected - 1,
      ArrowUp: selected - 1,
      ArrowRight: selected + 1,
      ArrowDown: selected + 1,
      Home: 0,
      End: genes.length - 1,
    };
    const to = places[event.key];
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (to === selected || !genes[to]) return;
    (moving && event.shiftKey ? moving.onMove : onSelect)(to);
  };
  const follow = ({ clientX, clientY }: PointerEvent) => {
    if (target === undefined) return;
    const option = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-place]');
    setTarget(option ? Number(option.dataset.place) : selected);
  };
  const drop = () => {
    setTarget(undefined);
    if (target !== undefined && target !== selected) moving?.onMove(target);
  };
  const dragging = moving && target !== undefined && target !== selected;

  return (
    <div
      ref={box}
      role="listbox"
      aria-label={label}
      aria-orientation="horizontal"
      className="-mx-1 flex max-h-40 min-h-10 flex-wrap content-start gap-1.5 overflow-y-auto p-1 select-none"
      onKeyDown={onKeyDown}
      onPointerMove={follow}
      onPointerUp={drop}
      onPointerCancel={() => setTarget(undefined)}
    >
      {[...genes.entries()].map(([place, gene]) => {
        const barred = dragging && (place < moving.first || place > moving.last);
        return (
          <div
            key={place}
            role="option"
            aria-selected={place === selected}
            tabIndex={place === Math.max(0, selected) ? 0 : -1}
            data-place={place}
            className={clsx(
              'relative grid max-w-32 rounded-md outline-offset-2',
              genes.length > 12 ? 'min-w-7' : 'min-h-9 min-w-11',
              moving ? 'cursor-grab touch-pan-y' : 'cursor-pointer',
            )}
            onPointerDown={({ button, currentTarget, pointerId }) => {
              if (button !== 0) return;
              onSelect(place);
              if (!moving) return;
              currentTarget.setPointerCapture(pointerId);
              setTarget(place);
            }}
          >
            <GeneCell project={project} gene={gene} ringed={place === selected} faded={barred} />
            {dragging && place === target && (
              <span
                className={clsx(
                  'absolute -inset-y-0.5 w-1 rounded-full',
                  place < selected ? '-left-[5px]' : '-right-[5px]',
                  barred ? 'bg-bad' : 'bg-accent',
                )}
              />
            )}
          </div>
        );
      })}
    </div>
  );
}
