import { SHORT_SIDE } from '@app/export/print/paper';
import { range } from '@core/numbers';
import { scaleLinear } from 'd3';

interface BlankGridProps {
  readonly caption: string;
  readonly horizon: number;
  /** A resource's capacity, or a label for each row. */
  readonly rows: number | readonly string[];
  readonly height: number;
}

const LEFT = 40;
const TOP = 6;

/** Squared paper with a time axis. Where single units would be too fine, a square stands for several. */
export function BlankGrid({ caption, horizon, rows, height }: BlankGridProps) {
  const units = typeof rows === 'number' ? Math.max(1, rows) : rows.length;
  const x = scaleLinear([0, horizon], [LEFT, SHORT_SIDE - 14]);
  const y = scaleLinear([0, units], [TOP + height, TOP]);
  const wholeTicks = (scale: typeof x, most: number) => {
    const [, end] = scale.domain();
    return end <= most ? range(end + 1) : scale.ticks(most / 1.6).filter(Number.isInteger);
  };
  const levels = typeof rows === 'number' ? wholeTicks(y, height / 11) : range(units + 1);
  return (
    <figure>
      <h4 className="mb-0!">{caption}</h4>
      <svg className="chart" width={SHORT_SIDE} height={height + TOP + 16} role="img" aria-label={`Blank ${caption}`}>
        <g stroke="var(--color-edge)" strokeWidth={0.6}>
          {wholeTicks(x, 80).map((time) => (
            <line key={time} x1={x(time)} x2={x(time)} y1={TOP} y2={y(0)} />
          ))}
          {levels.map((level) => (
            <line key={level} x1={LEFT} x2={x(horizon)} y1={y(level)} y2={y(level)} />
          ))}
        </g>
        <rect x={LEFT} y={TOP} width={x(horizon) - LEFT} height={height} fill="none" stroke="var(--color-ink)" />
        <g fontSize={10} textAnchor="middle">
          {wholeTicks(x, 30).map((time) => (
            <text key={time} x={x(time)} y={y(0) + 13}>
              {time}
            </text>
          ))}
        </g>
        <g fontSize={10} textAnchor="end">
          {levels.map((level) => (
            <text key={level} x={LEFT - 6} y={y(typeof rows === 'number' ? level : units - level - 0.5)} dy="0.35em">
              {typeof rows === 'number' ? level : rows[level]}
            </text>
          ))}
        </g>
      </svg>
    </figure>
  );
}
