import { Prose } from '@app/charts/prose/Prose';
import { paragraph } from '@app/charts/prose/sentence';
import { usePresent } from '@app/project/present';
import { Segmented } from '@app/ui/Segmented';
import { useSize } from '@app/ui/use-size';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import type { GeneticReport } from '@core/search/genetic/generation-log';
import clsx from 'clsx';
import { useMemo, useRef, useState } from 'react';
import type { MechanismProps } from '../mechanism';
import type { BredChild } from './breed-child';
import { ChildSchedule } from './ChildSchedule';
import { explainChild, explainGeneration } from './explain-generation';
import { MatingStrips } from './MatingStrips';
import { type MatingChoice, requestOf } from './mating-choice';
import { ParentSelect } from './ParentSelect';
import { PopulationChart } from './PopulationChart';
import { useAssembly } from './use-assembly';

const PANES = { child: 'Child', population: 'Population' };
/** From this width in pixels, the population and the child's schedule are both in sight, except in Present. */
const MIN_WIDTH_FOR_BOTH = 900;

const CROSSINGS: Readonly<Record<string, string>> = {
  'one-point': 'A child follows its mother up to a random cut, and its father from there on.',
  'two-point': 'A child follows its father between two random cuts, and its mother elsewhere.',
  uniform: 'At each place, a coin toss decides which parent the child follows.',
};

const MUTATIONS: Readonly<Record<string, string>> = {
  'ga:activity-list': 'each activity swaps with the next, if precedence allows',
  'ga:self-adapting': 'each activity shifts to a feasible place, and the decoder flips',
  'ga:random-key': 'each key is drawn anew',
  'ga:priority-rule': 'each rule is replaced by another',
};

/** The steps of a generation in words, shown until there is a population. */
function Outline({ method, parameters }: MechanismProps) {
  const steps = {
    Pair: 'The population is shuffled into pairs. Each pair has two children.',
    Cross: CROSSINGS[String(parameters.crossover)],
    Mutate: `With probability ${parameters.mutation}, ${MUTATIONS[method.id]}.`,
    Select: 'Each child is decoded. The best of parents and children survive, children first in a tie.',
  };
  return (
    <ol aria-label="A generation" className="grid content-center gap-2 text-[13px] sm:grid-cols-2">
      {Object.entries(steps).map(([title, text], place) => (
        <li key={title} className="rounded-lg border border-line px-3 py-2 text-soft">
          <b className="block text-sm text-ink">
            {place + 1}. {title}
          </b>
          {text}
        </li>
      ))}
    </ol>
  );
}

function Breeding({ project, report }: { project: Project; report: GeneticReport }) {
  // The user's choices name members of one generation, so they end with it.
  const [chosen, setChosen] = useState<{ report: GeneticReport; choice: MatingChoice }>();
  const choice = chosen?.report === report ? chosen.choice : undefined;
  const choose = (change: MatingChoice) => {
    const next = { ...choice, ...change };
    setChosen(Object.values(next).some((value) => value !== undefined) ? { report, choice: next } : undefined);
  };
  const request = useMemo(() => requestOf(report, project.activities.length, choice), [project, report, choice]);
  const job = useMemo<WorkerJob<BredChild> | undefined>(
    () => request && ((api) => api.breedChild(project, request)),
    [project, request],
  );
  const { value: bred, error, stale } = useWorkerResult(job, { queue: true });
  const assembly = useAssembly(bred);
  const box = useRef<HTMLDivElement>(null);
  const presenting = usePresent((state) => state.presenting);
  const both = useSize(box).width >= MIN_WIDTH_FOR_BOTH && !presenting;
  const [pane, setPane] = useState<keyof typeof PANES>('child');
  const population = <PopulationChart project={project} generations={report.generations} />;
  const sentence = paragraph(
    explainGeneration(project, report),
    error ? [error] : bred ? explainChild(project, bred) : [],
  );

  return (
    <div ref={box} aria-busy={stale} className="flex flex-col gap-1 desk:h-full">
      <p className="shrink-0 leading-5 max-desk:min-h-30 desk:min-h-10">
        <Prose project={project} sentence={sentence} />
      </p>
      <div
        className={clsx(
          'grid min-h-0 flex-1 grid-cols-1 gap-x-5 gap-y-3 desk:grid-rows-1',
          both
            ? 'desk:grid-cols-[minmax(0,2fr)_minmax(0,5fr)_minmax(0,2.5fr)]'
            : 'desk:grid-cols-[minmax(0,2fr)_minmax(0,1fr)]',
        )}
      >
        {both && population}
        {bred && request && (
          <>
            <MatingStrips
              {...{ project, bred, assembly }}
              title={bred.fromRun ? 'The run’s mating' : 'Trial mating'}
              hasCuts={report.crossover !== 'uniform'}
              pickers={(['mother', 'father'] as const).map((parent) => (
                <ParentSelect
                  key={parent}
                  {...{ project, report, parent }}
                  picked={choice?.[parent]}
                  onPick={(member) => choose({ [parent]: member })}
                />
              ))}
              places={request.fromFather}
              onPlaces={(fromFather) => choose({ fromFather })}
              onReset={choice && (() => setChosen(undefined))}
            />
            <div className="flex min-h-0 min-w-0 flex-col text-[13px]">
              <div className="flex h-8 shrink-0 items-center">
                {both ? (
                  <h3 className="font-semibold text-soft">The child, decoded</h3>
                ) : (
                  <Segmented label="Chart beside the mating" value={pane} options={PANES} onChange={setPane} />
                )}
              </div>
              {both || pane === 'child' ? (
                <ChildSchedule {...{ project, bred }} decoded={assembly.decoded} />
              ) : (
                population
              )}
            </div>
          </>
        )}
      </div>
    </div>
  );
}

export function GeneticMechanism(props: MechanismProps<GeneticReport>) {
  const { project, report } = props;
  // A child fits one project only, so the picture starts afresh when the project changes.
  const [owner, setOwner] = useState({ project, number: 0 });
  if (owner.project !== project) setOwner({ project, number: owner.number + 1 });
  if (report && report.members.length > 0) return <Breeding key={owner.number} {...{ project, report }} />;
  return (
    <div className="flex min-h-full flex-col justify-center gap-3">
      <Outline {...props} />
      <p className="text-center text-faint">The first iteration draws a population. Each later one is a generation.</p>
    </div>
  );
}
