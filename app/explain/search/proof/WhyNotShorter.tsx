import { Prose } from '@app/charts/prose/Prose';
import { callbackUntil } from '@app/worker/callback';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { MAX_EXPLAINED_ACTIVITIES } from '@core/search/proof/limits';
import type { Proof } from '@core/search/proof/why-not-shorter';
import type { Solution } from '@core/search/solve';
import { formatNumber } from '@core/text';
import { useCallback } from 'react';
import { explainProof } from './explain-proof';
import { proofScene } from './proof-scene';
import { WindowChart } from './WindowChart';

interface WhyNotShorterProps {
  readonly project: Project;
  /** The best that is known of the project. */
  readonly solution?: Solution;
}

/** A longer critical path is told, and not drawn. */
const MAX_ROWS = 80;

const Remark = ({ children }: { children: string }) => (
  <p role="status" className="p-2 leading-6 text-soft">
    {children}
  </p>
);

/** Why no schedule beats the proven optimum, in a few sentences and a picture. It fills its box. */
export function WhyNotShorter({ project, solution }: WhyNotShorterProps) {
  const optimum = solution?.optimal ? solution.makespan : undefined;
  const job: WorkerJob<Proof | undefined> = useCallback(
    (api, report, signal) => api.whyNotShorter(project, optimum ?? 0, callbackUntil(signal, report)),
    [project, optimum],
  );
  const { value, error, done, stale } = useWorkerResult(optimum ? job : undefined);
  const proof = stale ? undefined : value;

  if (optimum === undefined) return <Remark>No optimum is proven yet, so a shorter schedule may exist.</Remark>;
  if (optimum === 0) return <Remark>The project takes no time at all.</Remark>;
  if (error) return <Remark>{`The search for a reason stopped: ${error}`}</Remark>;
  if (!proof && !done) return <Remark>Looking for the simplest reason…</Remark>;
  const time = formatTime(project, optimum);
  if (!proof) {
    return (
      <Remark>
        {`${time} is proven optimal. The critical path is shorter, so the reason lies in the resources. This project is too large to put it briefly: it has ${formatNumber(project.activities.length)} activities, and the limit is ${MAX_EXPLAINED_ACTIVITIES}.`}
      </Remark>
    );
  }
  const scene = proofScene(project, proof);
  return (
    <div className="flex flex-col gap-x-6 gap-y-2 px-1 pt-1 desk:h-full desk:flex-row presenting:h-full presenting:flex-col">
      <p
        role="status"
        aria-label="Why not shorter"
        aria-busy={!done}
        className="shrink-0 leading-6 desk:w-[38%] presenting:w-auto"
      >
        <Prose project={project} sentence={explainProof(project, proof)} />
        {!done && <span className="text-soft"> Still looking for fewer activities…</span>}
      </p>
      {scene.rows.length <= MAX_ROWS && (
        <WindowChart scene={scene} label={`Why no schedule is shorter than ${time}`} className="flex-1" />
      )}
    </div>
  );
}
