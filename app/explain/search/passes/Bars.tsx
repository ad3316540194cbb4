import { type ActivityState, activityMark, activityTitle, fitText } from '@app/charts/activity-mark';
import { planSchedule } from '@app/charts/schedule/plan';
import { maxOf, range } from '@core/numbers';
import { type Project, type Starts, UNSCHEDULED } from '@core/project/model';
import { formatNumber } from '@core/text';
import { useMemo } from 'react';
import { TimeChart, type TimeLine } from './TimeChart';

interface BarsProps {
  readonly project: Project;
  readonly label: string;
  readonly starts: Starts;
  readonly horizon: number;
  /** Where the bars come from. They then slide, and up to MAX_ROWS of them keep a row each and leave an outline. */
  readonly previous?: Starts;
  readonly stateOf?: (activity: number) => ActivityState | undefined;
  readonly lines?: readonly TimeLine[];
}

const MAX_ROWS = 12;
const MAX_BARS = 300;

/** A Gantt chart for a small box. Of a very large project it draws an even sample. */
export function Bars({ project, label, starts, horizon, previous, stateOf, lines }: BarsProps) {
  const { activities } = project;
  const stride = Math.ceil(activities.length / MAX_BARS);
  const drawn = range(activities.length).filter((j) => j % stride === 0);
  const ownRows = previous !== undefined && activities.length <= MAX_ROWS;
  const rows = useMemo(() => {
    if (ownRows) return range(starts.length);
    const sample = starts.map((start, j) => (j % stride === 0 ? start : UNSCHEDULED));
    // Without resources the plan skips the profiles, which are not drawn.
    return planSchedule({ ...project, resources: [] }, sample).lanes;
  }, [project, starts, ownRows, stride]);
  const rowCount = 1 + maxOf(rows, (row) => row, 0);

  return (
    <TimeChart label={label} horizon={horizon} lines={lines}>
      {({ x, top, bottom }) => {
        const pitch = Math.min(40, (bottom - top - 4) / rowCount);
        const height = pitch * 0.84;
        const y = (j: number) => (top + bottom - pitch * rowCount + pitch - height) / 2 + rows[j] * pitch;
        const width = (j: number) => Math.max(2, x(activities[j].duration) - x(0));
        const fontSize = Math.min(13, height - 1);
        const shape = (j: number) => ({ width: width(j), height, rx: Math.min(4, height / 4) });
        return (
          <>
            {ownRows &&
              drawn.map((j) => (
                <rect key={j} className="arc" strokeDasharray="3 3" x={x(previous[j])} y={y(j)} {...shape(j)} />
              ))}
            {drawn.map((j) => (
              <g
                key={j}
                {...activityMark(j)}
                data-state={stateOf?.(j)}
                className={previous && 'transition-transform duration-700 ease-in-out'}
                style={{ ...activityMark(j).style, transform: `translate(${x(starts[j])}px, ${y(j)}px)` }}
              >
                <title>{`${activityTitle(activities[j])}: starts at ${formatNumber(starts[j])}`}</title>
                <rect className="shape" {...shape(j)} />
                {fontSize >= 8 && (
                  <text
                    className="label"
                    x={width(j) / 2}
                    y={height / 2}
                    dominantBaseline="central"
                    fontSize={fontSize}
                  >
                    {fitText(activities[j].id, width(j), fontSize)}
                  </text>
                )}
              </g>
            ))}
            {stride > 1 && (
              <text className="halo" x={x(0) + 4} y={bottom - 5}>
                One activity in {stride} is drawn
              </text>
            )}
          </>
        );
      }}
    </TimeChart>
  );
}
