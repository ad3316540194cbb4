import { Prose } from '@app/charts/prose/Prose';
import type { LocalReport } from '@core/search/local/report';
import { findRepresentation } from '@core/search/representations';
import clsx from 'clsx';
import { useMemo } from 'react';
import type { MechanismProps } from '../mechanism';
import { AcceptancePanel, CoolingPanel } from './AnnealingPanels';
import { CostTrace } from './CostTrace';
import { costsInUnits } from './costs';
import { explainMove } from './explain-move';
import { GeneRow } from './GeneRow';
import { ScanPanel, TabuPanel } from './StrategyPanels';

const DECISIONS: Readonly<Record<string, string>> = {
  ffs: 'Move to the first neighbour that costs less. If no neighbour does, start again.',
  bfs: 'Move to the cheapest neighbour, if that costs less. Otherwise start again.',
  sa: 'Accept a neighbour that is no worse, and one that is worse by Δ with probability exp(−Δ / T). The temperature T falls as the search goes on.',
  ts: 'Move to the cheapest neighbour that is not tabu, even a worse one. A tabu move is allowed if it beats the lowest cost so far.',
};

function Primer({ method, parameters }: MechanismProps<LocalReport>) {
  const { title, about, operators } = findRepresentation(method.variant.representation);
  const parts = [
    [`Solution: ${title.toLowerCase()}`, about],
    [
      `Move: ${operators[String(parameters.operator)].toLowerCase()}`,
      'One move turns the current solution into a neighbour, which is decoded to learn its cost.',
    ],
    ['Decision', DECISIONS[method.kind.prefix]],
  ];
  return (
    <div className="flex min-h-full flex-col justify-center gap-3">
      <ol className="grid gap-2.5 sm:grid-cols-3">
        {parts.map(([heading, text], place) => (
          <li key={heading} className="rounded-xl bg-well p-3.5">
            <p className="mb-1 font-semibold">
              <span className="mr-1.5 text-accent">{place + 1}</span> {heading}
            </p>
            <p className="text-soft">{text}</p>
          </li>
        ))}
      </ol>
      <p className="text-center text-faint">Take one iteration at a time to see each move weighed.</p>
    </div>
  );
}

export function LocalSearch(props: MechanismProps<LocalReport>) {
  const { project, report: inTicks } = props;
  const report = useMemo(() => inTicks && costsInUnits(project, inTicks), [project, inTicks]);
  if (!report) return <Primer {...props} />;
  const { cost, genes, geneCount, neighbour, accepted, annealing, scan, tabu } = report;
  const tone = !neighbour ? 'bg-tint text-accent' : accepted ? 'bg-good-tint text-good' : 'bg-bad-tint text-bad';
  return (
    <div className="@container flex min-h-full flex-col gap-1.5">
      <p className="leading-5 max-desk:min-h-25 desk:min-h-10">
        <span className={clsx('mr-1 inline-block w-20 rounded-full text-center text-[13px] font-semibold', tone)}>
          {!neighbour ? 'Start' : accepted ? 'Accepted' : 'Refused'}
        </span>{' '}
        <Prose project={project} sentence={explainMove(report)} />
      </p>
      <div className="min-h-21">
        <GeneRow project={project} title="Current" genes={genes} count={geneCount} cost={cost} />
        {neighbour && (
          <>
            <p className="text-[13px] leading-5 font-medium text-accent sm:pl-20.5">↓ {neighbour.move}</p>
            <GeneRow
              project={project}
              title="Neighbour"
              genes={neighbour.genes}
              count={neighbour.geneCount}
              cost={neighbour.cost}
            />
          </>
        )}
      </div>
      <div className="mt-1 flex flex-1 flex-col gap-x-5 gap-y-3 md:flex-row">
        {annealing && <CoolingPanel annealing={annealing} />}
        {annealing && <AcceptancePanel annealing={annealing} loss={neighbour && neighbour.cost - cost} />}
        {scan && scan.neighbours.length > 0 && <ScanPanel scan={scan} />}
        {/* A narrow box has room for two panels side by side. A slide is tall enough to put the cost under the tabu list. */}
        <div
          className={clsx(
            'contents',
            tabu &&
              'presenting:flex presenting:min-w-0 presenting:flex-1 presenting:flex-col presenting:gap-2 presenting:*:first:flex-none',
          )}
        >
          {tabu && <TabuPanel tabu={tabu} />}
          <div
            className={clsx(
              'contents',
              annealing && 'md:@max-[58rem]:hidden',
              tabu && 'md:@max-[58rem]:hidden presenting:contents!',
            )}
          >
            <CostTrace report={report} />
          </div>
        </div>
      </div>
    </div>
  );
}
