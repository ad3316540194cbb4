import { Explanation, Prose } from '@app/charts/prose/Prose';
import type { Sentence } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import clsx from 'clsx';
import type { ReactNode } from 'react';

interface TabFrameProps {
  readonly project: Project;
  /** Missing until the tab's job has a result. */
  readonly sentence?: Sentence;
  readonly error?: string;
  readonly busy: boolean;
  /** The class that shares the width among the panels. */
  readonly columns: string;
  readonly children: ReactNode;
}

/** A tab's sentence, above its panels. It keeps room for two lines, so that a selection seldom moves the rows. */
export function TabFrame({ project, sentence = ['Simulating…'], error, busy, columns, children }: TabFrameProps) {
  return (
    <div aria-busy={busy} className="flex min-h-0 flex-1 flex-col gap-2.5 presenting:gap-1.5">
      <Explanation className="min-h-16.5 presenting:min-h-12.5 presenting:py-1 presenting:text-sm">
        {error ?? <Prose project={project} sentence={sentence} />}
      </Explanation>
      <div
        className={clsx(
          'grid min-h-0 flex-1 grid-cols-1 content-start gap-2.5 desk:grid-rows-1 presenting:gap-1.5',
          columns,
        )}
      >
        {children}
      </div>
    </div>
  );
}
