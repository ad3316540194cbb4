import { fragmentOf } from '@app/project/links/link';
import { showView, useView, VIEW_TITLES, type View } from '@app/project/view';
import { useAddress } from './routing/address';

export function ViewLinks({ className }: { className: string }) {
  const current = useView(({ view }) => view);
  const { body } = useAddress();
  return (
    <nav aria-label="Views" className={className}>
      {(Object.keys(VIEW_TITLES) as View[]).map((view) => (
        <a
          key={view}
          href={fragmentOf(view, body)}
          aria-current={view === current ? 'page' : undefined}
          onClick={(event) => {
            if (event.ctrlKey || event.metaKey || event.shiftKey) return;
            event.preventDefault();
            showView(view);
          }}
          className="flex items-center justify-center border-y-2 border-transparent font-medium text-soft -outline-offset-2 hover:text-ink aria-[current]:border-b-accent aria-[current]:text-accent max-sm:flex-auto max-[360px]:text-xs"
        >
          {VIEW_TITLES[view]}
        </a>
      ))}
    </nav>
  );
}
