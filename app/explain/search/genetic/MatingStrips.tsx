import { IconButton } from '@app/ui/Button';
import { useSize } from '@app/ui/use-size';
import { clamp, maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import type { Mating, ShownIndividual } from '@core/search/genetic/generation-log';
import { formatNumber } from '@core/text';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useRef, useState } from 'react';
import { type GeneMark, Genes } from '../Genes';
import { cutsOf } from './explain-generation';

const MOTHER: GeneMark = { color: 'var(--series-orange)', note: 'from the mother' };
const FATHER: GeneMark = { color: 'var(--series-cyan)', dashed: true, note: 'from the father' };
/** The total width, in pixels, of the label and makespan columns beside the strips. */
const MARGINS = 130;

interface MatingStripsProps {
  readonly project: Project;
  readonly mating: Mating;
  readonly showsCuts: boolean;
}

/** Parents, child and mutated child, gene by gene. A long genotype is shown in pages. */
export function MatingStrips({ project, mating, showsCuts }: MatingStripsProps) {
  const { mother, father, crossed, child, fromFather, mutated } = mating;
  const box = useRef<HTMLDivElement>(null);
  const { width } = useSize(box);
  const count = fromFather.length;
  const letters = maxOf([...mother.genes, ...father.genes], ({ activity, text }) =>
    Math.max(text.length, activity === undefined ? 0 : project.activities[activity].id.length),
  );
  const maxShown = Math.max(3, Math.floor((width - MARGINS) / clamp(10 + 8.5 * letters, 26, 58)));
  const cuts = showsCuts ? cutsOf(mating) : [];
  const [paged, setPaged] = useState<{ mating: Mating; from: number }>();
  const wanted = paged?.mating === mating ? paged.from : (cuts[0] ?? 0) - Math.floor(maxShown / 3);
  const from = clamp(wanted, 0, Math.max(0, count - maxShown));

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
    ['Child', crossed, (place) => origin(crossed, place)],
    ['Mutated', child, (place) => (mutated.includes(place) ? { ringed: true, note: 'mutated' } : {})],
  ];
  const turn = (by: number) => setPaged({ mating, from: from + by * (maxShown - 1) });

  return (
    <div ref={box} className="flex min-w-0 flex-col">
      <div className="flex h-6 items-center gap-1 text-[13px] text-soft">
        <h3 className="mr-auto truncate font-semibold">Best mating</h3>
        {count > maxShown && (
          <>
            <IconButton
              icon={ChevronLeft}
              look="quiet"
              label="Earlier places"
              aria-disabled={from === 0}
              onClick={() => turn(-1)}
            />
            <span className="whitespace-nowrap tabular-nums">
              {from + 1}–{from + maxShown} of {formatNumber(count)}
            </span>
            <IconButton
              icon={ChevronRight}
              look="quiet"
              label="Later places"
              aria-disabled={from + maxShown >= count}
              onClick={() => turn(1)}
            />
          </>
        )}
        <span className="w-16 shrink-0 text-right text-xs text-faint">makespan</span>
      </div>
      <div className="grid flex-1 grid-cols-[auto_minmax(0,1fr)_auto] content-evenly items-center gap-x-2.5 gap-y-2">
        {rows.map(([name, { genes, scheme, makespan }, markOf], row) => (
          <div key={name} className="contents">
            <div className="pb-1 text-[13px] leading-3.5 font-semibold" style={{ color: [MOTHER, FATHER][row]?.color }}>
              {name}
              {scheme && <div className="text-[11px] font-normal text-soft">{scheme}</div>}
            </div>
            <Genes
              aligned
              {...{ project, genes, from, maxShown }}
              label={name}
              markOf={(place) => ({ ...markOf(place), cut: name !== 'Mutated' && cuts.includes(place) })}
            />
            <b className="min-w-8 pb-1 text-right tabular-nums">{makespan !== undefined && formatNumber(makespan)}</b>
          </div>
        ))}
      </div>
    </div>
  );
}
