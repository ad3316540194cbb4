import type { Side } from '@app/explain/pass/open-in-view';
import { usePresent } from '@app/project/present';
import { Segmented } from '@app/ui/Segmented';
import { Select } from '@app/ui/Select';
import { callbackUntil } from '@app/worker/callback';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import { amountInUnits, timeInUnits } from '@core/project/ticks';
import { capacityChange, withChange } from '@core/project/variant';
import { narrowAt, type SweepPoint } from '@core/search/capacity-sweep';
import type { Solution } from '@core/search/solve';
import { useCallback, useMemo, useState } from 'react';
import { isSameMethod, sideTitle } from './compared-run';
import { explainSweep } from './explain-sweep';
import { SweepChart } from './SweepChart';
import { SweepTable } from './SweepTable';
import { SIDE_WORDS, type SideIndex, setChanges, useCompare } from './store';
import { variantOf } from './variants';

interface WhatIfProps {
  /** The open project, without any changes. */
  readonly open: Project;
  /** The side whose variant is swept, and that a click changes. */
  readonly side: SideIndex;
  /** The best solution known for that variant. */
  readonly optimum?: Solution;
}

const FORMS = { chart: 'Chart', table: 'Table' } as const;

/** Names the curves. A pinned list loses its label, since an "Optimum" need not be optimal at another capacity. */
function titlesOf(runs: readonly Side[]): string[] {
  const titles = runs.map(({ pass }) => (pass.list ? `Your list, ${pass.scheme}` : sideTitle({ pass })));
  return titles.map((title, run) => (titles.indexOf(title) < run ? `${title} (${run + 1})` : title));
}

const pointInUnits = (project: Project, { capacity, makespans, lower, upper }: SweepPoint): SweepPoint => ({
  capacity: amountInUnits(project, capacity),
  makespans: makespans.map((makespan) => timeInUnits(project, makespan)),
  lower: timeInUnits(project, lower),
  upper: timeInUnits(project, upper),
});

/** Makespan against the capacity of one resource. */
export function WhatIf({ open, side, optimum }: WhatIfProps) {
  const { resources } = open;
  const sides = useCompare((state) => state.sides);
  const presenting = usePresent((state) => state.presenting);
  const wanted = useCompare((state) => state.resource);
  const [form, setForm] = useState<keyof typeof FORMS>('chart');
  const resource = wanted < resources.length ? wanted : 0;
  const perUnit = open.ticks?.amount ?? 1;
  const withCapacity = ({ changes = [] }: Side, capacity: number) =>
    withChange(open, changes, capacityChange(open, resource, capacity / perUnit));
  const { project: variant } = variantOf(open, sides[side].changes);
  // The sweep starts from the open project's capacity, so that a click does not restart it.
  const bases = sides.map((each) => {
    const base =
      resources.length > 0 ? variantOf(open, withCapacity(each, resources[resource].capacity)) : { project: open };
    return base.fault ? variantOf(open, each.changes).project : base.project;
  });
  const project = bases[side];
  // A run has a curve if its project differs in this capacity at most. Two equal methods share one.
  const runs = sides
    .filter(({ starts }, index) => !starts && bases[index] === project)
    .filter((each, index, [first]) => index === 0 || !isSameMethod(each, first));
  // Compared as JSON, so that stepping through the runs does not restart the sweep.
  const passes = JSON.stringify(runs.map(({ pass }) => pass));
  const job: WorkerJob<SweepPoint[]> = useCallback(
    (api, report, signal) => api.sweepCapacity(project, resource, JSON.parse(passes), callbackUntil(signal, report)),
    [project, resource, passes],
  );
  const { value, error, done, stale } = useWorkerResult(resources.length > 0 ? job : undefined);
  const points = useMemo(() => {
    if (stale || !value) return undefined;
    const narrowed = optimum ? narrowAt(value, variant.resources[resource].capacity, optimum) : value;
    return narrowed.map((point) => pointInUnits(variant, point));
  }, [stale, value, optimum, variant, resource]);
  if (resources.length === 0) return <p className="p-2 text-soft">This project has no resource to vary.</p>;

  const titles = titlesOf(runs);
  const Form = form === 'chart' || presenting ? SweepChart : SweepTable;
  return (
    <div className="flex flex-col gap-x-5 gap-y-2 pt-1.5 desk:h-full desk:flex-row presenting:h-full presenting:flex-row presenting:gap-x-3">
      <div className="flex shrink-0 flex-col gap-1.5 px-0.5 desk:w-72 presenting:w-52">
        <div className="flex gap-2">
          <Select
            label="Resource to vary"
            className="flex-1"
            value={resource}
            onChange={(k) => useCompare.setState({ resource: Number(k) })}
          >
            {resources.map(({ name }, k) => (
              <option key={name} value={k}>
                {name}
              </option>
            ))}
          </Select>
          <span className="presenting:hidden">
            <Segmented label="Show as" value={form} options={FORMS} onChange={setForm} />
          </span>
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
        <Form
          key={resource}
          {...{ points, titles }}
          resource={{ ...resources[resource], capacity: amountInUnits(open, resources[resource].capacity) }}
          side={SIDE_WORDS[side].toLowerCase()}
          picked={amountInUnits(open, variant.resources[resource].capacity)}
          onPick={(capacity) => setChanges(side, withCapacity(sides[side], Math.round(capacity * perUnit)))}
        />
      ) : (
        <div className="h-72 desk:h-auto" />
      )}
    </div>
  );
}
