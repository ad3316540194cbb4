import { Button } from '@app/ui/Button';
import type { Project } from '@core/project/model';
import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { openFromLearn } from '../../open-from-learn';

interface FigureProps {
  readonly controls?: ReactNode;
  readonly children: ReactNode;
}

/** A column that fills the room beside a part's text. Give the chart `flex-1`. It is a container for `@` queries. */
export function Figure({ controls, children }: FigureProps) {
  return (
    <figure className="@container flex min-w-0 flex-1 flex-col gap-2 desk:min-h-0 presenting:gap-1">
      {controls && (
        <div className="card flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1 px-2.5 py-1.5 presenting:py-0.5">
          {controls}
        </div>
      )}
      {children}
    </figure>
  );
}

/** Opens a lesson's example in a view. */
export function OpenButton({ view, project, show }: { view: string; project: Project; show: () => void }) {
  return (
    <Button look="quiet" className="ml-auto" onClick={() => openFromLearn(project, show)}>
      <span className="@max-md:sr-only">Open in {view}</span>
      <ArrowUpRight aria-hidden />
    </Button>
  );
}
