import { CLASSROOM_SIZE } from '@app/charts/schedule/geometry';
import { IconButton } from '@app/ui/Button';
import { useSize } from '@app/ui/use-size';
import { clamp, maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import type { ShownIndividual } from '@core/search/genetic/mating';
import { formatNumber } from '@core/text';
import clsx from 'clsx';
import { ChevronLeft, ChevronRight, Play, Undo2 } from 'lucide-react';
import { Fragment, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { type GeneMark, Genes } from '../Genes';
import type { BredChild } from './breed-child';
import { CoinRuler, CutRuler } from './CutRuler';
import { flyGenes } from './fly-genes';
import { cutsOf } from './mating-choice';
import type { Assembly } from './use-assembly';

const MOTHER: GeneMark = { color: 'var(--series-orange)', note: 'from the mother' };
const FATHER: GeneMark = { color: 'var(--series-cyan)', dashed: true, note: 'from the father' };

interface MatingStripsProps {
  readonly project: Project;
  readonly title: string;
  readonly bred: BredChild;
  readonly assembly: Assembly;
  readonly hasCuts: boolean;
  /** The controls that pick the mother and the father. */
  readonly pickers: readonly ReactNode[];
  /** The places as the user last set them. `bred` follows once the worker has answered. */
  readonly places: Uint8Array;
  readonly onPlaces: (fromFather: Uint8Array) => void;
  /** Undefined while there is no change to take back. */
  readonly onReset?: () => void;
}

/** Parents, child and mutated child, gene by gene. A long genotype is shown in pages. */
export function MatingStrips(props: MatingStripsProps) {
  const { project, title, bred, assembly, hasCuts, pickers, places, onPlaces, onReset } = props;
  const { mating } = bred;
  const { mother, father, crossed, child, fromFather, mutated } = mating;
  const strips = useRef<HTMLDivElement>(null);
  const ruler = useRef<HTMLDivElement>(null);
  const { width } = useSize(ruler);
  const count = fromFather.length;
  const letters = maxOf([...mother.genes, ...father.genes], ({ activity, text }) =>
    Math.max(text.length, activity === undefined ? 0 : project.activities[activity].id.length),
  );
  // Only a large project has its ids cut short, to show more genes.
  const geneWidth = clamp(10 + 8.5 * letters, count > 99 ? 36 : 27, count > CLASSROOM_SIZE ? 66 : Infinity);
  const shown = Math.min(count, Math.max(3, Math.floor(width / geneWidth)));
  const cuts = hasCuts ? cutsOf(fromFather) : [];
  const [paged, setPaged] = useState<number>();
  const from = clamp(paged ?? (cuts[0] ?? 0) - Math.floor(shown / 3), 0, count - shown);
  const [pagedChild, setPagedChild] = useState(bred);
  if (bred.fromRun && pagedChild !== bred) {
    setPagedChild(bred);
    setPaged(undefined);
  }

  const { crossing, decoded } = assembly;
  const flying = decoded === undefined && width > 0;
  // Turning the page must not start the motion again.
  useLayoutEffect(() => {
    if (crossing && flying && strips.current) return flyGenes(strips.current, mating, from, crossing.milliseconds);
  }, [crossing, flying]);

  // Crossover moves the genes of an activity list, so they are identified by activity. Other genes are identified by
  // position.
  const identity = ({ genes }: ShownIndividual, place: number) => genes[place].activity ?? place;
  const paternal = new Set(fromFather.flatMap((flag, place) => (flag ? [identity(crossed, place)] : [])));
  const origin = (relative: ShownIndividual, place: number) =>
    paternal.has(identity(relative, place)) ? FATHER : MOTHER;
  const parent = (relative: ShownIndividual, own: GeneMark) => (place: number) =>
    origin(relative, place) === own ? { ...own, note: 'passed on' } : { faded: true };
  const rows: [string, ShownIndividual & { makespan?: number }, (place: number) => GeneMark][] = [
    ['Mother', mother, parent(mother, MOTHER)],
    ['Father', father, parent(father, FATHER)],
    ['Child', bred.fromRun ? crossed : child, (place) => origin(crossed, place)],
  ];
  if (bred.fromRun)
    rows.push(['Mutated', child, (place) => (mutated.includes(place) ? { ringed: true, note: 'mutated' } : {})]);
  const Ruler = hasCuts ? CutRuler : CoinRuler;

  return (
    <div className="flex min-w-0 flex-col">
      <div className="flex min-h-8 flex-wrap items-center gap-x-1 text-[13px] text-soft">
        <h3 className="font-semibold">{title}</h3>
        <IconButton
          icon={Play}
          look="quiet"
          label="Assemble the child again"
          className="motion-reduce:hidden"
          onClick={assembly.replay}
        />
        <IconButton icon={Undo2} look="quiet" label="Undo my choices" aria-disabled={!onReset} onClick={onReset} />
        <span className="flex-1" />
        {count > shown && (
          <>
            <IconButton
              icon={ChevronLeft}
              look="quiet"
              label="Earlier places"
              aria-disabled={from === 0}
              onClick={() => setPaged(from - shown + 1)}
            />
            <span className="whitespace-nowrap tabular-nums">
              {from + 1}–{from + shown} of {formatNumber(count)}
            </span>
            <IconButton
              icon={ChevronRight}
              look="quiet"
              label="Later places"
              aria-disabled={from + shown >= count}
              onClick={() => setPaged(from + shown - 1)}
            />
          </>
        )}
        <span className="text-xs text-faint">Makespan</span>
      </div>
      <div
        ref={strips}
        className="relative grid max-h-80 flex-1 grid-cols-[auto_minmax(0,1fr)_auto] auto-rows-fr grid-rows-[auto] items-center gap-x-2 gap-y-0.5"
      >
        <span className="px-1.5 text-xs text-faint">Place</span>
        <div ref={ruler}>
          <Ruler
            {...{ from, shown }}
            fromFather={places}
            onChange={(changed, place) => {
              setPaged(clamp(from, place - shown, place));
              onPlaces(changed);
            }}
          />
        </div>
        <span />
        {rows.map(([name, { genes, scheme, makespan }, markOf], row) => (
          <Fragment key={name}>
            <div
              className={clsx(
                'relative rounded-md border px-1.5 py-0.5 text-[13px] leading-3.5 font-semibold outline-accent has-focus-visible:outline-2',
                pickers[row] ? 'border-edge hover:bg-well' : 'border-transparent',
              )}
            >
              <span style={{ color: [MOTHER, FATHER][row]?.color }}>{name}</span>
              {scheme && (
                <span className="ml-1 text-xs leading-3.5 font-normal text-soft max-sm:ml-0 max-sm:block">
                  {scheme}
                </span>
              )}
              {pickers[row]}
            </div>
            <Genes
              aligned
              {...{ project, genes, from }}
              maxShown={shown}
              label={name}
              markOf={(place) => ({ ...markOf(place), cut: name !== 'Mutated' && cuts.includes(place) })}
            />
            <b className="min-w-5 pb-1 text-right tabular-nums">
              {makespan !== undefined && (row < 2 || decoded === 1) && formatTime(project, makespan)}
            </b>
          </Fragment>
        ))}
      </div>
    </div>
  );
}
