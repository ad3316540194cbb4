import { SamplingSliders } from '@app/explain/pass/SamplingSliders';
import { PopulationChart } from '@app/explain/search/genetic/PopulationChart';
import type { MechanismProps } from '@app/explain/search/mechanism';
import { ChoiceStrip } from '@app/explain/search/sampling/ChoiceStrip';
import { DrawnSchedule } from '@app/explain/search/sampling/DrawnSchedule';
import { MakespanHistogram } from '@app/explain/search/sampling/MakespanHistogram';
import { findRule } from '@core/rules/registry';
import type { GeneticReport } from '@core/search/genetic/generation-log';
import type { SamplingReport } from '@core/search/sampling/sample';
import { useState } from 'react';

/** The last pass of a sampling run: its choices with their chances, and its schedule. */
export function LastPass({ project, report }: MechanismProps<SamplingReport>) {
  const [picked, setPicked] = useState(0);
  if (!report) return null;
  const { draws, phase, passes, makespan } = report;
  return (
    <div className="flex min-h-88 flex-col gap-1 desk:h-full desk:min-h-0">
      <p>
        Pass {passes} has makespan <strong>{makespan}</strong>. Its choices, each with the chance that it had:
      </p>
      <ChoiceStrip
        {...{ project, draws, picked }}
        rule={findRule(phase.rule)}
        sampling={phase.sampling}
        onPick={setPicked}
      />
      <DrawnSchedule {...{ project, draws, picked }} />
    </div>
  );
}

/** The makespans of all passes so far. */
export function AllPasses({ project, parameters, onParameters, report }: MechanismProps<SamplingReport>) {
  const values = { alpha: Number(parameters.alpha), epsilon: Number(parameters.epsilon) };
  return (
    <div className="flex h-76 flex-col gap-2 desk:h-full">
      <div className="max-w-96">
        <SamplingSliders keys={['alpha']} values={values} onChange={onParameters} />
      </div>
      {report && <MakespanHistogram project={project} histogram={report.histogram} />}
      <p className="text-center text-xs text-soft">Makespan. A bar’s height is its number of passes.</p>
    </div>
  );
}

export function Generations({ project, report }: MechanismProps<GeneticReport>) {
  return (
    <div className="flex flex-col desk:h-full">
      {report && <PopulationChart project={project} generations={report.generations} />}
      <p className="text-center text-xs text-soft">A larger dot holds more members. The line follows the best.</p>
    </div>
  );
}
