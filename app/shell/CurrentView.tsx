import { usePresent } from '@app/project/present';
import { useProjectStore } from '@app/project/store';
import { showView, useView } from '@app/project/view';
import { Button } from '@app/ui/Button';
import { StepView } from '@app/views/step/StepView';
import { useStep } from '@app/views/step/store';
import type { Fault } from '@core/project/validate';
import { lazy, Suspense } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { ErrorFallback } from './ErrorFallback';

// Step is the first screen, so it is in the main bundle. The other views load on demand.
const EditView = lazy(async () => ({ default: (await import('@app/views/edit/EditView')).EditView }));

const CompareView = lazy(async () => ({ default: (await import('@app/views/compare/CompareView')).CompareView }));

const SearchView = lazy(async () => ({ default: (await import('@app/views/search/SearchView')).SearchView }));

const RiskView = lazy(async () => ({ default: (await import('@app/views/risk/RiskView')).RiskView }));

const StudyView = lazy(async () => ({ default: (await import('@app/views/study/StudyView')).StudyView }));

const LearnView = lazy(async () => ({ default: (await import('@app/views/learn/LearnView')).LearnView }));

const PresentView = lazy(async () => ({ default: (await import('@app/views/step/present/PresentView')).PresentView }));

const PathView = lazy(async () => ({ default: (await import('@app/views/step/cpm/PathView')).PathView }));

export function CurrentView() {
  const { view } = useView();
  const draft = useProjectStore((state) => state.draft);
  return (
    <ErrorBoundary FallbackComponent={ErrorFallback} resetKeys={[view, draft]}>
      <Suspense
        fallback={
          <p aria-busy className="m-auto text-faint">
            Loading…
          </p>
        }
      >
        <ViewOfProject />
      </Suspense>
    </ErrorBoundary>
  );
}

function ViewOfProject() {
  const { view } = useView();
  const presenting = usePresent((state) => state.presenting);
  const showsPath = useStep(({ cpm }) => cpm !== undefined);
  const { project, faults, opened } = useProjectStore();
  if (view === 'edit') return <EditView key={opened} />;
  if (view === 'study') return <StudyView />;
  if (view === 'learn') return <LearnView project={project} />;
  if (!project) return <FaultyProject faults={faults} />;
  if (view === 'compare') return <CompareView project={project} />;
  if (view === 'search') return <SearchView project={project} />;
  if (view === 'risk') return <RiskView project={project} />;
  if (showsPath) return <PathView project={project} />;
  return presenting ? <PresentView project={project} /> : <StepView project={project} />;
}

function FaultyProject({ faults }: { faults: readonly Fault[] }) {
  return (
    <div className="card m-auto max-w-lg space-y-3 p-6">
      <h2 className="text-base font-semibold">This project cannot be scheduled yet</h2>
      <ul className="list-disc space-y-1 pl-5 wrap-anywhere">
        {[...new Set(faults.slice(0, 5).map(({ message }) => message))].map((message) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
      <Button look="primary" onClick={() => showView('edit')}>
        Go to the editor
      </Button>
    </div>
  );
}
