import type { Scan, TabuList } from '@core/search/local/report';
import { formatNumber } from '@core/text';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { formatCost } from './costs';

interface SectionProps {
  readonly title: ReactNode;
  readonly note?: ReactNode;
  readonly children: ReactNode;
}

export function Section({ title, note, children }: SectionProps) {
  return (
    <div className="flex min-w-0 flex-1 flex-col text-[13px]">
      <p className="mb-0.5 flex flex-wrap justify-between gap-x-2 border-b border-line whitespace-nowrap">
        <b className="font-semibold">{title}</b>
        <span className="text-faint">{note}</span>
      </p>
      {children}
    </div>
  );
}

const ROW = 'flex gap-2 rounded-sm px-1 leading-[18px] tabular-nums';

export function ScanPanel({ scan: { count, whole, neighbours } }: { scan: Scan }) {
  const cut = neighbours.length < count ? `${neighbours.length} of ` : '';
  return (
    <Section title="Neighbours" note={`${cut}${whole ? 'all' : 'a sample of'} ${formatNumber(count)}`}>
      <ol aria-label="Neighbours looked at">
        {neighbours.map(({ move, cost, chosen, tabu }) => (
          <li
            key={move}
            aria-current={chosen}
            className={clsx(ROW, 'presenting:py-0.75', chosen && 'bg-tint font-semibold')}
          >
            <span className={clsx('min-w-0 flex-1 wrap-anywhere', tabu && !chosen && 'text-faint line-through')}>
              {move}
            </span>
            {tabu && <span className="font-medium text-warn">{chosen ? 'aspiration' : 'tabu'}</span>}
            {formatCost(cost)}
          </li>
        ))}
      </ol>
    </Section>
  );
}

export function TabuPanel({ tabu: { tenure, entries, size } }: { tabu: TabuList }) {
  return (
    <Section
      title="Tabu list"
      note={`${size > entries.length ? `${entries.length} of ${size}, ` : ''}tenure ${tenure}`}
    >
      {size === 0 && <p className="text-faint">Empty: every move is allowed.</p>}
      <ol aria-label="Moves that are tabu">
        {entries.map(({ forbids, left }) => (
          <li key={left} className={ROW}>
            <span className="min-w-0 flex-1 wrap-anywhere">{forbids}</span>
            <span className="text-faint">{left} left</span>
          </li>
        ))}
      </ol>
    </Section>
  );
}
