import { Segmented } from '@app/ui/Segmented';
import { Select } from '@app/ui/Select';
import { callbackUntil } from '@app/worker/callback';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { narrowAt, type SweepPoint } from '@core/search/capacity-sweep';
import type { Solution } from '@core/search/solve';
import { useCallback, useMemo, useState } from 'react';
import { explainSweep } from './explain-sweep';
import { SweepChart } from './SweepChart';
import { SweepTable } from './SweepTable';

interface WhatIfProps {
  readonly project: Project;
  readonly runs: readonly { title: string; pass: Pass }[];
  /** The best solution known at the project's actual capacities. */
  readonly optimum?: Solution;
}

const FORMS = { chart: 'Chart', table: 'Table' } as const;

/** Names the curves. A pinned list loses its label, since an "Optimum" need not be optimal at another capacity. */
function titlesOf(runs: WhatIfProps['runs']): string[] {
  const titles = runs.map(({ title, pass }) => (pass.list ? `Your list, ${pass.scheme}` : title));
  return titles.map((title, run) => (titles.indexOf(title) < run ? `${title} (${run + 1})` : title));
}

/** Makespan against the capacity of one resource. */
export function WhatIf({ project, runs, optimum }: WhatIfProps) {
  const { resources } = project;
  const [wanted, setWanted] = useState(0);
  const [form, setForm] = useState<keyof typeof FORMS>('chart');
  const resource = wanted < resources.length ? wanted : 0;
  // Compared as JSON, so that stepping through the runs does not restart the sweep.
  const passes = JSON.stringify(runs.map(({ pass }) => pass));
  const job: WorkerJob<SweepPoint[]> = useCallback(
    (api, report, signal) => api.sweepCapacity(project, resource, JSON.parse(passes), callbackUntil(signal, report)),
    [project, resource, passes],
  );
  const { value, error, done, stale } = useWorkerResult(resources.length > 0 ? job : undefined);
  const points = useMemo(() => {
    if (stale || !value) return undefined;
    return optimum ? narrowAt(value, resources[resource].capacity, optimum) : value;
  }, [stale, value, optimum, resources, resource]);
  if (resources.length === 0) return <p className="p-2 text-soft">This project has no resource to vary.</p>;

  const titles = titlesOf(runs);
  const Form = form === 'chart' ? SweepChart : SweepTable;
  return (
    <div className="flex flex-col gap-x-5 gap-y-2 pt-1.5 desk:h-full desk:flex-row">
      <div className="flex shrink-0 flex-col gap-1.5 px-0.5 desk:w-72">
        <div className="flex gap-2">
          <Select label="Resource to vary" className="flex-1" value={resource} onChange={(k) => setWanted(Number(k))}>
            {resources.map(({ name }, k) => (
              <option key={name} value={k}>
                {name}
              </option>
            ))}
          </Select>
          <Segmented label="Show as" value={form} options={FORMS} onChange={setForm} />
        </div>
        <p
          role="status"
          aria-label="Effect of capacity"
          aria-busy={!done}
          className="min-h-14 text-[13px] leading-snug"
        >
          {error ?? (points && explainSweep(points, titles, done))}
          {!done && <span className="text-faint"> Searching…</span>}
        </p>
      </div>
      {points ? (
        <Form key={resource} {...{ points, titles }} resource={resources[resource]} />
      ) : (
        <div className="h-72 desk:h-auto" />
      )}
    </div>
  );
}
