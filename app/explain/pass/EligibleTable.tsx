import { activityMark } from '@app/charts/activity-mark';
import { Chip } from '@app/charts/prose/Chip';
import { ScrollTable } from '@app/ui/ScrollTable';
import type { Column } from '@app/ui/Table';
import { maxOf } from '@core/numbers';
import { amountInUnits, timeInUnits } from '@core/project/ticks';
import { DEFAULT_SEED } from '@core/rules/pass';
import { formatValue, type Rule } from '@core/rules/rule';
import { readyTime } from '@core/schedule/schedule';
import type { Decision } from '@core/sgs/stage';
import { capitalise, shorten } from '@core/text';
import clsx from 'clsx';
import { lazy, Suspense, useLayoutEffect, useRef, useState } from 'react';
import { stageTime } from './direction/words';
import type { Candidate } from './eligible-set';
import type { Frame } from './frame';
import { Probability } from './Probability';

const Calculation = lazy(async () => ({ default: (await import('./Calculation')).Calculation }));

export const ROW_HEIGHT = 24;
/** For what a narrow panel has no room for. A slide cannot scroll sideways, so there it asks for more room. */
const WIDE_ONLY = '@max-[24.5rem]:hidden presenting:@max-[33rem]:hidden';
const hiddenBy = (className: string) => ({ className, headingClass: className });

interface EligibleTableProps {
  readonly frame: Frame;
  readonly decision: Decision;
  readonly rows: readonly Candidate[];
  /** Undefined when an activity list chooses. */
  readonly rule?: Rule;
  /** Whether there is room to write a short calculation beside its value. */
  readonly showsWorking: boolean;
  readonly onPick?: (activity: number) => void;
  readonly className?: string;
}

