import { Dialog } from '@app/ui/Dialog';
import { ScrollTable } from '@app/ui/ScrollTable';
import { Select } from '@app/ui/Select';
import type { Column } from '@app/ui/Table';
import { meanOf, percentAbove } from '@core/statistics';
import { type InstanceResult, referenceValue } from '@core/study/instance-results';
import { budgetText } from '@core/study/plan';
import type { Trial } from '@core/study/study';
import { plural } from '@core/text';
import clsx from 'clsx';
import { useMemo, useState } from 'react';
import { CellButton } from './ResultParts';
import { fixed, markOf, type ResultsModel, type Selection } from './results-model';

interface ResultInstancesProps {
  readonly model: ResultsModel;
  readonly selection: Selection;
  readonly onCompare: (trial: Trial, against?: Trial) => void;
  readonly onClose: () => void;
}

const shortest = (trials: readonly Trial[]): Trial | undefined => trials.toSorted((a, b) => a.makespan - b.makespan)[0];

export function ResultInstances({ model, selection, onCompare, onClose }: ResultInstancesProps) {
  const { study, rows, reference, referenceName } = model;
  const { method, budget, against, level } = selection;
  const { seeds, budgets } = study.plan;
  // Rows must not move under the pointer while the study runs on.
  const [outcomes] = useState(model.outcomes);
  const [seed, setSeed] = useState('all');
  const runs = ({ trials }: InstanceResult, of: number) =>
    seed === 'all' || rows[of].imported ? trials[of][budget] : [trials[of][budget][Number(seed)]];
  const makespan = (outcome: InstanceResult, of: number) => meanOf(runs(outcome, of), (trial) => trial.makespan);
  const areWhole = useMemo(
    () => outcomes.every(({ trials }) => trials.flat(2).every(({ makespan }) => Number.isInteger(makespan))),
    [outcomes],
  );
  const makespanText = (value: number) =>
    seed === 'all' && seeds.length > 1
      ? fixed(value, areWhole ? 1 : 2)
      : String(Number(fixed(value, areWhole ? 2 : 6)));
  const listed = outcomes
    .filter(({ index }) => level?.members.has(index) ?? true)
    .map((outcome) => ({
      outcome,
      best: Math.min(...rows.map((row) => makespan(outcome, row.method))),
      gap:
        against === undefined
          ? percentAbove(makespan(outcome, method), referenceValue(outcome, reference))
          : makespan(outcome, method) - makespan(outcome, against),
    }))
    .sort((a, b) => (against === undefined ? b.gap - a.gap : a.gap - b.gap));
  const chosen = against === undefined ? [method] : [method, against];
  const columns = [...chosen.map((place) => rows[place]), ...rows.filter((row) => !chosen.includes(row.method))];

  /** An imported run without starts has no schedule to show. */
  const drawable = (outcome: InstanceResult, of: number) =>
    runs(outcome, of).filter(({ starts }) => starts || !rows[of].imported);
  const compare = (outcome: InstanceResult, clicked: number) => {
    const rivals =
      clicked !== method
        ? [method]
        : against !== undefined && (drawable(outcome, method).length > 0 || drawable(outcome, against).length > 0)
          ? [against]
          : columns.slice(1).map((row) => row.method);
    const trial = shortest(drawable(outcome, clicked));
    const rival = shortest(rivals.flatMap((each) => drawable(outcome, each)));
    onClose();
    if (trial) onCompare(trial, rival);
    else if (rival) onCompare(rival);
  };

  const methodColumns = columns.map(
    ({ id, title, method: own }): Column<(typeof listed)[number]> => ({
      heading: id + markOf(rows[own]),
      headingProps: { title, className: clsx(chosen.includes(own) && 'text-ink!') },
      className: clsx(chosen.includes(own) && 'bg-tint'),
      cell: ({ outcome, best }) => (
        <CellButton
          title={drawable(outcome, own).length > 0 ? `Open ${id} in Compare` : 'Imported without starts'}
          disabled={drawable(outcome, own).length === 0}
          className={clsx(makespan(outcome, own) === best && 'font-semibold text-good')}
          onClick={() => compare(outcome, own)}
        >
          {makespanText(makespan(outcome, own))}
        </CellButton>
      ),
    }),
  );

  return (
    <Dialog title={chosen.map((place) => rows[place].title).join(' against ')} onClose={onClose} className="w-5xl">
      <div className="mb-2 flex flex-wrap items-center justify-between gap-2 text-[13px] text-soft">
        <p className="min-w-60 flex-1">
          {plural(listed.length, 'instance')} at {budgetText(study.plan, budgets[budget])}
          {level && `, ${level.title.toLowerCase()}`}, {against === undefined ? 'largest deviation' : 'clearest win'}{' '}
          first. Choose a name or a makespan to see {seed === 'all' && seeds.length > 1 ? 'the best run' : 'the run'} in
          Compare.
        </p>
        {seeds.length > 1 && (
          <Select label="Makespans of" value={seed} onChange={setSeed}>
            <option value="all">Mean of {seeds.length} seeds</option>
            {seeds.map((value, place) => (
              <option key={value} value={place}>
                Seed {value}
              </option>
            ))}
          </Select>
        )}
      </div>
      <ScrollTable
        label="Makespans by instance"
        className="relative mx-0! max-h-[calc(0.62*var(--window-height))] [&_td:has(button)]:px-0!"
        rows={listed}
        rowHeight={26}
        rowProps={(_, index) => ({ 'aria-rowindex': index + 2, className: 'hover:bg-well' })}
        columns={[
          {
            heading: 'Instance',
            align: 'left',
            rowHeader: true,
            className: 'px-0! font-medium',
            cell: ({ outcome }) => (
              <CellButton
                aria-label={`Compare on ${outcome.instance.name}`}
                className="max-w-64 truncate text-accent"
                onClick={() => compare(outcome, method)}
              >
                {outcome.instance.name}
              </CellButton>
            ),
          },
          {
            heading: referenceName,
            headingClass: 'first-letter:uppercase',
            className: 'text-soft',
            cell: ({ outcome }) => referenceValue(outcome, reference),
          },
          {
            heading: against === undefined ? 'Deviation %' : 'Difference',
            cell: ({ gap }) => (against === undefined ? fixed(gap) : makespanText(gap)).replace('-', '−'),
          },
          ...methodColumns,
        ]}
      />
    </Dialog>
  );
}
