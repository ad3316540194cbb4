import { memo } from 'react';
import { activityMark } from '../activity-mark';
import type { ThumbnailShape } from './thumbnail-shapes';

interface ThumbnailProps {
  readonly shapes: readonly ThumbnailShape[];
  /** The time at the right edge, the same for all pictures that are compared. */
  readonly horizon: number;
  /** Text for each activity, where the shapes are large enough for it. */
  readonly labels?: readonly string[];
  readonly className?: string;
}

const percent = (part: number, whole = 1) => `${(100 * part) / (whole || 1)}%`;

export const Thumbnail = memo(({ shapes, horizon, labels, className = '' }: ThumbnailProps) => (
  <svg aria-hidden className={`chart pointer-events-none overflow-visible ${className}`}>
    {shapes.map(({ activity, from, to, low, high }) => (
      <g
        key={`${activity} ${from} ${low}`}
        {...(activity === undefined ? { className: 'dummy' } : activityMark(activity))}
      >
        <rect
          className="shape"
          style={{ strokeWidth: shapes.length > 20 ? 0.5 : 1 }}
          x={percent(from, horizon)}
          width={percent(to - from, horizon)}
          y={percent(1 - high)}
          height={percent(high - low)}
        />
        {labels && activity !== undefined && (
          <text
            className="label text-[9px]"
            x={percent((from + to) / 2, horizon)}
            y={percent(1 - (low + high) / 2)}
            dominantBaseline="central"
          >
            {labels[activity]}
          </text>
        )}
      </g>
    ))}
  </svg>
));
