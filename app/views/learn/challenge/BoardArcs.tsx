import type { LayerProps } from '@app/charts/schedule/scene';
import { finishOf } from '@core/schedule/schedule';

/** With more activities, only the broken arcs and those of the selected activity are drawn. */
const MAX_ACTIVITIES_WITH_ALL_ARCS = 12;

/** Each arc runs from a finish to a start, so a broken one points back in time. */
export function BoardArcs({ scene, geometry: { rowTop, rowHeight }, x, selected }: LayerProps & { selected: number }) {
  const { project, starts } = scene.plan;
  const middle = (j: number) => rowTop(j) + rowHeight * 0.44;
  return project.activities.flatMap(({ predecessors }, to) =>
    predecessors.map((from) => {
      const finish = finishOf(project, starts, from);
      const broken = finish > starts[to];
      const own = from === selected || to === selected;
      if (!broken && !own && project.activities.length > MAX_ACTIVITIES_WITH_ALL_ARCS) return null;
      const [x1, y1, x2, y2] = [x(finish), middle(from), x(starts[to]), middle(to)];
      const colour = `var(--color-${broken ? 'bad' : own ? 'accent' : 'arc'})`;
      return (
        <g key={`${from} ${to}`} data-broken={broken || undefined}>
          <path
            d={`M${x1} ${y1}C${x1 + 22} ${y1} ${x2 - 30} ${y2} ${x2 - 6} ${y2}`}
            fill="none"
            stroke={colour}
            strokeWidth={broken ? 2 : 1.25}
            strokeDasharray={broken ? '5 3' : undefined}
          />
          <path d={`M${x2} ${y2}l-7 -3.5v7z`} fill={colour} />
        </g>
      );
    }),
  );
}
