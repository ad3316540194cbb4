import { activityMark } from '@app/charts/activity-mark';
import { Chip } from '@app/charts/prose/Chip';
import { Notation } from '@app/ui/Notation';
import { Panel } from '@app/ui/Panel';
import { Popover } from '@app/ui/Popover';
import { ScrollTable } from '@app/ui/ScrollTable';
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
const mostRows = memoize((stages: readonly Stage[]) =>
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
  const rows = known ? [...stage.eligible, ...blockedOf(stage)] : [];
  // Under sampling the chances need the room.
  const showsReady = pass.scheme === 'serial' && !sampling;
  const heading = sampling ? 'probability' : rule ? (rule.quantity.length > 14 ? 'value' : rule.quantity) : 'place';
  const count = known && rows.length > MAX_VISIBLE_ROWS ? `${stage.eligible.length} eligible · ` : '';

  const winner = `${rule ? criterion(rule) : 'first in the list'} wins`;

  const row = (place: number) => {
    if (!stage || !decision) return null;
    const j = rows[place];
    const { id, name, duration, demands } = project.activities[j];
    const eligible = place < stage.eligible.length;
    const chosen = j === choice?.activity;
    const pick = eligible && !chosen && onPick ? () => onPick(j) : undefined;
    const value = stage.placement?.choice.values[place] ?? Number.NaN;
    return (
      <tr key={id} {...activityMark(j)} aria-current={chosen} className={clsx(!eligible && 'text-faint')}>
        <td className={clsx('w-full max-w-0 min-w-15 truncate text-left', pick && 'cursor-pointer')} onPointerUp={pick}>
          <Chip project={project} activity={j} /> <span className="font-normal text-soft">{name}</span>
        </td>
        <td>{duration}</td>
        {demands.length > 0 && <td title={demands.join(', ')}>{shorten(demands.join(', '), 16)}</td>}
        {showsReady && <td>{readyTime(project, decision.starts, j)}</td>}
        {eligible ? (
          <>
            <td>
              {rule ? (
                <PriorityValue
                  compact={Boolean(sampling)}
                  {...{ rule, decision, value }}
                  activity={j}
                  seed={pass.seed ?? DEFAULT_SEED}
                />
              ) : (
                value
              )}
            </td>
            {sampling && (
              <td>
                <Probability value={stage.placement?.choice.probabilities?.[place] ?? 0} />
              </td>
            )}
            <td className="min-w-15">
              {chosen && (
                <span className="text-accent">
                  {choice.reason === 'override' ? 'yours' : choice.reason === 'draw' ? 'drawn' : 'chosen'}
                </span>
              )}
              {pick && (
                <button
                  type="button"
                  aria-label={`${choice?.tied.includes(j) ? 'Tied. ' : ''}Try it: choose ${id}`}
                  onClick={pick}
                  className="h-6 text-faint hover:text-accent hover:underline"
                >
                  {choice?.tied.includes(j) ? 'tied · try' : 'try it'}
                </button>
              )}
            </td>
          </>
        ) : (
          <td colSpan={sampling ? 3 : 2} className="text-warn">
            does not fit now
          </td>
        )}
      </tr>
    );
  };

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
      {/* As tall as the run's largest set needs, so that the panels below stay still. */}
      <div
        className="flex min-h-0 flex-col"
        style={{ height: 30 + ROW_HEIGHT * clamp(mostRows(stages), 2, MAX_VISIBLE_ROWS) }}
      >
        <ScrollTable
          label="Eligible set"
          rowCount={rows.length}
          rowHeight={ROW_HEIGHT}
          row={row}
          current={choice ? rows.indexOf(choice.activity) : 0}
          head={
            <>
              <th className="text-left">Activity</th>
              <th>Duration</th>
              {project.resources.length > 0 && <th>Demand</th>}
              {showsReady && <th>Ready</th>}
              {sampling && <th>Value</th>}
              <th>
                <span className="max-sm:hidden">{capitalise(heading)}</span>
                <span className="sm:hidden">{sampling ? 'Chance' : rule ? 'Value' : 'Place'}</span>
              </th>
              <th>
                <span className="sr-only">Choice</span>
              </th>
            </>
          }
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

/** The value, which opens to its calculation. A short calculation stands beside it. */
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
