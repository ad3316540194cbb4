import { textWidth } from '@app/charts/activity-mark';
import { FONT_SIZE } from '@app/charts/mark';
import type { LayerProps } from '@app/charts/schedule/scene';
import { linksInto } from '@core/project/links';
import { formatTime } from '@core/project/ticks';
import { finishOf } from '@core/schedule/schedule';
import { predecessorsText } from '../link-words';

/** With more activities, only the broken arcs and those of the selected activity are drawn. */
const MAX_ACTIVITIES_WITH_ALL_ARCS = 12;

const LABEL_GAP = 24;

/** Each arc joins the two ends that its link names. Without a lag, a broken one points back in time. */
export function BoardArcs({
  scene,
  geometry: { rowTop, rowHeight, style },
  x,
  selected,
}: LayerProps & { selected: number }) {
  const { project, starts } = scene.plan;
  const middle = (j: number) => rowTop(j) + rowHeight * 0.44;
  const endOf = (j: number, end: string) => (end === 'F' ? finishOf(project, starts, j) : starts[j]);
  const arcs = project.activities.flatMap((_, to) =>
    linksInto(project, to).map(({ predecessor: from, type, lag, distance }) => {
      const broken = starts[from] + distance > starts[to];
      const own = from === selected || to === selected;
      if (!broken && !own && project.activities.length > MAX_ACTIVITIES_WITH_ALL_ARCS) return null;
      const [x1, y1, x2, y2] = [x(endOf(from, type[0])), middle(from), x(endOf(to, type[1])), middle(to)];
      // An arc leaves and enters each bar on the outside of its end.
      const [leaves, enters] = [type[0] === 'F' ? 1 : -1, type[1] === 'F' ? 1 : -1];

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
        </g>
      );
    }),
  );
  // Arcs cross too often to carry labels, so the links are listed beside the bar that they hold back.
  const labels = project.activities.map(({ id, links, release }, j) => {
    if ((!links && !release) || (style !== 'rows' && j !== selected)) return null;
    const text = [links && predecessorsText(project, j), release && `release ${formatTime(project, release)}`]
      .filter(Boolean)
      .join(', ');
    const finish = x(finishOf(project, starts, j));
    const before = finish + LABEL_GAP + textWidth(text, FONT_SIZE) > x.range()[1];
    return (
      <text
        key={id}
        x={before ? x(starts[j]) - LABEL_GAP : finish + LABEL_GAP}
        y={middle(j)}
        dy="0.36em"
        textAnchor={before ? 'end' : 'start'}
        fill={`var(--color-${j === selected ? 'accent' : 'soft'})`}
        stroke="var(--color-panel)"
        strokeWidth={3}
        paintOrder="stroke"
      >
        {text}
      </text>
    );
  });
  return [...arcs, ...labels];
}
