import { clamp } from '@core/numbers';
import type { Activity } from '@core/project/model';
import { memo } from 'react';
import { type ActivityState, activityMark, activityTitle, fitText, textWidth } from '../activity-mark';
import { delayStyle } from './scene';

interface ActivityBoxProps {
  readonly index: number;
  readonly activity: Activity;
  readonly start: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** A bar of the Gantt chart, or a block of a profile. */
  readonly kind: 'bar' | 'block' | 'unlabelled block';
  readonly state?: ActivityState;
  readonly delay?: number;
  /** Is placed by a transform, which can be animated. */
  readonly glides: boolean;
}

export const ActivityBox = memo(
  ({ index, activity, start, left, top, width, height, kind, state, delay = 0, glides }: ActivityBoxProps) => {
    const mark = activityMark(index);
    const isMilestone = activity.duration === 0;
    const fontSize = clamp(
      Math.min(height + 1, height * 0.4 + 5.5, width / textWidth(activity.id.slice(0, 3), 1)),
      8.5,
      13,
    );
    const title = activityTitle(activity);
    const roomy = textWidth(title, fontSize) < width - 6;
    const label = roomy ? title : fitText(activity.id, width + 1, fontSize);
    const [x, y] = glides ? [0, 0] : [left, top];
    const half = Math.min(7, height / 2);
    return (
      <g
        {...mark}
        data-state={state}
        className={state === 'chosen' ? 'glide arrives' : 'glide'}
        style={{
          ...mark.style,
          ...(delay > 0 && delayStyle(delay)),
          transform: glides ? `translate(${left}px, ${top}px)` : undefined,
        }}
      >
        <title>{`${title}: ${start} to ${start + activity.duration}`}</title>
        {isMilestone ? (
          <path
            className="shape"
            d={`M${x} ${y + height / 2 - half}l${half} ${half}l${-half} ${half}l${-half} ${-half}z`}
          />
        ) : (
          <rect
            className="shape"
            x={x}
            y={y}
            width={Math.max(1, width)}
            height={height}
            rx={kind === 'bar' ? Math.min(4, height / 4) : 0}
          />
        )}
        {!isMilestone && kind !== 'unlabelled block' && height >= 7 && (
          <text className="label" x={x + width / 2} y={y + height / 2} dy="0.36em" fontSize={fontSize}>
            {label}
          </text>
        )}
      </g>
    );
  },
);
