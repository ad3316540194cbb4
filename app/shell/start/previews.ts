import { EXAMPLES, type ExampleRun } from '@core/examples';
import { criticalPath } from '@core/project/critical-path';
import { generateProject } from '@core/project/generator/generate';
import type { GeneratorSettings } from '@core/project/generator/settings';
import { indicators } from '@core/project/indicators';
import type { Project, Starts } from '@core/project/model';
import { runPass, startsOf } from '@core/rules/pass';
import { makespanOf } from '@core/schedule/schedule';

export interface Sketch {
  readonly label: string;
  readonly project: Project;
  readonly starts: Starts;
  readonly makespan: number;
}

function sketchOf({ label, project, pass }: ExampleRun): Sketch {
  const starts = startsOf(project, runPass(project, pass));
  return { label, project, starts, makespan: makespanOf(project, starts) };
}

/** For each example, its own run and the one it is compared with. */
export function previewExamples(): Sketch[][] {
  return EXAMPLES.map((example) => [sketchOf(example), sketchOf(example.contrast)]);
}

export function previewGenerated(settings: GeneratorSettings) {
  const project = generateProject(settings);
  return { project, ...indicators(project), criticalPath: criticalPath(project).length };
}
