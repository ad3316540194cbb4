import { openDraft } from '@app/project/store';
import { Button } from '@app/ui/Button';
import type { Project } from '@core/project/model';
import { toProjectData } from '@core/project/project';
import { ArrowUpRight, MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';

interface FigureProps {
  /** What the reader is asked to try. */
  readonly task: ReactNode;
  readonly controls?: ReactNode;
  readonly children: ReactNode;
}

export function Figure({ task, controls, children }: FigureProps) {
  return (
    <figure className="my-6 flex flex-col gap-2 rounded-2xl border border-line bg-well p-2.5 presenting:gap-1 presenting:p-1.5">
      <figcaption className="flex gap-2 px-1.5 py-0.5 text-[15px] leading-6 presenting:text-[13px] presenting:leading-4.5">
        <MousePointerClick aria-hidden className="mt-0.5 size-5 shrink-0 text-accent" />
        <span>
          <strong className="text-accent">Try it.</strong> {task}
        </span>
      </figcaption>
      {/* One block, so that a slide keeps the controls on the page of their picture. */}
      <div className="flex flex-col gap-2 presenting:gap-1">
        {controls && (
          <div className="card flex flex-wrap items-center gap-2 px-2.5 py-1.5 presenting:py-0.5">{controls}</div>
        )}
        {children}
      </div>
    </figure>
  );
}

/** Opens a lesson's example in a view. Nothing else in a lesson replaces the user's project. */
export function OpenButton({ view, project, show }: { view: string; project: Project; show: () => void }) {
  const open = () => {
    openDraft(toProjectData(project), { keep: false });
    show();
  };
  return (
    <Button look="quiet" className="ml-auto" onClick={open}>
      Open in {view}
      <ArrowUpRight aria-hidden />
    </Button>
  );
}
