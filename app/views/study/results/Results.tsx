import { offerNotes } from '@app/charts/chart-notes';
import { Panel } from '@app/ui/Panel';
import { Segmented } from '@app/ui/Segmented';
import { Select } from '@app/ui/Select';
import type { JoinedStudy } from '@core/study/import/join';
import { instanceResultsOf, type Reference } from '@core/study/instance-results';
import { budgetText } from '@core/study/plan';
import { recogniseSet } from '@core/study/published';
import type { Trial } from '@core/study/study';
import { formatNumber, plural } from '@core/text';
import { useDeferredValue, useMemo, useState } from 'react';
import { SweepPlot } from '../sweep/SweepPlot';
import { type Origin, provenanceLines } from './export/provenance';
import { SaveResults } from './export/SaveResults';
import { ResultBreakdown } from './ResultBreakdown';
import { ResultCurves } from './ResultCurves';
import { ResultInstances } from './ResultInstances';
import { ResultPairs } from './ResultPairs';
import { ResultProfiles } from './ResultProfiles';
import { ResultRanks } from './ResultRanks';
import { ResultTable } from './ResultTable';
import { defaultReference, referenceNames, resultsModel, type Selection } from './results-model';

export interface ResultsProps {
  readonly study: JoinedStudy;
  readonly origin: Origin;
  /** Opens the instance in Compare, with the schedule of `trial` on the right and that of `against` on the left. */
  readonly onCompare: (trial: Trial, against?: Trial) => void;
}

const PARTS = {
  sweep: { title: 'Sweep', Part: SweepPlot },
  curves: { title: 'Convergence', Part: ResultCurves },
  pairs: { title: 'Pair by pair', Part: ResultPairs },
  ranks: { title: 'Ranks', Part: ResultRanks },
  profiles: { title: 'Profiles', Part: ResultProfiles },
  breakdown: { title: 'Breakdown', Part: ResultBreakdown },
};
type PartName = keyof typeof PARTS;

/** A phone has no room for the row of buttons. */
function PartChoice({
  value,
  hasSweep,
  onChange,
}: {
  value: PartName;
  hasSweep: boolean;
  onChange: (part: PartName) => void;
}) {
  const titles = Object.entries(PARTS).flatMap(([name, { title }]) =>
    hasSweep || name !== 'sweep' ? [[name, title]] : [],
  );
  return (
    <>
      <div className="max-sm:hidden">
        <Segmented label="Analysis" value={value} options={Object.fromEntries(titles)} onChange={onChange} />
      </div>
      <Select
        label="Analysis shown"
        className="sm:hidden"
        value={value}
        onChange={(name) => onChange(name as PartName)}
      >
        {titles.map(([name, title]) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </Select>
    </>
  );
}

export function Results({ study: latest, origin, onCompare }: ResultsProps) {
  const study = useDeferredValue(latest);
  const { instances, plan } = study;
  const [chosenReference, setReference] = useState<Reference>();
  const [chosenBudget, setBudget] = useState<number>();
  const [part, setPart] = useState<PartName>(plan.sweeps ? 'sweep' : 'curves');
  const [selection, setSelection] = useState<Selection>();
  const set = useMemo(() => recogniseSet(instances), [instances]);
  const complete = useMemo(() => instanceResultsOf(study), [study]);
  const reference = chosenReference ?? defaultReference(study, set);
  const model = useMemo(() => resultsModel(study, complete, reference, set), [study, complete, reference, set]);
  const budget = plan.budgets.indexOf(plan.budgets.find((each) => each === chosenBudget) ?? Math.max(...plan.budgets));
  const noOptimum = reference !== 'optimum' && !complete.some(({ isOptimal }) => isOptimal);
  const { Part } = PARTS[part];

  return (
    <div ref={offerNotes(() => provenanceLines(model, origin))} className="flex min-w-0 flex-1 flex-col gap-2.5">
      <section
        aria-label="Table of results"
        className="card flex min-w-0 shrink-0 flex-col presenting:min-h-(--page-height)"
      >
        <div className="flex flex-wrap items-center gap-x-2.5 gap-y-1.5 px-3.5 py-2 text-[13px] text-soft">
          <h2 className="font-semibold">Results</h2>
          <p className="flex-1 whitespace-nowrap tabular-nums">
            {formatNumber(complete.length)} of {plural(instances.length, 'instance')}
            {set && ` of ${set.name}`} complete
          </p>
          <span className="flex items-center gap-2">
            <span aria-hidden>Deviation from</span>
            <Select label="Deviation from" value={reference} onChange={(value) => setReference(value as Reference)}>
              {Object.entries(referenceNames(study)).map(([value, name]) => (
                <option key={value} value={value} disabled={value === 'optimum' && noOptimum}>
                  {name}
                </option>
              ))}
            </Select>
          </span>
          <SaveResults model={model} origin={origin} />
        </div>
        <ResultTable model={model} onSelect={setSelection} />
      </section>
      <Panel
        title={PARTS[part].title}
        className="min-h-68 presenting:min-h-(--page-height) shrink-0 grow pt-1 [&>div:first-child]:mb-1 [&>div:first-child]:gap-y-1.5"
        heading={<PartChoice value={part} hasSweep={plan.sweeps !== undefined} onChange={setPart} />}
        tools={
          plan.budgets.length > 1 && (
            <Select label="Budget shown" value={plan.budgets[budget]} onChange={(value) => setBudget(Number(value))}>
              {plan.budgets.map((schedules) => (
                <option key={schedules} value={schedules}>
                  {budgetText(plan, schedules)}
                </option>
              ))}
            </Select>
          )
        }
      >
        {model.outcomes.length > 0 ? (
          <Part model={model} budget={budget} onSelect={setSelection} />
        ) : (
          <p className="m-auto p-6 text-center text-soft">
            An instance counts once every method has finished it{reference === 'optimum' && ' and its optimum is known'}
            .
          </p>
        )}
      </Panel>
      {selection && (
        <ResultInstances
          model={model}
          selection={selection}
          onCompare={onCompare}
          onClose={() => setSelection(undefined)}
        />
      )}
    </div>
  );
}
