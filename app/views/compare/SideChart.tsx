import type { ActivityState } from '@app/charts/activity-mark';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import type { ScheduleScene, TimeMarker } from '@app/charts/schedule/scene';
import type { ZoomLink } from '@app/charts/zoom/use-zoom';
import { IconButton } from '@app/ui/Button';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { differencesOf } from '@core/project/variant';
import type { LeftShift } from '@core/schedule/classes';
import clsx from 'clsx';
import { Footprints } from 'lucide-react';
import { useMemo } from 'react';
import { type ComparedRun, placedBy } from './compared-run';
import { DifferenceMarks } from './DifferenceMarks';
import { Displacement } from './Displacement';
import { openSideInStep } from './open-variant';
import { ShiftMark } from './ShiftMark';
import { SideControls } from './SideControls';
import { SIDE_WORDS, type SideIndex } from './store';
import { type ReferenceSchedules, referenceSides } from './use-reference-schedules';

/** What the analysis points out on one side's chart. */
export type Highlight = { readonly chain: readonly number[] } | { readonly shift: LeftShift };

interface SideChartProps {
  /** The open project, without the side's changes. */
  readonly project: Project;
  readonly index: SideIndex;
  readonly own: ComparedRun;
  readonly other: ComparedRun;
  readonly decision: number;
  /** The time that the axis reaches even before any activity does. The same for both sides. */
  readonly minHorizon: number;
  readonly references: ReferenceSchedules;
  readonly zoomLink: ZoomLink;
  readonly highlight?: Highlight;
}

export function SideChart({
  project,
  index,
  own,
  other,
  decision,
  minHorizon,
  references,
  zoomLink,
  highlight,
}: SideChartProps) {
  const { side } = own;
  // With as many lanes as the other side, the profiles get the same heights.
  const laneCount = Math.max(own.plan.laneCount, other.plan.laneCount);
  const plan = useMemo(() => ({ ...own.plan, laneCount }), [own.plan, laneCount]);
  const beside = other.plan.project;
  const differences = useMemo(
    () => (own.error || other.error ? [] : differencesOf(plan.project, beside)),
    [plan.project, beside, own.error, other.error],
  );
  const [placed, placedThere] = [placedBy(own, decision), placedBy(other, decision)];
  const finished = placed.activities.size === project.activities.length;
  const current = finished ? undefined : own.decisions[placed.activities.size - 1];
  const solution = own.error ? undefined : references.optimum.solution;
  const shift = highlight && 'shift' in highlight ? highlight.shift : undefined;
  const startThere = (j: number) => (placedThere.activities.has(j) ? other.plan.starts[j] : undefined);

  const changed = new Set(differences.map((it) => (it.kind === 'duration' ? it.activity : 'to' in it && it.to)));
  const stressed = highlight && new Set('chain' in highlight ? highlight.chain : []);
  const stateOf = (j: number): ActivityState | undefined => {
    if (stressed) return stressed.has(j) ? 'chosen' : 'dimmed';
    if (j === current?.placement.choice.activity) return 'chosen';
    return plan.starts[j] === startThere(j) && !changed.has(j) ? 'dimmed' : undefined;
  };
  const markers: TimeMarker[] = [];
  if (solution)
    markers.push({
      kind: 'goal',
      time: solution.makespan,
      label: `${solution.optimal ? 'optimum' : 'best found'} ${formatTime(project, solution.makespan)}`,
    });
  if (current?.scheme === 'parallel')
    markers.push({ kind: 'clock', time: current.time, label: `t = ${formatTime(project, current.time)}` });
  const scene: ScheduleScene = {
    plan,
    beside,
    shown: (j) => placed.activities.has(j) && j !== shift?.activity,
    states: plan.starts.map((_, j) => stateOf(j)),
    markers,
  };
  const focus = shift ? { time: shift.to } : current && { time: current.placement.start };

  return (
    <SchedulePanel
      scene={scene}
      title={`${SIDE_WORDS[index]} schedule`}
      heading={
        <SideControls
          {...{ project, index }}
          compared={own}
          offers={own.error ? [] : referenceSides(plan.project, references)}
        />
      }
      className={clsx(
        '@container desk:h-auto presenting:h-auto presenting:[&>div>.ml-auto]:hidden',
        project.activities.length > 12 ? 'h-112' : 'h-80',
      )}
      horizon={Math.max(minHorizon, placed.finish, placedThere.finish)}
      current={focus}
      zoomLink={zoomLink}
      note={
        !own.error && (
          <>
            <span className="presenting:@max-[36rem]:sr-only">{finished ? 'makespan' : 'so far'}</span>{' '}
            <strong className="text-xl leading-none text-ink">{formatTime(project, placed.finish)}</strong>
          </>
        )
      }
      tools={
        !side.starts &&
        !own.error && (
          <IconButton
            icon={Footprints}
            look="quiet"
            label={`Open the ${SIDE_WORDS[index].toLowerCase()} run in Step`}
            onClick={() => openSideInStep(project, side)}
          />
        )
      }
      overlay={(layer) => (
        <>
          <DifferenceMarks {...layer} differences={differences} />
          {shift && <ShiftMark {...layer} shift={shift} />}
          <Displacement {...layer} startThere={startThere} />
        </>
      )}
    />
  );
}
