import type { ActivityState } from '@app/charts/activity-mark';
import { usePointing } from '@app/charts/pointing';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import type { LayerProps, ScheduleScene, TimeMarker } from '@app/charts/schedule/scene';
import type { ZoomLink } from '@app/charts/use-zoom';
import { openInStep } from '@app/explain/pass/open-in-view';
import { IconButton } from '@app/ui/Button';
import { maxOf } from '@core/numbers';
import { type Starts, UNSCHEDULED } from '@core/project/model';
import type { LeftShift } from '@core/schedule/classes';
import { Footprints } from 'lucide-react';
import type { ComparedRun } from './compared-run';
import { ShiftMark } from './ShiftMark';
import { SIDE_WORDS, SideControls } from './SideControls';
import type { SideIndex } from './store';
import { type ReferenceSchedules, referenceSides } from './use-reference-schedules';

/** What the analysis points out on one side's chart. */
export type Highlight = { readonly chain: readonly number[] } | { readonly shift: LeftShift };

interface SideChartProps {
  readonly index: SideIndex;
  readonly own: ComparedRun;
  readonly other: ComparedRun;
  readonly decision: number;
  readonly references: ReferenceSchedules;
  readonly zoomLink: ZoomLink;
  readonly highlight?: Highlight;
}

export function SideChart({ index, own, other, decision, references, zoomLink, highlight }: SideChartProps) {
  const { plan, side } = own;
  const { project } = plan;
  const made = own.decisions.slice(0, decision);
  const shown = new Set(made.map(({ placement }) => placement.choice.activity));
  const finished = made.length === project.activities.length;
  const current = finished ? undefined : made.at(-1);
  const { solution } = references.optimum;

  const stressed = highlight && new Set('chain' in highlight ? highlight.chain : [highlight.shift.activity]);
  const stateOf = (j: number): ActivityState | undefined => {
    if (stressed) return stressed.has(j) ? 'chosen' : 'dimmed';
    if (j === current?.placement.choice.activity) return 'chosen';
    return plan.starts[j] === other.plan.starts[j] ? 'dimmed' : undefined;
  };
  const markers: TimeMarker[] = [];
  if (solution)
    markers.push({
      kind: 'goal',
      time: solution.makespan,
      label: `${solution.optimal ? 'optimum' : 'best found'} ${solution.makespan}`,
    });
  if (current?.scheme === 'parallel') markers.push({ kind: 'clock', time: current.time, label: `t = ${current.time}` });
  const scene: ScheduleScene = {
    plan,
    shown: (j) => shown.has(j),
    states: plan.starts.map((_, j) => stateOf(j)),
    markers,
  };
  const focus =
    highlight && 'shift' in highlight ? { time: highlight.shift.to } : current && { time: current.placement.start };

  return (
    <SchedulePanel
      scene={scene}
      title={`${SIDE_WORDS[index]} schedule`}
      heading={<SideControls index={index} compared={own} offers={referenceSides(project, references)} />}
      className={project.activities.length > 12 ? 'h-112 desk:h-auto' : 'h-80 desk:h-auto'}
      horizon={Math.max(plan.makespan, other.plan.makespan, solution?.makespan ?? 0)}
      current={focus}
      zoomLink={zoomLink}
      note={
        !own.error && (
          <>
            {finished ? 'makespan' : 'so far'}{' '}
            <strong className="text-xl leading-none text-ink">
              {maxOf(made, ({ placement }) => placement.finish, 0)}
            </strong>
          </>
        )
      }
      tools={
        !side.starts && (
          <IconButton
            icon={Footprints}
            look="quiet"
            label={`Open the ${SIDE_WORDS[index].toLowerCase()} run in Step`}
            onClick={() => openInStep(side.pass)}
          />
        )
      }
      overlay={(layer) => (
        <>
          {highlight && 'shift' in highlight && <ShiftMark {...layer} shift={highlight.shift} />}
          <Displacement {...layer} other={other.plan.starts} />
        </>
      )}
    />
  );
}

/** Where the other run has the activity that is pointed at, and how far that is. */
function Displacement({ scene: { plan, shown }, geometry, x, other }: LayerProps & { other: Starts }) {
  const j = usePointing(({ activity }) => activity);
  if (j === undefined || !shown?.(j) || other[j] === UNSCHEDULED || other[j] === plan.starts[j]) return null;
  const { duration } = plan.project.activities[j];
  const moved = plan.starts[j] - other[j];
  const [top, height] = [geometry.rowTop(j), Math.max(3, geometry.rowHeight - 3)];
  const middle = top + height / 2;
  const [from, to] = moved > 0 ? [other[j], plan.starts[j]] : [other[j] + duration, plan.starts[j] + duration];
  const head = moved > 0 ? -6 : 6;
  return (
    <g pointerEvents="none" data-displacement>
      <g fill="none" stroke="var(--color-ink)">
        <rect x={x(other[j])} y={top} width={x(duration) - x(0)} height={height} rx={3} strokeDasharray="3 2" />
        <path d={`M${x(from)} ${middle}H${x(to)}m${head} -4l${-head} 4l${head} 4`} strokeWidth={1.5} />
      </g>
      <text className="label halo" x={(x(from) + x(to)) / 2} y={top < 20 ? top + height + 12 : top - 3}>
        {`${Math.abs(moved)} ${moved > 0 ? 'later' : 'earlier'}`}
      </text>
    </g>
  );
}
