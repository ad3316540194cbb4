import { type Block, packBlocks } from '@app/charts/schedule/blocks';
import { EXAMPLES, type ExampleRun } from '@core/examples';
import { criticalPath } from '@core/project/critical-path';
import { generateProject } from '@core/project/generator/generate';
import type { GeneratorSettings } from '@core/project/generator/settings';
import { indicators } from '@core/project/indicators';
import { runPass, startsOf } from '@core/rules/pass';
import { makespanOf } from '@core/schedule/schedule';

/** A schedule as its first resource sees it. */
export interface Sketch {
  readonly label: string;
  readonly makespan: number;
  readonly capacity: number;
  readonly blocks: readonly Block[];
}

function sketchOf({ label, project, pass }: ExampleRun): Sketch {
  const starts = startsOf(project, runPass(project, pass));
  // Resources of one unit would each show a single strip, so they are drawn together.
  const shown = project.resources.every(({ capacity }) => capacity === 1) ? project.resources : [project.resources[0]];
  const blocks = shown.flatMap(({ capacity }, k) => {
    const holds = project.activities
      .map(({ duration, holds }, j) => ({ activity: j, from: starts[j], to: starts[j] + duration, units: holds[k] }))
      .filter(({ units }) => units > 0);
    return packBlocks(holds, capacity).map((block) => ({ ...block, bottom: block.bottom + k }));
  });
  return { label, makespan: makespanOf(project, starts), capacity: shown.length * shown[0].capacity, blocks };
}

/** For each example, its own run and the one it is compared with. */
export function previewExamples(): Sketch[][] {
  return EXAMPLES.map((example) => [sketchOf(example), sketchOf(example.contrast)]);
}

export function previewGenerated(settings: GeneratorSettings) {
  const project = generateProject(settings);
  return { project, ...indicators(project), criticalPath: criticalPath(project).length };
}
