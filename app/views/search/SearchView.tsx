import { useOptimum } from '@app/explain/search/run/use-optimum';
import { usePresent } from '@app/project/present';
import { Button, IconButton } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { Popover } from '@app/ui/Popover';
import { Segmented } from '@app/ui/Segmented';
import { Select } from '@app/ui/Select';
import type { Project } from '@core/project/model';
import { lowerBounds } from '@core/schedule/lower-bounds';
import { refusalOf } from '@core/search/support';
import { plural } from '@core/text';
import { SlidersHorizontal, Sparkles } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { BestSchedule } from './BestSchedule';
import { Convergence } from './Convergence';
import { MethodPanel, RunSettings } from './MethodPanel';
import { MethodPicture } from './MethodPicture';
import { MethodSelects } from './MethodSelects';
import { Refusal } from './Refusal';
import { RunList } from './RunList';
import { keyOf, resolveSettings, settingsOf } from './resolve-settings';
import { findBest, lengthOf, openRun, type SearchRun, useRunner } from './runner';
import { SearchPlayback } from './SearchPlayback';
import { type Pane, useSearchSettings } from './store';

const UNPROVEN_TABS = { mechanism: 'At work', representations: 'Representations' };
const TABS = { ...UNPROVEN_TABS, why: 'Why not shorter?' };
const PRESENTED_PANES: Record<Pane, string> = { ...TABS, best: 'Best schedule', convergence: 'Convergence' };

const showPane = (pane: Pane) => useSearchSettings.setState({ pane });

export function SearchView({ project }: { project: Project }) {
  const wanted = useSearchSettings(useShallow(settingsOf));
  const { pane: wantedPane, iteration } = useSearchSettings();
  const { method, settings, parameters, fault } = useMemo(() => resolveSettings(wanted), [wanted]);
  const { runs, live } = useRunner();
  const presenting = usePresent((state) => state.presenting);
  const known = useOptimum(project).solution;
  // The tab stays chosen when another project opens, whose optimum may not be known.
  const pane = wantedPane === 'why' && !presenting && !known?.optimal ? 'mechanism' : wantedPane;
  const key = keyOf(settings);
  const refusal = refusalOf(method, project);
  useEffect(() => {
    if (live !== key && !refusal) openRun(project);
  });
  const run = runs.find((candidate) => candidate.key === key);
  const snapshot = run?.snapshot;

  const picture =
    refusal && pane !== 'representations' && pane !== 'why' ? (
      <Refusal {...{ project, refusal }} />
    ) : (
      <MethodPicture
        {...{ project, method, parameters, pane, snapshot, known }}
        busy={!refusal && snapshot?.iterations !== iteration}
      />
    );
  const best = (className: string) => (
    <BestSchedule
      {...{ project, className }}
      method={settings.method}
      starts={snapshot?.solution.starts.join()}
      horizon={snapshot?.improvements[0]?.makespan}
    />
  );
  const convergence = (className: string) => (
    <Convergence
      {...{ project, runs, className }}
      shown={run}
      lowerBound={known?.lowerBound ?? lowerBounds(project).best}
      proven={known?.optimal ?? false}
    />
  );
  const alert = fault && (
    <p role="alert" className="card p-3 text-bad">
      {fault}
    </p>
  );

  if (presenting) {
    return (
      <div className="flex min-h-0 flex-1 flex-col gap-1.5 p-1.5">
        <div className="flex shrink-0 items-center gap-1.5 *:shrink-0">
          <MethodSelects method={method} />
          <Popover
            label="Budget and parameters"
            className="w-72 space-y-2"
            trigger={<IconButton icon={SlidersHorizontal} label="Budget and parameters" />}
          >
            <RunSettings method={method} settings={settings} />
          </Popover>
          <Select label="Picture" className="ml-auto" value={pane} onChange={(next) => showPane(next as Pane)}>
            {Object.entries(PRESENTED_PANES).map(([id, title]) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </Select>
        </div>
        {alert}
        {refusal && !(pane in TABS) && <Refusal {...{ project, refusal }} />}
        {!refusal && pane === 'best' && best('flex-1')}
        {!refusal && pane === 'convergence' && convergence('flex-1')}
        {pane in TABS && (
          <section aria-label="Mechanism" className="card flex min-h-0 flex-1 flex-col">
            {picture}
          </section>
        )}
        <div className="flex shrink-0 pr-1.5">
          <SearchPlayback run={run} />
        </div>
      </div>
    );
  }
  return (
    <>
      <div className="toolbar">
        <SearchPlayback run={run} />
        <Button onClick={() => findBest(project)}>
          <Sparkles aria-hidden /> Find the best schedule
        </Button>
      </div>
      <div className="flex min-h-0 flex-1 flex-col gap-2.5 p-2.5 pb-28 desk:grid desk:grid-cols-[clamp(280px,18vw,340px)_minmax(0,1fr)] desk:grid-rows-[minmax(0,1fr)] desk:pb-2.5">
        <div className="contents min-h-0 flex-col gap-2.5 desk:flex">
          {alert}
          <MethodPanel method={method} settings={settings} />
          <RunList project={project} runs={runs} shown={run} />
        </div>
        <div className="flex min-h-0 flex-col gap-2.5">
          <Panel
            title="Mechanism"
            heading={
              <div className="pt-0.5">
                <Segmented
                  label="Picture"
                  value={pane in TABS ? (pane as keyof typeof TABS) : 'mechanism'}
                  options={pane === 'why' || snapshot?.solution.optimal ? TABS : (UNPROVEN_TABS as typeof TABS)}
                  onChange={showPane}
                />
              </div>
            }
            note={run && <span className="tabular-nums">{progressOf(run)}</span>}
            className="min-h-80 desk:min-h-0 desk:flex-[1.6_1_0] [@media(min-width:1700px)_and_(min-height:900px)]:*:data-picture:[zoom:1.35]"
          >
            {picture}
          </Panel>
          <div className="grid min-h-0 grid-cols-1 gap-2.5 desk:flex-1 desk:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
            {best('h-80 desk:h-auto')}
            {convergence('h-64 desk:h-auto')}
          </div>
        </div>
      </div>
    </>
  );
}

function progressOf(run: SearchRun): string {
  if (!run.snapshot) return 'Starting…';
  const { solution, finished, iterations } = run.snapshot;
  const ending = finished ? `Finished${solution.optimal ? ', proven optimal' : ''}` : 'Stopped';
  return [
    iterations === lengthOf(run) && ending,
    plural(solution.schedules, 'schedule'),
    `${solution.seconds.toFixed(2)} s`,
  ]
    .filter(Boolean)
    .join(' · ');
}
