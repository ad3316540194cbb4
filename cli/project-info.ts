import { sumOf } from '@core/numbers';
import { criticalPath } from '@core/project/critical-path';
import { indicators } from '@core/project/indicators';
import type { Project } from '@core/project/model';
import { idsOf } from '@core/project/project';
import { redundantArcs } from '@core/project/redundant-arcs';
import { amountInUnits, timeInUnits } from '@core/project/ticks';
import { lowerBounds } from '@core/schedule/lower-bounds';
import { formatNumber, listWords, shorten } from '@core/text';
import { tableLines } from './terminal';

/** Outside scripts read these fields from `info --json` and `generate --json`. */
export function projectInfo(file: string, project: Project, notes: readonly string[] = []) {
  const { slack, length } = criticalPath(project);
  const { best, workload, oneAtATime } = lowerBounds(project);
  return {
    file,
    name: project.name,
    activities: project.activities.length,
    arcs: sumOf(project.activities, ({ predecessors }) => predecessors.length),
    redundantArcs: redundantArcs(project).length,
    resources: project.resources.map(({ name, capacity }, k) => ({
      name,
      capacity: amountInUnits(project, capacity),
      workloadBound: timeInUnits(project, workload[k]),
      oneAtATimeBound: timeInUnits(project, oneAtATime[k]),
    })),
    criticalPath: timeInUnits(project, length),
    criticalActivities: idsOf(
      project,
      [...slack.keys()].filter((j) => slack[j] === 0),
    ),
    lowerBound: timeInUnits(project, best),
    ...indicators(project),
    notes,
  };
}

export function* infoLines(info: ReturnType<typeof projectInfo>): Generator<string> {
  const facts = {
    Activities: formatNumber(info.activities),
    Arcs: `${formatNumber(info.arcs)} (${formatNumber(info.redundantArcs)} redundant)`,
    Resources: info.resources.length,
    'Critical path': info.criticalPath,
    'Critical activities': listWords(
      info.criticalActivities.map((id) => shorten(id, 30)),
      20,
    ),
    'Lower bound': info.lowerBound,
    'Network complexity': info.networkComplexity.toFixed(3),
    'Order strength': info.orderStrength.toFixed(3),
    'Resource factor': info.resourceFactor.toFixed(3),
    'Resource strength': info.resourceStrength.toFixed(3),
  };
  yield* [info.file, ''];
  for (const [title, value] of Object.entries(facts)) yield `${title.padEnd(21)}${value}`;
  if (info.resources.length === 0) return;
  yield '';
  yield* tableLines(
    [
      { title: 'Resource', cell: ({ name }) => shorten(name, 30) },
      { title: 'Capacity', align: 'right', cell: ({ capacity }) => capacity },
      { title: 'Workload bound', align: 'right', cell: ({ workloadBound }) => workloadBound },
      { title: 'One-at-a-time bound', align: 'right', cell: ({ oneAtATimeBound }) => oneAtATimeBound },
    ],
    info.resources,
  );
}
