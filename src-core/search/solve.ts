import { InputError } from '../input-error';
import type { Project, Starts } from '../project/model';
import { lowerBounds } from '../schedule/lower-bounds';
import { makespanOf } from '../schedule/schedule';
import { runPass, startsOf } from '../sgs/pass';
import { parsePassName, passName } from '../sgs/pass-name';
import { quote } from '../text';

export const DEFAULT_METHOD = 'serial:LFT';

export interface SolveOptions {
  /** The most schedules to generate. Every pass of a scheme counts as one. */
  readonly schedules?: number;
  readonly seconds?: number;
  readonly seed?: number;
}

export interface Solution {
  /** The method's name in its usual spelling. */
  readonly method: string;
  readonly starts: Starts;
  readonly makespan: number;
  readonly criticalPath: number;
  readonly lowerBound: number;
  /** True only when proven. */
  readonly optimal: boolean;
  readonly schedules: number;
  readonly seconds: number;
}

/** Throws an InputError if `method` names nothing that can run. */
export function checkMethod(method: string): void {
  passOf(method);
}

function passOf(method: string) {
  const pass = parsePassName(method);
  if (pass) return pass;
  throw new InputError(`There is no method ${quote(method)}. Try serial:LFT, parallel:WCS or list:2,4,1,6,3,5.`);
}

export function solve(project: Project, method: string = DEFAULT_METHOD, { seed }: SolveOptions = {}): Solution {
  const began = performance.now();
  const pass = passOf(method);
  const starts = startsOf(project, runPass(project, { ...pass, seed }));
  const makespan = makespanOf(project, starts);
  const { criticalPath, best: lowerBound } = lowerBounds(project);
  return {
    method: passName(pass),
    starts,
    makespan,
    criticalPath,
    lowerBound,
    optimal: makespan === lowerBound,
    schedules: 1,
    seconds: (performance.now() - began) / 1000,
  };
}
