import type { Annealing, Scan, TabuList } from '@core/search/local/report';
import { formatNumber } from '@core/text';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { formatChance, formatTemperature } from './explain-move';

export function Section({ title, note, children }: { title: string; note?: ReactNode; children: ReactNode }) {
  return (
    <div className="flex min-w-0 flex-1 flex-col text-[13px]">
      <p className="mb-0.5 flex justify-between gap-2 border-b border-line whitespace-nowrap">
        <b className="font-semibold">{title}</b>
        <span className="truncate text-faint">{note}</span>
      </p>
      {children}
    </div>
  );
}

function Bar({ share, colour, mark }: { share: number; colour: string; mark?: number }) {
  return (
    <div aria-hidden className="relative my-1.5 h-3 rounded-sm bg-well">
      <div className="h-full rounded-sm" style={{ width: `${100 * share}%`, background: colour }} />
      {mark !== undefined && (
        <div
          className="absolute -top-1 h-5 w-0.75 rounded-full bg-ink"
          style={{ left: `calc(${100 * mark}% - 1px)` }}
        />
      )}
    </div>
  );
}

export function AnnealingPanels({ annealing, loss }: { annealing: Annealing; loss?: number }) {
  const { temperature, startTemperature, chain, chains, acceptance } = annealing;
  const degrees = formatTemperature(temperature);
  return (
    <>
      <Section title="Temperature" note={`chain ${chain} of ${chains}`}>
        <p className="text-[15px] leading-7 tabular-nums">
          <var>T</var> = <b>{degrees}</b>
        </p>
        <Bar share={temperature / startTemperature} colour="var(--series-orange)" />
        <p className="text-soft">
          Each chain cools from {formatTemperature(startTemperature)}. Now a loss of{' '}
          {formatTemperature(temperature * Math.LN2)} has an even chance.
        </p>
      </Section>
      <Section title="Acceptance probability" note={loss !== undefined && `Δ = ${formatNumber(loss)}`}>
        <p className="text-[15px] leading-7 tabular-nums">
          {acceptance ? (
            <>
              exp(−{formatNumber(loss ?? 0)} / {degrees}) {acceptance.probability < 0.001 ? 'is' : '='}{' '}
              <b>{formatChance(acceptance.probability)}</b>
            </>
          ) : loss === undefined ? (
            <>
              exp(−Δ / <var>T</var>) for a loss Δ
            </>
          ) : (
            <>
              <b>1</b>, since Δ ≤ 0
            </>
          )}
        </p>
        <Bar
          share={acceptance?.probability ?? (loss === undefined ? 0 : 1)}
          colour="var(--color-good)"
          mark={acceptance?.draw}
        />
        <p className="text-soft">
          {acceptance
            ? `The mark is the draw, ${acceptance.draw.toFixed(3)}. It must fall below the probability.`
            : 'Only a worse neighbour needs a draw.'}
        </p>
      </Section>
    </>
  );
}

const ROW = 'flex gap-2 rounded-sm px-1 leading-[18px] tabular-nums';

export function ScanPanel({ scan: { count, whole, neighbours } }: { scan: Scan }) {
  const cut = neighbours.length < count ? `${neighbours.length} of ` : '';
  return (
    <Section title="Neighbours" note={`${cut}${whole ? 'all' : 'a sample of'} ${formatNumber(count)}`}>
      <ol aria-label="Neighbours looked at">
        {neighbours.map(({ move, cost, chosen, tabu }) => (
          <li key={move} aria-current={chosen} className={clsx(ROW, chosen && 'bg-tint font-semibold')}>
            <span title={move} className={clsx('flex-1 truncate', tabu && !chosen && 'text-faint line-through')}>
              {move}
            </span>
            {tabu && <span className="font-medium text-warn">{chosen ? 'aspiration' : 'tabu'}</span>}
            {formatNumber(cost)}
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
      {size === 0 && <p className="text-faint">Empty. Each move made will stand here.</p>}
      <ol aria-label="Moves that may not be undone">
        {entries.map(({ move, left }) => (
          <li key={left} className={ROW}>
            <span title={move} className="flex-1 truncate">
              {move}
            </span>
            <span className="text-faint">{left} left</span>
          </li>
        ))}
      </ol>
    </Section>
  );
}
