import { Prose } from '@app/charts/prose/Prose';
import type { GeneticReport } from '@core/search/genetic/generation-log';
import type { MechanismProps } from '../mechanism';
import { explainGeneration } from './explain-generation';
import { MatingStrips } from './MatingStrips';
import { PopulationChart } from './PopulationChart';

const CROSSINGS: Readonly<Record<string, string>> = {
  'one-point': 'A child follows its mother up to a random cut, and its father after it.',
  'two-point': 'A child follows its father between two random cuts, and its mother elsewhere.',
  uniform: 'At each place, a coin toss decides which parent the child follows.',
};

const MUTATIONS: Readonly<Record<string, string>> = {
  'ga:activity-list': 'each activity swaps with the next, if precedence allows',
  'ga:self-adapting': 'each activity shifts to a feasible place, and the decoder flips',
  'ga:random-key': 'each key is drawn anew',
  'ga:priority-rule': 'each rule is replaced by another',
};

/** The steps of a generation in words, shown until the first mating. */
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

export function GeneticMechanism(props: MechanismProps<GeneticReport>) {
  const { project, report } = props;
  const sentence = report
    ? explainGeneration(report)
    : ['The first iteration draws a population. Each one after it is a generation.'];
  return (
    <div className="flex flex-col gap-2 desk:h-full desk:min-h-60">
      <div className="grid min-h-0 flex-1 grid-cols-1 gap-x-6 gap-y-3 desk:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
        {report && report.generations.length > 0 ? (
          <PopulationChart generations={report.generations} />
        ) : (
          <p className="grid place-items-center rounded-lg border border-dashed border-edge p-6 text-center text-faint">
            The makespans of each generation appear here.
          </p>
        )}
        {report?.mating ? (
          <MatingStrips project={project} mating={report.mating} showsCuts={report.crossover !== 'uniform'} />
        ) : (
          <Outline {...props} />
        )}
      </div>
      <p className="rounded-lg bg-tint px-2.5 py-1.5 text-[13px] leading-5 desk:min-h-13">
        <Prose project={project} sentence={sentence} />
      </p>
    </div>
  );
}
