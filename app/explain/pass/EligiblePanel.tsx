import { activityMark } from '@app/charts/activity-mark';
import { activityColumn } from '@app/charts/prose/activity-column';
import { Chip } from '@app/charts/prose/Chip';
import { Notation } from '@app/ui/Notation';
import { Panel } from '@app/ui/Panel';
import { Popover } from '@app/ui/Popover';
import { ScrollTable } from '@app/ui/ScrollTable';
import type { Column } from '@app/ui/Table';
import { memoize } from '@core/memo';
import { clamp, maxOf } from '@core/numbers';
import { DEFAULT_SEED } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import type { Rule } from '@core/rules/rule';
import { samplingName } from '@core/rules/sampling';
import { readyTime } from '@core/schedule/schedule';
import type { Decision, Stage } from '@core/sgs/stage';
import { capitalise, formatNumber, shorten } from '@core/text';
import clsx from 'clsx';
import { criterion } from './explain-choice';
import type { Frame } from './frame';
import { Probability } from './Probability';

interface EligiblePanelProps {
  readonly frame: Frame;
  /** Makes `activity` the choice of this stage. */
  readonly onPick?: (activity: number) => void;
  readonly className?: string;
}

const ROW_HEIGHT = 24;
const MAX_VISIBLE_ROWS = 5;
const blockedOf = (stage: Stage) => (stage.scheme === 'parallel' ? stage.blocked : []);
const maxRowCount = memoize((stages: readonly Stage[]) =>
  maxOf(stages, (stage) => stage.eligible.length + blockedOf(stage).length, 1),
);

export function EligiblePanel({ frame, onPick, className }: EligiblePanelProps) {
  const {
    run: { project, pass, stages },
    stage,
    choice,
    decision,
  } = frame;
  const rule = pass.list ? undefined : findRule(pass.rule);
  const sampling = rule && pass.sampling;
  const known = stage && frame.reached('eligible');
  const rows = known && decision ? [...stage.eligible, ...blockedOf(stage)] : [];
  // With sampling, the probability column takes the place of the ready time.
  const showsReady = pass.scheme === 'serial' && !sampling;
  const heading = sampling ? 'probability' : rule ? (rule.quantity.length > 14 ? 'value' : rule.quantity) : 'place';
  const count = known && rows.length > MAX_VISIBLE_ROWS ? `${stage.eligible.length} eligible · ` : '';

  const winner = `${rule ? criterion(rule) : 'first in the list'} wins`;

  // Activities that do not fit now are listed after the eligible ones.
  const isBlocked = (index: number) => index >= (stage?.eligible.length ?? 0);
  const pickOf = (j: number, index: number) =>
    onPick && !isBlocked(index) && j !== choice?.activity ? () => onPick(j) : undefined;
  const demandsOf = (j: number) => project.activities[j].demands.join(', ');
  const lastHeading = (
    <>
      <span className="max-sm:hidden">{capitalise(heading)}</span>
      <span className="sm:hidden">{sampling ? 'Chance' : rule ? 'Value' : 'Place'}</span>
    </>
  );
  const columns: (Column<number> | false | undefined)[] = [
    {
      ...activityColumn(project, 'w-full min-w-15', 'font-normal text-soft'),
      cellProps: (j, index) => pickOf(j, index) && { className: 'cursor-pointer', onPointerUp: pickOf(j, index) },
    },
    { heading: 'Duration', cell: (j) => project.activities[j].duration },
    project.resources.length > 0 && {
      heading: 'Demand',
      cell: (j) => shorten(demandsOf(j), 16),
      cellProps: (j) => ({ title: demandsOf(j) }),
    },
    showsReady && { heading: 'Ready', cell: (j) => decision && readyTime(project, decision.starts, j) },
    {
      heading: sampling ? 'Value' : lastHeading,
      cellProps: (_, index) => isBlocked(index) && { colSpan: sampling ? 3 : 2, className: 'text-warn' },
      cell: (j, index) => {
        if (isBlocked(index)) return 'does not fit now';
        const value = stage?.placement?.choice.values[index] ?? Number.NaN;
        if (!rule || !decision) return value;
        return (
          <PriorityValue
            compact={Boolean(sampling)}
            {...{ rule, decision, value }}
            activity={j}
            seed={pass.seed ?? DEFAULT_SEED}
          />
        );
      },
    },
    sampling && {
      heading: lastHeading,
      cell: (_, index) => <Probability value={stage?.placement?.choice.probabilities?.[index] ?? 0} />,
    },
    {
      heading: <span className="sr-only">Choice</span>,
      className: 'min-w-15',
      cell: (j, index) => {
        if (j === choice?.activity)
          return (
            <span className="text-accent">
              {choice.reason === 'override' ? 'yours' : choice.reason === 'draw' ? 'drawn' : 'chosen'}
            </span>
          );
        const tied = choice?.tied.includes(j);
        return (
          onPick && (
            <button
              type="button"
              aria-label={`${tied ? 'Tied. ' : ''}Try it: choose ${project.activities[j].id}`}
              onClick={pickOf(j, index)}
              className="h-6 text-faint hover:text-accent hover:underline"
            >
              {tied ? 'tied · try' : 'try it'}
            </button>
          )
        );
      },
    },
  ];
  const chosen = rows.indexOf(choice?.activity ?? -1);

  return (
    <Panel
      title="Eligible set"
      note={
        count +
        (sampling
          ? `drawn by ${samplingName(sampling.scheme)}${sampling.scheme === 'rs' ? '' : ` on ${rule.quantity}`}`
          : winner)
      }
      className={className}
    >
      {/* The height fits the run's largest eligible set, so that the panels below do not move between steps. */}
      <div
        className="flex min-h-0 flex-col"
        style={{ height: 30 + ROW_HEIGHT * clamp(maxRowCount(stages), 2, MAX_VISIBLE_ROWS) }}
      >
        <ScrollTable
          label="Eligible set"
          rows={rows}
          columns={columns}
          rowKey={(j) => j}
          rowHeight={ROW_HEIGHT}
          current={chosen}
          scrollTo={Math.max(0, chosen)}
          rowProps={(j, index) => ({ ...activityMark(j), className: clsx(isBlocked(index) && 'text-faint') })}
        />
      </div>
    </Panel>
  );
}

