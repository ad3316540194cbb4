import { Prose } from '@app/charts/prose/Prose';
import { say, strong } from '@app/charts/prose/sentence';
import { SamplingSliders } from '@app/explain/pass/SamplingSliders';
import { WeightNote } from '@app/explain/pass/WeightNote';
import { findRule } from '@core/rules/registry';
import { formatValue } from '@core/rules/rule';
import { SAMPLING_SCHEMES, type SamplingScheme } from '@core/rules/sampling';
import { SAMPLING_DESCRIPTIONS } from '@core/rules/sampling-schemes';
import { adaptivePhases } from '@core/search/sampling/adaptive';
import type { SamplingReport } from '@core/search/sampling/sample';
import { samplingOf } from '@core/search/sampling/sampling';
import { useState } from 'react';
import type { MechanismProps } from '../mechanism';
import { AdaptiveChoice } from './AdaptiveChoice';
import { ChoiceStrip } from './ChoiceStrip';
import { DrawnSchedule } from './DrawnSchedule';
import { explainPass } from './explain-sampling';
import { MakespanHistogram } from './MakespanHistogram';
import { SchemeTable } from './SchemeTable';
import { useFirstChoice } from './use-first-choice';

const INTRODUCTION = say`Each pass draws its choices, and the best schedule is kept. These are the chances at the ${strong('first choice')}, under each scheme.`;

const SLIDER_NOTES: Partial<Record<SamplingScheme, string>> = {
  rbrs: 'A change starts the run again.',
  mrbrs: 'MRBRS takes α, and finds its own ε.',
};

export function SamplingMechanism({
  project,
  method,
  parameters,
  onParameters,
  report,
}: MechanismProps<SamplingReport>) {
  const [wanted, setWanted] = useState<number>();
  // Slider values that this method has no parameter for. They change only the table's columns for other sampling
  // schemes.
  const [previewParameters, setPreviewParameters] = useState({});
  const scheme = SAMPLING_SCHEMES.find((candidate) => candidate === method.kind.prefix);
  const phase = report?.phase ?? adaptivePhases(method.kind, project)?.[0] ?? method.variant;
  const rule = findRule(phase.rule);
  const first = useFirstChoice(project, phase.scheme, phase.rule);

  const draws = report?.draws ?? [];
  const firstUnequal = draws.findIndex(({ values }) =>
    values.some((value) => value !== values[0] && values.length > 1),
  );
  const picked = Math.min(wanted ?? Math.max(0, firstUnequal), draws.length - 1);
  const draw = draws[picked] ?? first;
  const sampling = scheme && samplingOf(scheme, { ...previewParameters, ...parameters });
  const valueStep = formatValue(rule, project, 1);
  const drawnBy = scheme ?? report?.phase.sampling?.scheme;
  const slide = (change: Record<string, number>) => {
    const isOwn = scheme && SAMPLING_DESCRIPTIONS[scheme].parameters.some((key) => key in change);
    if (isOwn) onParameters(change);
    else setPreviewParameters({ ...previewParameters, ...change });
  };

  return (
    <div className="flex min-h-0 flex-col gap-2 text-sm desk:h-full">
      <p className="min-h-6 shrink-0 leading-6">
        <Prose project={project} sentence={report ? explainPass(project, report, picked) : INTRODUCTION} />
      </p>
      <div className="flex min-h-0 flex-1 flex-col gap-x-6 gap-y-3 @xl:grid @xl:grid-cols-[minmax(400px,3fr)_minmax(0,2fr)] @xl:grid-rows-[minmax(0,1fr)]">
        <div className="flex min-h-0 flex-col gap-1">
          {report && (
            <ChoiceStrip {...{ project, rule, draws, picked }} sampling={report.phase.sampling} onPick={setWanted} />
          )}
          {draw && <SchemeTable {...{ project, rule, draw }} sampling={sampling ?? report?.phase.sampling ?? {}} />}
          {drawnBy && (
            <p className="shrink-0 text-xs text-soft">
              <WeightNote scheme={drawnBy} rule={rule} project={project} />
            </p>
          )}
          {report && <DrawnSchedule {...{ project, draws, picked }} />}
        </div>
        <div className="flex min-h-0 flex-col gap-2">
          {sampling ? (
            <div className="text-[13px]">
              <SamplingSliders keys={['alpha', 'epsilon']} values={sampling} onChange={slide} />
              <p className="text-xs text-faint">
                {SLIDER_NOTES[sampling.scheme] ?? 'Only RBRS and MRBRS depend on these.'}
                {valueStep !== '1' && ` ε counts in steps of ${valueStep}.`}
              </p>
            </div>
          ) : (
            <AdaptiveChoice phase={phase} passes={report?.passes} passesCutOff={report?.passesCutOff} />
          )}
          {report ? (
            <MakespanHistogram project={project} histogram={report.histogram} last={report.makespan} />
          ) : (
            <p className="grid min-h-20 flex-1 place-items-center rounded-lg border border-dashed border-edge px-4 text-center text-xs text-faint">
              The makespans of the passes pile up here.
            </p>
          )}
        </div>
      </div>
    </div>
  );
}
