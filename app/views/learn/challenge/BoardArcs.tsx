import type { LayerProps } from '@app/charts/schedule/scene';
import { linkLabel, linksInto } from '@core/project/links';
import { timeInUnits } from '@core/project/ticks';
import { finishOf } from '@core/schedule/schedule';

/** With more activities, only the broken arcs and those of the selected activity are drawn. */
const MAX_ACTIVITIES_WITH_ALL_ARCS = 12;

/** Each arc joins the two ends that its link names. Without a lag, a broken one points back in time. */
export function BoardArcs({ scene, geometry: { rowTop, rowHeight }, x, selected }: LayerProps & { selected: number }) {
  const { project, starts } = scene.plan;
  const middle = (j: number) => rowTop(j) + rowHeight * 0.44;
  const endOf = (j: number, end: string) => (end === 'F' ? finishOf(project, starts, j) : starts[j]);
  return project.activities.flatMap((_, to) =>
    linksInto(project, to).map(({ predecessor: from, type, lag, distance }) => {
      const broken = starts[from] + distance > starts[to];
      const own = from === selected || to === selected;
      if (!broken && !own && project.activities.length > MAX_ACTIVITIES_WITH_ALL_ARCS) return null;
      const [x1, y1, x2, y2] = [x(endOf(from, type[0])), middle(from), x(endOf(to, type[1])), middle(to)];
      // An arc leaves and enters each bar on the outside of its end.
      const [leaves, enters] = [type[0] === 'F' ? 1 : -1, type[1] === 'F' ? 1 : -1];
      const label = linkLabel(type, timeInUnits(project, lag));
      const colour = `var(--color-${broken ? 'bad' : own ? 'accent' : 'arc'})`;
      return (
        <g key={`${from} ${to} ${type} ${lag}`} data-broken={broken || undefined}>
          <path
            d={`M${x1} ${y1}C${x1 + 22 * leaves} ${y1} ${x2 + 30 * enters} ${y2} ${x2 + 6 * enters} ${y2}`}
            fill="none"
            stroke={colour}
            strokeWidth={broken ? 2 : 1.25}
            strokeDasharray={broken ? '5 3' : undefined}
          />
          <path d={`M${x2} ${y2}l${7 * enters} -3.5v7z`} fill={colour} />
          {label && (
            <text
              x={(x1 + x2) / 2 + 8 * leaves + 12 * enters}
              y={(y1 + y2) / 2}
              dy="0.36em"
              textAnchor="middle"
              fontWeight={600}
              fill={broken || own ? colour : 'var(--color-soft)'}
              stroke="var(--color-panel)"
              strokeWidth={3}
              paintOrder="stroke"
            >
              {label}
            </text>
          )}
        </g>
      );
    }),
  );
}
