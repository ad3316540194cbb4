import { type ActivityState, textWidth } from '@app/charts/activity-mark';
import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { usePointing } from '@app/charts/pointing';
import { planSchedule } from '@app/charts/schedule/plan';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import type { LayerProps, ScheduleScene } from '@app/charts/schedule/scene';
import { maxOf } from '@core/numbers';
import { type Project, type Starts, UNSCHEDULED } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import clsx from 'clsx';
import { type ReactNode, useMemo } from 'react';
import type { MistakeHighlight } from './mistake-highlight';

interface BoardProps {
  readonly project: Project;
  /**
   * The starts known so far. Lanes, blocks and the axis are laid out from these, so that they do not give away the
   * answer.
   */
  readonly starts: Starts;
  /** The order in which the activities were placed, so that blocks stay where they are. */
  readonly order?: readonly number[];
  readonly time?: number | null;
  /** The eligible set, as far as the student has named it. */
  readonly eligible?: readonly number[];
  readonly chosen?: number;
  readonly highlight?: MistakeHighlight;
  readonly title?: string;
  readonly networkTitle?: string;
  /**
   * What a phone keeps in sight with the answer: both charts above a short form, or the network above a long one. By
   * default the charts follow the form.
   */
  readonly inSight?: 'charts' | 'network';
  /** Ends the column at the side. */
  readonly data?: ReactNode;
  readonly onPick?: (activity: number) => void;
  /** The column at the side. */
  readonly children: ReactNode;
}

/** The axis grows by this much at a time, so it seldom moves. */
const AXIS_STEP = 5;

const PHONE_LAYOUTS = {
  form: { form: '', network: 'h-64', schedule: 'h-88' },
  charts: { form: 'sticky bottom-0 z-10 order-2', network: 'h-56', schedule: 'h-68' },
  network: { form: 'order-1', network: 'sticky top-0 z-10 h-56', schedule: 'order-2 h-72 desk:order-none' },
};

/** The network and a partial schedule, with a mistake drawn on them. */
export function Board(props: BoardProps) {
  const { project, starts, order, time, eligible = [], chosen, highlight = {}, title, onPick, children } = props;
  const { networkTitle, inSight, data } = props;
  const { activity, culprits = [], attempt, band } = highlight;
  const plan = useMemo(() => planSchedule(project, starts, order), [project, starts, order]);
  const pointed = usePointing((state) => state.activity);

  const states = starts.map((start): ActivityState => (start === UNSCHEDULED ? 'waiting' : 'scheduled'));
  for (const j of eligible) states[j] = 'eligible';
  if (chosen !== undefined) states[chosen] = 'chosen';
  if (activity !== undefined) states[activity] = 'blocked';
  for (const j of culprits) states[j] = starts[j] === UNSCHEDULED ? 'blocked' : 'active';

  const scene: ScheduleScene = {
    plan,
    shown: (j) => starts[j] !== UNSCHEDULED,
    states: states.map((state) => (state === 'active' ? state : undefined)),
    placing: attempt && activity !== undefined ? { activity, tried: attempt.start, failed: [] } : undefined,
    resource: attempt?.resource,
    hasTryLane: starts.includes(UNSCHEDULED),
    markers: typeof time === 'number' ? [{ kind: 'clock', time, label: `t = ${formatTime(project, time)}` }] : [],
  };
  const longest = maxOf(project.activities, ({ duration }) => duration, 1);
  const longestWait = maxOf(
    project.activities,
    ({ release = 0, links = [] }) => maxOf(links, ({ lag }) => lag, release),
    0,
  );
  const focus = attempt?.start ?? highlight.start ?? band?.to;
  // Caps the axis, so that an answer far too large does not shrink the bars out of sight.
  const reach = Math.min(Math.max(plan.makespan, focus ?? 0), 2 * (plan.makespan + longest + longestWait)) + longest;
  const axisStep = AXIS_STEP * (project.ticks?.time ?? 1);
  const phone = PHONE_LAYOUTS[inSight ?? 'form'];
  const complete = !starts.includes(UNSCHEDULED);
  const legend = {
    ...(!complete && { scheduled: 'on the chart' }),
    ...(eligible.length > 0 && { eligible: 'eligible' }),
    ...(activity !== undefined && { blocked: 'look again' }),
  };

  return (
    <div className="flex min-h-0 flex-1 flex-col gap-2.5 p-2.5 desk:grid desk:grid-cols-[minmax(0,1fr)_28rem] desk:grid-rows-[minmax(0,1fr)]">
      <div className="contents flex-col gap-2.5 desk:order-2 desk:flex desk:min-h-0 desk:overflow-y-auto">
        <div className={clsx('flex shrink-0 flex-col gap-2.5 desk:contents', phone.form)}>{children}</div>
        {data && <div className="order-3 shrink-0 desk:contents">{data}</div>}
      </div>
      <div className="contents min-w-0 flex-col gap-2.5 desk:flex desk:min-h-0">
        <NetworkPanel
          {...{ project, states, legend, onPick }}
          title={networkTitle}
          layout={useNetworkLayout(project)}
          current={activity ?? chosen}
          pointed={pointed ?? activity}
          className={clsx('shrink-0 desk:static desk:h-auto desk:flex-[9]', phone.network)}
        />
        <SchedulePanel
          {...{ scene, title }}
          horizon={complete ? plan.makespan : Math.ceil(reach / axisStep) * axisStep}
          current={{ time: focus ?? time ?? plan.makespan, activity: activity ?? chosen }}
          note={complete && `makespan ${formatTime(project, plan.makespan)}`}
          overlay={(layer) => <MistakeLayer {...layer} highlight={highlight} />}
          className={clsx('shrink-0 desk:h-auto desk:flex-[11]', phone.schedule)}
        />
      </div>
    </div>
  );
}

function MistakeLayer({
  scene,
  geometry,
  x,
  highlight: { activity, start, band },
}: LayerProps & { highlight: MistakeHighlight }) {
  const { gantt, axisTop, rowHeight } = geometry;
  const colour = band?.good ? 'var(--color-good)' : 'var(--color-bad)';
  const ghost = activity !== undefined && start !== undefined && scene.plan.project.activities[activity];
  const top = ghost && geometry.style === 'rows' ? geometry.rowTop(activity) : gantt.top;
  const height = rowHeight - Math.min(4, rowHeight / 6);
  const width = ghost ? Math.max(4, x(ghost.duration) - x(0)) : 0;
  return (
    <g pointerEvents="none" data-mistake={band || ghost ? '' : undefined}>
      {band && (
        <>
          <rect
            x={x(band.from)}
            y={gantt.top}
            width={Math.max(2, x(band.to) - x(band.from))}
            height={axisTop - gantt.top}
            fill={colour}
            fillOpacity={0.08}
          />
          <text x={x(band.from) + 5} y={gantt.top + gantt.height + 12} className="halo" fontWeight={600} fill={colour}>
            {band.label}
          </text>
        </>
      )}
      {ghost && (
        <>
          <rect className="ghost" x={x(start)} y={top} width={width} height={height} rx={3} />
          <text
            x={x(start) + width / 2}
            y={top + height / 2}
            dy="0.36em"
            textAnchor="middle"
            fontSize={Math.min(12.5, height)}
            fill="var(--color-bad)"
          >
            {textWidth(`✕ ${ghost.id}`, 12) < width ? `✕ ${ghost.id}` : '✕'}
          </text>
        </>
      )}
    </g>
  );
}
