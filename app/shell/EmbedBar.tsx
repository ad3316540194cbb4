import { withEmbedding } from '@app/project/embed';
import { fragmentOf } from '@app/project/links/link';
import { useProjectStore } from '@app/project/store';
import { useView } from '@app/project/view';
import { useAddress } from './routing/address';

/** The header of an embedded view: the project's name, and a link to the full app. */
export function EmbedBar() {
  const name = useProjectStore(({ draft }) => draft.name);
  const fragment = fragmentOf(useView().view, useAddress().body);
  return (
    <header className="flex h-6 shrink-0 items-center justify-between gap-3 bg-panel px-3 text-xs text-soft desk:px-4">
      <h1 className="truncate font-semibold">{name}</h1>
      <a
        href={withEmbedding(new URL(fragment, location.href).href, false)}
        target="_blank"
        rel="noreferrer"
        className="shrink-0 py-1 text-accent underline"
      >
        Open in Makespan Lab
      </a>
    </header>
  );
}
