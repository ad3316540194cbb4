interface DeviationBarProps {
  readonly mean: number;
  /** Half the confidence interval. */
  readonly margin?: number;
  /** The deviation at the right edge. */
  readonly most: number;
  readonly colour: string;
  readonly className: string;
}

/** A figure of the table as a bar, with its confidence interval as a line. */
export function DeviationBar({ mean, margin = 0, most, colour, className }: DeviationBarProps) {
  const at = (deviation: number) => `${(100 * Math.max(0, deviation)) / (most || 1)}%`;
  return (
    <svg aria-hidden className={`mr-auto h-3.5 shrink-0 self-center max-lg:hidden ${className}`}>
      <rect width={at(mean)} height="100%" rx={2} fill={colour} fillOpacity={0.45} />
      <line
        x1={at(mean - margin)}
        x2={at(mean + margin)}
        y1="50%"
        y2="50%"
        stroke="var(--color-ink)"
        strokeWidth={1.5}
      />
    </svg>
  );
}
