// What `import … from 'makespan-lab'` gives. Programs rely on every name here: add to it, but change nothing.
import { METHODS } from './search/registry';

export { readProject } from './formats/read';
export { type FormatId, writeProject } from './formats/write';
export { InputError } from './input-error';
export { LIMITS } from './limits';
export { chapterExample } from './project/chapter-example';
export { type CriticalPath, criticalPath } from './project/critical-path';
export { generateProject } from './project/generator/generate';
export type { GeneratorSettings } from './project/generator/settings';
export { type Indicators, indicators } from './project/indicators';
export type { Activity, ActivityData, Project, ProjectData, Resource, Starts } from './project/model';
export { createProject, toProjectData } from './project/project';
export { type StageRow, trace } from './rules/stage-table';
export { findViolations, type Violation } from './schedule/feasibility';
export { type LowerBounds, lowerBounds } from './schedule/lower-bounds';
export { type Solution, type SolveOptions, solve } from './search/solve';

/** Every method, by a name that `solve` takes. */
export const methods: readonly { readonly id: string; readonly title: string }[] = METHODS.map(({ id, title }) => ({
  id,
  title,
}));
