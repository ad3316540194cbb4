import { editDraft, useProjectStore } from '@app/project/store';
import { Button, IconButton } from '@app/ui/Button';
import { Select } from '@app/ui/Select';
import { parseAmount } from '@core/formats/table/cells';
import { parsePercentLag } from '@core/formats/table/predecessors-cell';
import type { Draft, DraftLink } from '@core/project/draft';
import { LINK_TYPES, type LinkType } from '@core/project/model';
import { Plus, Trash2 } from 'lucide-react';
import { type KeyboardEvent, useRef } from 'react';
import { Cell } from './Cell';
import { useEditor } from './editor';
import { arcOfKey, linksOfArc, setLinksOfArc } from './edits';
import { describeLink } from './link-words';

const TYPE_NAMES: Record<LinkType, string> = {
  FS: 'Finish to start',
  SS: 'Start to start',
  FF: 'Finish to finish',
  SF: 'Start to finish',
};

/** SS and FF are the usual pair, so they are offered first as a further link. */
const FURTHER_TYPES: readonly LinkType[] = ['SS', 'FF', 'FS', 'SF'];

const EDITOR_ID = 'link-editor';

/** Waits a frame, since the editor appears only once its arc is selected. */
export const focusLinkEditor = () =>
  requestAnimationFrame(() => document.querySelector<HTMLElement>(`#${EDITOR_ID} select`)?.focus());

/** The links of the selected arc, each with its type, its lag and what it means. */
export function LinkEditor() {
  const key = useEditor(({ arcs, rows }) => (arcs.size === 1 && rows.size === 0 ? [...arcs][0] : undefined));
  const draft = useProjectStore((state) => state.draft);
  const box = useRef<HTMLFieldSetElement>(null);
  const arc = key === undefined ? undefined : arcOfKey(key);
  const links = arc ? linksOfArc(draft, arc) : [];
  if (!arc || links.length === 0) return null;

  const [from, to] = [draft.activities[arc.from], draft.activities[arc.to]];
  const further = FURTHER_TYPES.find((type) => !links.some((link) => link.type === type));
  const changed = (base: Draft, place: number, change: Partial<DraftLink>) =>
    setLinksOfArc(
      base,
      arc,
      linksOfArc(base, arc).map((link, other) => (other === place ? { ...link, ...change } : link)),
    );
  const readLag = (text: string) =>
    text.trim() === '' ? 0 : (parsePercentLag(text.trim(), from.duration) ?? parseAmount(text));
  /** The pressed button may vanish, so the focus goes to the last link. */
  const setLinks = (next: readonly DraftLink[]) => {
    editDraft((base) => setLinksOfArc(base, arc, next));
    requestAnimationFrame(() => [...(box.current?.querySelectorAll('select') ?? [])].at(-1)?.focus());
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' && !(event.key === 'Enter' && event.target instanceof HTMLInputElement)) return;
    event.stopPropagation();
    document.querySelector<SVGElement>(`.react-flow__edge[data-id="${key}"]`)?.focus({ preventScroll: true });
    useEditor.setState({ arcs: new Set() });
  };

  return (
    <fieldset
      ref={box}
      id={EDITOR_ID}
      aria-label={`Links from ${from.id} to ${to.id}`}
      onKeyDown={onKeyDown}
      className="card flex min-w-0 shrink-0 flex-wrap items-start gap-x-3 gap-y-1 border-accent px-3.5 py-1.5"
    >
      <p className="max-w-40 truncate leading-8 font-semibold">
        {from.id} → {to.id}
      </p>
      <div className="flex min-w-0 flex-1 basis-80 flex-col gap-1 max-sm:order-last">
        {[...links.entries()].map(([place, link]) => {
          const name = links.length > 1 ? `link ${place + 1}` : 'the link';
          const fault = typeof link.lag === 'number' ? undefined : describeLink(link, to.id);
          return (
            <div key={place} className="flex flex-wrap items-center gap-x-2">
              <Select
                className="w-44 shrink-0"
                label={`Type of ${name}`}
                value={link.type}
                onChange={(type) => editDraft((base) => changed(base, place, { type: type as LinkType }))}
              >
                {LINK_TYPES.map((type) => (
                  <option key={type} value={type}>
                    {type} · {TYPE_NAMES[type]}
                  </option>
                ))}
              </Select>
              <span aria-hidden className="text-soft">
                lag
              </span>
              <Cell
                label={`Lag of ${name}`}
                title="A negative lag is a lead"
                value={String(link.lag)}
                fault={fault}
                className="h-8 w-14 rounded-lg border border-edge text-right"
                apply={(base, text) => changed(base, place, { lag: readLag(text) })}
              />
              {links.length > 1 && (
                <IconButton
                  icon={Trash2}
                  look="quiet"
                  label={`Remove ${name}`}
                  onClick={() => setLinks(links.toSpliced(place, 1))}
                />
              )}
              <p aria-live="polite" className="min-w-0 flex-1 basis-52 text-[13px] leading-4 wrap-anywhere">
                {describeLink(link, to.id)}
              </p>
            </div>
          );
        })}
      </div>
      {further && (
        <Button
          look="quiet"
          className="ml-auto h-8 text-accent"
          aria-label="Add link"
          onClick={() => setLinks([...links, { predecessor: from.id, type: further, lag: 0 }])}
        >
          <Plus aria-hidden /> Link
        </Button>
      )}
    </fieldset>
  );
}
