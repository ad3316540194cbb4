import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { SectionProps } from '../section';
import { readPage } from './contents';
import type { Facts } from './facts';
import { LessonFrame } from './LessonFrame';
import { LessonList } from './LessonList';

const factsJob: WorkerJob<Facts> = (api) => api.lessonFacts();

export function Lessons({ page, onPage }: SectionProps) {
  const { id, part } = readPage(page);
  const { value: facts, error } = useWorkerResult(factsJob);
  return (
    <div className="flex min-h-0 flex-1 flex-col desk:flex-row">
      <LessonList current={id} onOpen={onPage} />
      {facts ? (
        <LessonFrame {...{ id, part, facts, onPage }} />
      ) : error ? (
        <p role="alert" className="m-auto text-bad">
          {error}
        </p>
      ) : (
        <p aria-busy className="m-auto text-faint">
          Loading…
        </p>
      )}
    </div>
  );
}