export function EligibleTable({ frame, decision, rows, rule, showsWorking, onPick, className }: EligibleTableProps) {
  const { run, choice } = frame;
  const { project, pass } = run;
  const { activities } = project;
  const seed = pass.seed ?? DEFAULT_SEED;
  const sampling = rule && pass.sampling;
  // A row that stays the same is not rendered again, so its handlers must not hold on to this step's `onPick`.
  const latestPick = useRef(onPick);
  useLayoutEffect(() => {
    latestPick.current = onPick;
  });
  const anchor = useRef<HTMLElement>(null);
  const [opened, setOpened] = useState<number>();
  const explained = rows.find(({ activity, value }) => activity === opened && !Number.isNaN(value));
  if (opened !== undefined && !explained) setOpened(undefined);

  const tied = new Set(choice?.tied);
  const statusOf = (j: number) => {
    if (j === choice?.activity)
      return choice.reason === 'override' ? 'yours' : choice.reason === 'draw' ? 'drawn' : 'chosen';
    return tied.has(j) ? 'tied' : '';
  };
  const pickOf = (j: number) => (onPick && j !== choice?.activity ? () => latestPick.current?.(j) : undefined);
  const workingOf = (j: number) => {
    const calculation = rule && showsWorking && !sampling ? rule.calculation(j, decision, seed) : '';
    return calculation.length <= (decision.time === null ? 9 : 16) && /\d \W /.test(calculation) ? calculation : '';
  };
  const valueCell = ({ activity: j, value }: Candidate) => {
    if (!rule) return value;
    if (Number.isNaN(value)) return <span title="The only eligible activity needs no value">–</span>;
    const working = workingOf(j);
    return (
      <button
        type="button"
        aria-label={`${formatValue(rule, project, value)}: show the calculation for ${activities[j].id}`}
        aria-haspopup="dialog"
        aria-expanded={j === opened}
        className="h-6 min-w-6 text-right align-top underline decoration-arc decoration-dotted underline-offset-3"
        onClick={({ currentTarget }) => {
          anchor.current = currentTarget;
          setOpened(j === opened ? undefined : j);
        }}
      >
        {working && <span className={clsx('mr-1 inline-block font-normal text-faint', WIDE_ONLY)}>{working} = </span>}
        {formatValue(rule, project, value)}
      </button>
    );
  };
  const choiceCell = ({ activity: j }: Candidate) => {
    const status = statusOf(j);
    if (!pickOf(j)) return <span className={status === 'tied' ? 'text-faint' : 'text-accent'}>{status}</span>;
    return (
      <button
        type="button"
        aria-label={`${status && 'Tied. '}Try it: choose ${activities[j].id}`}
        onClick={pickOf(j)}
        className="h-6 align-top text-faint hover:text-accent hover:underline"
      >
        {status ? 'tied · try' : 'try it'}
      </button>
    );
  };
  const shortHeading = rule ? 'Value' : 'Place';
  const valueHeading =
    rule && !sampling && !frame.stage?.fromEnd && rule.quantity.length <= 14 ? capitalise(rule.quantity) : shortHeading;
  const longestId = maxOf(rows, ({ activity }) => activities[activity].id.length, 1);
  const demandsOf = (j: number) => activities[j].demands.map((units) => amountInUnits(project, units)).join(', ');
  const wideOnly = hiddenBy(WIDE_ONLY);
  const notNarrowest = hiddenBy('@max-xs:hidden');
  // The duration gives way first, and then the demand. The network shows both.
  const crowded = sampling || longestId > 3 || project.resources.length > 3;
  const showsReady = pass.scheme === 'serial' && !sampling;
  const columns: (Column<Candidate> | false | undefined)[] = [
    {
      heading: 'Activity',
      align: 'left',
      className: 'w-full max-w-0 truncate',
      headingProps: { style: { minWidth: `${Math.min(longestId, 12) + 3}ch` } },
      cell: ({ activity }) => (
        <>
          <Chip {...{ project, activity }} />
          {activities[activity].name && (
            <span
              className={clsx(
                'font-normal text-soft presenting:hidden',
                showsReady || sampling ? '@max-[30rem]:hidden' : WIDE_ONLY,
              )}
            >
              {` ${activities[activity].name}`}
            </span>
          )}
        </>
      ),
      cellProps: ({ activity }) => pickOf(activity) && { className: 'cursor-pointer', onPointerUp: pickOf(activity) },
    },
    {
      heading: 'Duration',
      cell: ({ activity }) => timeInUnits(project, activities[activity].duration),
      ...(crowded ? wideOnly : notNarrowest),
    },
    project.resources.length > 0 && {
      heading: 'Demand',
      cell: ({ activity }) => shorten(demandsOf(activity), 16),
      cellProps: ({ activity }) => ({ title: demandsOf(activity) }),
      ...(crowded && notNarrowest),
    },
    // With sampling, the chance takes the place of the ready time.
    showsReady && {
      heading: frame.stage?.fromEnd ? 'Finish by' : 'Ready',
      cell: ({ activity }) => stageTime(project, readyTime(project, decision.starts, activity), frame.stage?.fromEnd),
      ...wideOnly,
    },
    {
      heading: (
        <>
          <span className={WIDE_ONLY}>{valueHeading}</span>
          <span className="@min-[24.5rem]:hidden presenting:@max-[33rem]:inline">{shortHeading}</span>
        </>
      ),
      cell: valueCell,
    },
    sampling && { heading: 'Chance', cell: ({ probability = 0 }) => <Probability value={probability} /> },
    { heading: <span className="sr-only">Choice</span>, headingClass: 'min-w-15', cell: choiceCell },
  ];
  const chosen = rows.findIndex(({ activity }) => activity === choice?.activity);

  return (
    <>
      <ScrollTable
        label="Eligible set"
        className={clsx('@max-[24.5rem]:[&_:is(td,th)]:px-1 presenting:@max-[33rem]:[&_:is(td,th)]:px-1', className)}
        {...{ rows, columns }}
        rowKey={({ activity }) => activity}
        rowHeight={ROW_HEIGHT}
        maxUnwindowedRows={40}
        current={chosen}
        scrollTo={Math.max(0, chosen)}
        rowProps={({ activity }) => activityMark(activity)}
        rowDeps={({ activity: j, value, probability }) => [
          run,
          value,
          probability,
          readyTime(project, decision.starts, j),
          statusOf(j),
          workingOf(j),
          j === opened,
          !onPick,
        ]}
      />
      {explained && rule && (
        <Suspense>
          <Calculation
            key={opened}
            {...explained}
            {...{ rule, decision, seed, anchor }}
            onClose={() => setOpened(undefined)}
          />
        </Suspense>
      )}
    </>
  );
}
