import { Pages } from '@app/explain/pass/pages/Pages';
import { Button } from '@app/ui/Button';
import { plural } from '@core/text';
import { lazy, memo, Suspense, useDeferredValue, useEffect, useLayoutEffect, useMemo } from 'react';
import { compareTrials } from './actions';
import { StudyDropZone } from './FileInputs';
import { joinedStudy } from './joined-study';
import { linkSetup, restoreSetup } from './keep-setup';
import { useReview } from './own/consent';
import { RunBar } from './RunBar';
import { Results } from './results/Results';
import { restoreStudy, useStudy } from './runner';
import { SetupPage } from './SetupPage';
import { useSetup } from './setup';
import type { StudyRecord } from './storage';

const ReviewDialog = lazy(async () => ({ default: (await import('./own/ReviewDialog')).ReviewDialog }));

export function StudyView() {
  useEffect(restoreSetup, []);
  useEffect(restoreStudy, []);
  const restored = useStudy((study) => study.restored);
  const record = useStudy((study) => study.record);
  const editing = useSetup((setup) => setup.editing);
  const review = useReview((state) => state.review);
  // Whether a link shows the form or the results depends on the stored study.
  useLayoutEffect(() => (restored ? linkSetup() : undefined), [restored]);
  return (
    <>
      {!restored ? (
        <p className="m-auto text-faint">Loading…</p>
      ) : record && !editing ? (
        <>
          <RunBar record={record} />
          <FirstFailure record={record} />
          <Pages name="results">
            <div className="relative min-h-0 flex-1 overflow-y-auto presenting:flex presenting:flex-col">
              <div className="flex min-h-full presenting:flex-1 p-2.5 desk:px-4">
                <LiveResults key={record.id} record={record} />
              </div>
            </div>
          </Pages>
        </>
      ) : (
        <Pages name="setup">
          <SetupPage />
        </Pages>
      )}
      <Suspense>{review && <ReviewDialog {...review} />}</Suspense>
      <Busy />
      <StudyDropZone />
    </>
  );
}

const SteadyResults = memo(Results);

function LiveResults({ record }: { record: StudyRecord }) {
  const trials = useDeferredValue(useStudy((study) => study.trials));
  const study = useMemo(() => joinedStudy(record, trials), [record, trials]);
  return <SteadyResults study={study} origin={record} onCompare={compareTrials} />;
}

/** Says why instances are missing from the results, such as a method that does not support their links. */
function FirstFailure({ record: { members } }: { record: StudyRecord }) {
  const failures = useStudy((study) => study.failures);
  if (failures.length === 0) return null;
  const [{ instance, message }] = failures;
  const count = new Set(failures.map((failure) => failure.instance)).size;
  return (
    <p role="alert" className="mx-2.5 mt-2 shrink-0 rounded-lg bg-warn-tint px-3 py-1.5 desk:mx-4">
      Left out for all methods: {members[instance].instance.name}
      {count > 1 && ` and ${plural(count - 1, 'more instance')}`}. {message}
    </p>
  );
}

function Busy() {
  const busy = useSetup((setup) => setup.busy);
  return (
    <div aria-live="polite">
      {busy && (
        <div className="floating fixed top-24 left-1/2 flex -translate-x-1/2 items-center gap-4 py-2 pr-2 pl-4 font-medium whitespace-nowrap">
          {busy.text}
          <Button onClick={busy.cancel}>Cancel</Button>
        </div>
      )}
    </div>
  );
}
