import type { MechanismProps } from '@app/explain/search/mechanism';
import { mechanismOf } from '@app/explain/search/registry';
import type { Snapshot } from '@app/explain/search/run/search-session';
import { linkedStore } from '@app/project/links/linked-stores';
import { showView } from '@app/project/view';
import { Button, IconButton } from '@app/ui/Button';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import type { IterationReport, ParameterValues } from '@core/search/method';
import { checkParameters } from '@core/search/parameters';
import { findMethod } from '@core/search/registry';
import { plural } from '@core/text';
import { releaseProxy } from 'comlink';
import { RotateCcw } from 'lucide-react';
import { type ComponentType, Suspense, useCallback, useState } from 'react';
import { Figure, OpenButton } from './Figure';

interface SearchFigureProps<Shown extends IterationReport> {
  readonly project: Project;
  readonly method: string;
  /** The buttons' words, each with the number of iterations that it adds. */
  readonly stepButtons: Readonly<Record<string, number>>;
  /** Hides the best makespan, for a method whose own display already states it. */
  readonly hidesBest?: boolean;
  /** Where they differ from the method's defaults. */
  readonly parameters?: ParameterValues;
  readonly seed?: number;
  /** The iterations that have run when the figure opens. */
  readonly from?: number;
  /** Shown in place of Search's own picture of the method. */
  readonly picture?: ComponentType<MechanismProps<Shown>>;
}

const BUDGET = 2000;

/** Shows a search method at work. Runs are short and seeded, so each press replays the run from the start. */
export function SearchFigure<Shown extends IterationReport>(props: SearchFigureProps<Shown>) {
  const { project, method: name, stepButtons, hidesBest, seed = 1, from = 1 } = props;
  const method = findMethod(name);
  const Mechanism = (props.picture as ComponentType<MechanismProps> | undefined) ?? mechanismOf(method.kind);
  const [parameters, setParameters] = useState(() => ({ ...checkParameters(method), ...props.parameters }));
  const [iterations, setIterations] = useState(from);
  const job: WorkerJob<Snapshot> = useCallback(
    async (api) => {
      const session = await api.openSearch(project, name, { schedules: BUDGET, parameters, seed });
      return session.advance(iterations, Infinity).finally(() => session[releaseProxy]());
    },
    [project, name, parameters, seed, iterations],
  );
  const { value, error } = useWorkerResult(job, { queue: true });
  const show = () => {
    linkedStore('search').setState({
      method: name,
      parameters,
      budget: BUDGET,
      unit: 'schedules',
      seed,
      justify: false,
      iteration: iterations,
      pane: 'mechanism',
    });
    showView('search');
  };
  const progressOf = ({ solution, finished }: Snapshot) =>
    [plural(solution.schedules, 'schedule'), !hidesBest && `best makespan ${solution.makespan}`, finished && 'finished']
      .filter(Boolean)
      .join(' · ');
  const controls = (
    <>
      <IconButton icon={RotateCcw} label="Start again" onClick={() => setIterations(from)} />
      {Object.entries(stepButtons).map(([label, count], place) => (
        <Button
          key={label}
          look={place === 0 ? 'primary' : 'plain'}
          aria-disabled={value?.finished}
          onClick={() => setIterations(iterations + count)}
        >
          {label}
        </Button>
      ))}
      <span role="status" className="px-1 text-soft tabular-nums">
        {error ?? (value && progressOf(value))}
      </span>
      <OpenButton view="Search" project={project} show={show} />
    </>
  );
  const onParameters = (change: ParameterValues) => setParameters({ ...parameters, ...change });
  return (
    <Figure controls={controls}>
      <div className="@container card min-h-80 flex-1 overflow-auto p-3 desk:min-h-0 desk:basis-0 presenting:p-1.5">
        <Suspense>
          {Mechanism && <Mechanism {...{ project, method, parameters, onParameters }} report={value?.report} />}
        </Suspense>
      </div>
    </Figure>
  );
}