interface PriorityValueProps {
  readonly rule: Rule;
  readonly decision: Decision;
  readonly activity: number;
  readonly value: number;
  readonly seed: number;
  /** There is no room for a calculation beside the value. */
  readonly compact: boolean;
}

/** A priority value. A click shows how it is calculated; a short calculation is also shown beside it. */
function PriorityValue({ rule, decision, activity, value, seed, compact }: PriorityValueProps) {
  if (Number.isNaN(value)) return <span title="A lone candidate is simply taken">–</span>;
  const { id } = decision.project.activities[activity];
  const calculation = rule.calculation(activity, decision, seed);
  const brief = !compact && calculation.length <= (decision.time === null ? 9 : 16) && /\d \W /.test(calculation);
  return (
    <Popover
      label={`How the value of ${id} is worked out`}
      className="w-max max-w-sm"
      trigger={
        <button
          type="button"
          aria-label={`${formatNumber(value)}: show the calculation for ${id}`}
          className="h-6 min-w-6 text-right"
        >
          {brief && <span className="font-normal text-faint max-sm:hidden">{calculation} = </span>}
          <span className="underline decoration-arc decoration-dotted underline-offset-3">{formatNumber(value)}</span>
        </button>
      }
    >
      <p className="mb-1.5 font-semibold first-letter:uppercase">
        {rule.quantity} of <Chip project={decision.project} activity={activity} />
      </p>
      <div className="space-y-0.5 tabular-nums">
        <p>
          <Notation>{rule.formula}</Notation>
        </p>
        <p className="text-soft">= {calculation}</p>
        <p>
          = <strong>{formatNumber(value)}</strong>
        </p>
      </div>
    </Popover>
  );
}
