import { mechanismOf } from '@app/explain/search/registry';
import { useOptimum } from '@app/explain/search/run/use-optimum';
import { Panel } from '@app/ui/Panel';
import { Segmented } from '@app/ui/Segmented';
import { isInputError } from '@core/input-error';
import type { Project } from '@core/project/model';
import { lowerBounds } from '@core/schedule/lower-bounds';
import { METHOD_KINDS } from '@core/search/kinds';
import { checkParameters } from '@core/search/parameters';
import { findMethod, methodOf } from '@core/search/registry';
import { lazy, Suspense, useMemo, useState } from 'react';
import { BestSchedule } from './BestSchedule';
import { Convergence } from './Convergence';
import { changeParameters, MethodPanel } from './MethodPanel';
import { RunList } from './RunList';
import { useRunner } from './runner';
import { SearchToolbar } from './SearchToolbar';
import { type SearchSettings, useSearchSettings } from './store';

const RepresentationEditor = lazy(async () => ({
  default: (await import('@app/explain/search/representation/RepresentationEditor')).RepresentationEditor,
}));

const TABS = { mechanism: 'At work', representations: 'Representations' };

/** A link may name a method or parameter that this version lacks. */
function resolve(wanted: SearchSettings) {
  try {
    const method = findMethod(wanted.method);
    return { method, settings: wanted, parameters: checkParameters(method, wanted.parameters) };
  } catch (error) {
    if (!isInputError(error)) throw error;
    const method = methodOf(METHOD_KINDS[0]);
    return {
      method,
      settings: { ...wanted, method: method.id, parameters: {} },
      parameters: checkParameters(method),
      fault: error.message,
    };
  }
}

export function SearchView({ project }: { project: Project }) {
  const wanted = useSearchSettings();
  const { method, settings, parameters, fault } = useMemo(() => resolve(wanted), [wanted]);
  const { runs, shown: shownKey } = useRunner();
  const [tab, setTab] = useState<keyof typeof TABS>('mechanism');
  const known = useOptimum(project).solution;
  const shown = runs.find(({ key }) => key === shownKey);
  const snapshot = shown?.snapshot;
  const Mechanism = mechanismOf(method.kind);

  return (
    <>
      <SearchToolbar project={project} settings={settings} shown={shown} />
      <div className="flex min-h-0 flex-1 flex-col gap-2.5 p-2.5 desk:grid desk:grid-cols-[280px_minmax(0,1fr)]">
        <div className="flex min-h-0 flex-col gap-2.5">
          {fault && (
            <p role="alert" className="card p-3 text-bad">
              {fault}
            </p>
          )}
          <MethodPanel method={method} settings={settings} />
          <RunList runs={runs} shown={shown} />
        </div>
        <div className="flex min-h-0 flex-col gap-2.5">
          <Panel
            title="Mechanism"
            heading={
              <div className="pt-0.5">
                <Segmented label="Mechanism or bench" value={tab} options={TABS} onChange={setTab} />
              </div>
            }
            note={tab === 'mechanism' && <span className="max-sm:hidden">{method.title}</span>}
            className="min-h-80 desk:min-h-0 desk:flex-[1.32_1_0]"
          >
            <div className="min-h-0 flex-1 overflow-auto px-3.5 pt-1.5 pb-2">
              <Suspense>
                {tab === 'representations' && (
                  <RepresentationEditor project={project} representation={method.variant.representation || undefined} />
                )}
                {tab === 'mechanism' && Mechanism && (
                  <Mechanism
                    key={method.id}
                    {...{ project, method, parameters }}
                    onParameters={changeParameters}
                    report={shown?.settings.method === method.id ? snapshot?.report : undefined}
                  />
                )}
              </Suspense>
            </div>
          </Panel>
          <div className="grid min-h-0 grid-cols-1 gap-2.5 desk:flex-1 desk:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
            <BestSchedule
              key={shownKey}
              project={project}
              method={shown?.settings.method}
              starts={snapshot?.solution.starts.join()}
              horizon={snapshot?.improvements[0]?.makespan}
              className="h-80 desk:h-auto"
            />
            <Convergence
              runs={runs}
              lowerBound={known?.lowerBound ?? lowerBounds(project).best}
              proven={known?.optimal ?? false}
              className="h-64 desk:h-auto"
            />
          </div>
        </div>
      </div>
    </>
  );
}
