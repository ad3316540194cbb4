import { fragmentOf } from '@app/project/links/link';
import { showView, useView, VIEW_TITLES, type View } from '@app/project/view';
import { useAddress } from './routing/address';

export function ViewLinks() {
  const current = useView(({ view }) => view);
  const { body } = useAddress();
  return (
    <nav aria-label="Views" className="order-last flex h-10 w-full justify-center lg:order-none lg:h-12 lg:w-auto">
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
          className="flex items-center justify-center border-y-2 border-transparent font-medium text-soft -outline-offset-2 hover:text-ink aria-[current]:border-b-accent aria-[current]:text-accent max-sm:flex-auto sm:px-3"
        >
          {VIEW_TITLES[view]}
        </a>
      ))}
    </nav>
  );
}
