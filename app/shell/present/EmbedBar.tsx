import { withEmbedding } from '@app/project/embed';
import { fragmentOf, type LinkBody, writeBody } from '@app/project/links/link';
import { readSettings } from '@app/project/links/linked-stores';
import { usePresent } from '@app/project/present';
import { useProjectStore } from '@app/project/store';
import { useView } from '@app/project/view';
import { openTab } from '@app/ui/sandbox';
import { useEffect, useLayoutEffect, useState } from 'react';
import { useAddress } from '../routing/address';
import { useSlideLayout } from './use-slide-layout';

/** A course page's column: too narrow for the desktop layout, but with room for a slide. */
const COLUMN = matchMedia('(min-width: 650px) and (max-width: 959px) and (min-height: 490px)');

function Slide() {
  useSlideLayout();
  return null;
}

/** The header of an embedded view: the project's name, and a link to the full app. */
export function EmbedBar() {
  const name = useProjectStore(({ draft }) => draft.name);
  const presenting = usePresent((state) => state.presenting);
  const [linkPresents] = useState(presenting);
  useLayoutEffect(() => {
    const fit = () => usePresent.setState({ presenting: linkPresents || COLUMN.matches });
    fit();
    COLUMN.addEventListener('change', fit);
    return () => COLUMN.removeEventListener('change', fit);
  }, [linkPresents]);

  // The full app opens with its header, however the frame is laid out.
  const address = useAddress(({ body }) => body);
  const [body, setBody] = useState<LinkBody>();
  useEffect(() => {
    const settings = readSettings();
    const present = { ...Object(settings.present), presenting: false };
    if (address) writeBody(useProjectStore.getState().draft, { ...settings, present }).then(setBody);
  }, [address]);
  const fragment = fragmentOf(useView().view, body ?? address);

  return (
    <header className="flex h-6 shrink-0 items-center justify-between gap-3 bg-panel px-3 text-xs text-soft desk:px-4 presenting:px-2">
      {presenting && <Slide />}
      <h1 className="truncate font-semibold">{name}</h1>
      <a
        href={withEmbedding(new URL(fragment, location.href).href, false)}
        target="_blank"
        onClick={openTab}
        rel="noreferrer"
        className="shrink-0 py-1 text-accent underline"
      >
        Open in Makespan Lab
      </a>
    </header>
  );
}
