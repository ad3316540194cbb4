import { Notation } from '@app/ui/Notation';
import clsx from 'clsx';
import { useState } from 'react';
import { LESSON_IDS, LESSON_TITLES } from '../lessons/contents';
import type { SectionProps } from '../section';
import { showLearn } from '../store';
import { type Entry, SYMBOLS, TERMS } from './terms';

const SORTED_TERMS = Object.values(TERMS).sort((a, b) => a.title.localeCompare(b.title, 'en'));

/** Normalises text for searching, so that "Dg" finds D_g and "non delay" finds "non-delay". */
const bare = (text: string) => text.toLowerCase().replace(/[_{}]/g, '').replaceAll('-', ' ').trim();

/** Those with `query` in their title come first. */
function matching(entries: readonly Entry[], query: string): Entry[] {
  const having = (part: 'title' | 'definition') => entries.filter((entry) => bare(entry[part]).includes(bare(query)));
  return [...new Set([...having('title'), ...having('definition')])];
}

const reveal = (element: HTMLElement | null) => {
  element?.scrollIntoView({ block: 'center' });
  element?.focus({ preventScroll: true });
};

function Entries({
  title,
  entries,
  current,
  narrow,
}: {
  title: string;
  entries: Entry[];
  current?: Entry;
  narrow?: boolean;
}) {
  if (entries.length === 0) return null;
  return (
    <section aria-label={title} className={clsx('min-w-0', narrow ? 'flex-2' : 'flex-3')}>
      <h3 className="mb-1.5 px-1 font-semibold text-soft">{title}</h3>
      <dl className="card divide-y divide-line overflow-hidden">
        {entries.map((entry) => (
          <div
            key={entry.title}
            ref={entry === current ? reveal : undefined}
            tabIndex={entry === current ? -1 : undefined}
            className={clsx('gap-x-4 px-4 py-2.5 leading-5.5 outline-none sm:flex', entry === current && 'bg-tint')}
          >
            <dt className={clsx('shrink-0', narrow ? 'w-20 text-base' : 'font-semibold sm:w-40')}>
              <Notation>{entry.title}</Notation>
            </dt>
            <dd className="text-soft">
              <Notation>{entry.definition}</Notation>{' '}
              <button
                type="button"
                title={LESSON_TITLES[entry.lesson]}
                className="text-[13px] font-medium whitespace-nowrap text-accent hover:underline"
                onClick={() => showLearn('lessons', entry.lesson)}
              >
                Lesson {LESSON_IDS.indexOf(entry.lesson) + 1}
              </button>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function Glossary({ page, onPage }: SectionProps) {
  const [query, setQuery] = useState('');
  const terms = matching(SORTED_TERMS, query);
  const symbols = matching(SYMBOLS, query);
  const current = Object.entries(TERMS).find(([id]) => id === page)?.[1];
  const count = terms.length + symbols.length;
  return (
    <div className="relative min-h-0 flex-1 overflow-y-auto">
      <div className="mx-auto max-w-6xl p-4 desk:py-6">
        <div className="mb-4 flex flex-wrap items-center gap-x-4 gap-y-2 px-1">
          <h2 className="text-2xl font-bold tracking-tight">Glossary</h2>
          <p role="status" className="mr-auto text-faint">
            {count === 0 ? 'Nothing matches. Try a shorter word.' : `${count} ${count === 1 ? 'entry' : 'entries'}`}
          </p>
          <input
            type="search"
            aria-label="Search the glossary"
            placeholder="Search terms and symbols"
            className="field w-full sm:w-72"
            value={query}
            onChange={({ target }) => {
              setQuery(target.value);
              onPage('');
            }}
          />
        </div>
        <div className="flex flex-col gap-4 desk:flex-row presenting:block presenting:space-y-4">
          <Entries title="Terms" entries={terms} current={current} />
          <Entries title="Symbols" entries={symbols} narrow />
        </div>
      </div>
    </div>
  );
}
