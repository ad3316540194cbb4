import type { MechanismProps } from '@app/explain/search/mechanism';
import { mechanismOf } from '@app/explain/search/registry';
import type { Solution } from '@core/search/solve';
import { lazy, Suspense, useState } from 'react';
import { changeParameters } from './MethodPanel';
import type { Pane } from './store';

const RepresentationEditor = lazy(async () => ({
  default: (await import('@app/explain/search/representation/RepresentationEditor')).RepresentationEditor,
}));

const WhyNotShorter = lazy(async () => ({
  default: (await import('@app/explain/search/proof/WhyNotShorter')).WhyNotShorter,
}));

interface MethodPictureProps extends Omit<MechanismProps, 'onParameters' | 'report'> {
  readonly pane: Pane;
  readonly busy: boolean;
  /** The best that any search has found and proven. */
  readonly known?: Solution;
}

/** The method at work, the editor of its representation, or the reason for the optimum, in a box that is a CSS container. */
export function MethodPicture({ pane, busy, known, ...props }: MethodPictureProps) {
  const { project, method } = props;
  const Mechanism = mechanismOf(method.kind);
  // While a changed parameter starts the run again, the last picture stays, so that a slider does not make it flicker.
  const [last, setLast] = useState({ project, id: method.id, snapshot: props.snapshot });
  const fresh = props.snapshot?.report && props.snapshot;
  if (fresh && fresh !== last.snapshot) setLast({ project, id: method.id, snapshot: fresh });
  const snapshot = fresh ?? (last.project === project && last.id === method.id ? last.snapshot : undefined);
  return (
    <div
      data-picture=""
      data-chart="Whole picture"
      aria-busy={busy}
      className="@container min-h-0 flex-1 overflow-auto px-3.5 pt-1.5 pb-2 desk:[container-type:size]"
    >
      <Suspense>
        {pane === 'why' ? (
          <WhyNotShorter project={project} solution={known} />
        ) : pane === 'representations' ? (
          <RepresentationEditor project={project} representation={method.variant.representation || undefined} />
        ) : (
          Mechanism && (
            <Mechanism
              key={method.id}
              {...props}
              snapshot={snapshot}
              report={snapshot?.report}
              onParameters={changeParameters}
            />
          )
        )}
      </Suspense>
    </div>
  );
}
