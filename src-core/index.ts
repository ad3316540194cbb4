// What `import … from 'makespan-lab'` gives. Programs rely on every name here: add to it, but change nothing.
import { METHODS } from './search/registry';

export type { ReadOptions } from './formats/format';
export type { FormatId } from './formats/write';
export { InputError } from './input-error';
export {
  createProject,
  criticalPath,
  findViolations,
  generateProject,
  indicators,
  lowerBounds,
  readProject,
  toProjectData,
  trace,
  writeProject,
} from './library/in-units';
export { type SimulateOptions, simulate } from './library/simulate';
export { createToolkit, solve } from './library/solve';
export { LIMITS } from './limits';
export type {
  ActivityList,
  MethodFunction,
  MethodModule,
  ParameterDeclaration,
  PriorityRule,
  RuleFunction,
  RuleState,
  Toolkit,
} from './own-method/types';
export { chapterExample } from './project/chapter-example';
export type { CriticalPath } from './project/critical-path';
export type { GeneratorSettings } from './project/generator/settings';
export type { Indicators } from './project/indicators';
export type {
  Activity,
  ActivityData,
  Link,
  LinkData,
  LinkType,
  Project,
  ProjectData,
  Resource,
  Starts,
} from './project/model';
export { Random } from './random';
export type { Distribution } from './risk/distributions';
export type { SimulationReport } from './risk/report';
export type { StageRow } from './rules/stage-table';
export type { Violation } from './schedule/feasibility';
export type { LowerBounds } from './schedule/lower-bounds';
export type { Solution, SolveOptions } from './search/solve';

/** Every method, by a name that `solve` takes. */
export const methods: readonly { readonly id: string; readonly title: string }[] = METHODS.map(({ id, title }) => ({
  id,
  title,
}));
