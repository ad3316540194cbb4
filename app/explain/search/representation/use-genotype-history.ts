import type { Sentence } from '@app/charts/prose/sentence';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import type { Scheme } from '@core/sgs/stage';
import { useCallback, useRef, useState } from 'react';
import type { DecodedGenotype, GenotypeStep } from './genotype-step';

const MAX_STEPS = 200;

/** A genotype with its history, and what it decodes to. The project and the representation must not change. */
export function useGenotypeHistory(project: Project, representation: string, scheme: Scheme) {
  const seed = useRef(1);
  const [{ steps, at }, setHistory] = useState({ steps: [{ kind: 'random', seed: 1 }] as GenotypeStep[], at: 0 });
  const step = steps[at];
  const job: WorkerJob<{ step: GenotypeStep; decoded: DecodedGenotype }> = useCallback(
    async (api) => ({ step, decoded: await api.decodeStep(project, { representation, scheme, step }) }),
    [project, representation, scheme, step],
  );
  const { value: shown, error } = useWorkerResult(job, { queue: true });
  const genotype = step.kind === 'edit' ? step.genotype : shown?.decoded.genotype;
  const put = (next: GenotypeStep, place = at + 1) => {
    const kept = [...steps.slice(0, place), next].slice(-MAX_STEPS);
    setHistory({ steps: kept, at: kept.length - 1 });
  };
  return {
    genotype,
    /** The last decoded step. It lags behind an edit until the worker answers. */
    shown,
    error,
    canUndo: at > 0,
    canRedo: at < steps.length - 1,
    undo: () => setHistory({ steps, at: Math.max(0, at - 1) }),
    redo: () => setHistory({ steps, at: Math.min(steps.length - 1, at + 1) }),
    randomize: () => put({ kind: 'random', seed: ++seed.current }),
    operate: (operator: string) =>
      genotype !== undefined && put({ kind: 'operator', from: genotype, operator, seed: ++seed.current }),
    edit(edited: unknown, description: Sentence, gene?: number) {
      const edit = { kind: 'edit', genotype: edited, description, gene } as const;
      if (gene !== undefined && step.kind === 'edit' && step.gene === gene) put({ ...edit, from: step.from }, at);
      else put({ ...edit, from: genotype });
    },
  };
}
