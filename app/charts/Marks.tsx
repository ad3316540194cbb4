import clsx from 'clsx';
import { type CSSProperties, memo } from 'react';
import { hueOf } from './activity-mark';
import { isSameMark, type Mark } from './mark';

/** Draws marks as SVG. `hatch` is the paint of an overload. */
export const Marks = memo(({ marks, hatch }: { marks: readonly Mark[]; hatch?: string }) =>
  marks.map((mark) => <MarkSvg key={mark.id} mark={mark} hatch={hatch} />),
);

interface MarkProps {
  readonly mark: Mark;
  readonly hatch?: string;
}

const isSame = (before: MarkProps, now: MarkProps) => isSameMark(before.mark, now.mark);

const MarkSvg = memo(({ mark, hatch }: MarkProps) => {
  const { role, path, width, text, activity, attribute, motion } = mark;
  const data = attribute && { [attribute]: mark.value };
  const shape =
    activity === undefined ? { fill: role === 'overload' ? hatch : undefined } : { className: 'shape', ...data };
  const hasShape = path !== undefined || width !== undefined;
  // Chromium gives each SVG element with an animated `transform` a layer of its own, and `translate` none.
  const style = { translate: `${mark.x}px ${mark.y}px`, '--hue': activity === undefined ? mark.hue : hueOf(activity) };
  return (
    <g
      className={clsx(role !== 'shape' && role, motion === 'still' ? undefined : ['glide', motion])}
      style={style as CSSProperties}
      data-activity={activity}
      data-state={mark.state}
      {...(activity === undefined && data)}
    >
      {mark.tooltip && <title>{mark.tooltip}</title>}
      {path !== undefined ? (
        <path d={path} {...shape} />
      ) : (
        hasShape && <rect width={width} height={mark.height} rx={mark.radius} {...shape} />
      )}
      {text && (
        <text
          className={hasShape && activity !== undefined ? 'label' : undefined}
          x={mark.textX}
          y={mark.textY}
          dy="0.36em"
          textAnchor={mark.anchor ?? 'middle'}
          fontSize={mark.fontSize}
        >
          {text}
        </text>
      )}
    </g>
  );
}, isSame);
