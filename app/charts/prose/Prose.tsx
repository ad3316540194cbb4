import { Notation } from '@app/ui/Notation';
import type { Project } from '@core/project/model';
import clsx from 'clsx';
import { createElement, Fragment, type ReactNode } from 'react';
import { Chip } from './Chip';
import type { Phrase, Sentence } from './sentence';

export function Prose({ project, sentence }: { project: Project; sentence: Sentence }) {
  const set = (phrase: Phrase) => {
    if (typeof phrase === 'string') return phrase;
    if ('activity' in phrase) return <Chip project={project} activity={phrase.activity} />;
    if ('strong' in phrase) return <strong className="font-bold whitespace-nowrap">{phrase.strong}</strong>;
    return (
      <span className="whitespace-nowrap">
        <Notation>{phrase.symbol}</Notation>
      </span>
    );
  };
  return createElement(Fragment, null, ...sentence.map(set));
}

/** The card that says what just happened and why. Screen readers announce it as it changes. */
export function Explanation({ className, children }: { className?: string; children: ReactNode }) {
  return (
    <div
      role="status"
      aria-label="Explanation"
      className={clsx('card shrink-0 border-l-4 border-l-accent px-3.5 py-2 text-[15px] leading-6', className)}
    >
      {children}
    </div>
  );
}
