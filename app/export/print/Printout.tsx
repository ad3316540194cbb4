import { type ReactNode, useEffect, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { PAGE_MARGIN, type PageFormat } from './paper';
import './print.css';

/** The mounted printouts. Only the last one prints, so a dialog's wins over that of the view beneath it. */
const mounted: object[] = [];

/**
 * While this is rendered, the browser prints `pages` in place of the app. Each is an `article`.
 * They exist only during printing, so hundreds cost nothing until then.
 */
export function Printout({ paper, orientation, pages }: PageFormat & { pages: () => ReactNode }) {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    mounted.push(listening);
    addEventListener('beforeprint', () => flushSync(() => setPrinting(mounted.at(-1) === listening)), { signal });
    addEventListener('afterprint', () => setPrinting(false), { signal });
    return () => {
      mounted.splice(mounted.indexOf(listening), 1);
      listening.abort();
    };
  }, []);
  return createPortal(
    <>
      <style>{`@page { size: ${paper} ${orientation}; margin: ${PAGE_MARGIN}; }`}</style>
      {printing && <div className="printout paper">{pages()}</div>}
    </>,
    document.body,
  );
}
