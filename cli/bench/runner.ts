import { InputError, inFile } from '@core/input-error';
import type { Project } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import { lowerBounds } from '@core/schedule/lower-bounds';
import { checkMethod, type Solution, solve } from '@core/search/solve';
import { resolveMethod } from '../own-method';
import { skip } from '../skipped';
import { type InstanceFile, type InstanceOrSkipped, readInstance } from './instance-facts';
import { moduleChecksum } from './module-checksum';
import type { Run } from './runs';
import type { BenchMethod } from './setup';

/** The starts are in ticks, and the other times in the file's unit. */
export type Result = Omit<Solution, 'method' | 'criticalPath'>;

export interface Failure {
  /** Names the instance and the cause. */
  readonly message: string;
}

export type Outcome = Result | Failure;

export const hasFailed = (outcome: Outcome): outcome is Failure => 'message' in outcome;

export interface Runner {
  /** Makes this the instance of the runs that follow. */
  open(instance: InstanceFile): Promise<InstanceOrSkipped>;
  run(run: Run): Promise<Outcome>;
  close(): Promise<void>;
}

/** Runs on the thread that calls it. */
export class LocalRunner implements Runner {
  private opened?: { file: string; project: Project };

  /** Loads a module. Throws an InputError if it cannot run, or is not the one that the set-up names. */
  async prepare({ method, parameters, checksum }: BenchMethod): Promise<void> {
    if ((await moduleChecksum(method)) !== checksum) throw new InputError(`${method}: It changed during the run.`);
    checkMethod(await resolveMethod(method), parameters);
  }

  async open(instance: InstanceFile): Promise<InstanceOrSkipped> {
    try {
      const { project, facts } = await readInstance(instance);
      // Compute the bounds now, so that they do not count towards the first method's time.
      lowerBounds(project);
      this.opened = { file: instance.file, project };
      return facts;
    } catch (error) {
      return skip(instance.file, error);
    }
  }

  async run({ method: { method: name, parameters, justify }, budget, seed }: Run): Promise<Outcome> {
    if (!this.opened) throw new Error('No instance is open.');
    const { file, project } = this.opened;
    try {
      const method = await resolveMethod(name);
      const { makespan, lowerBound, optimal, schedules, seconds, starts } = inFile(file, () =>
        solve(project, method, { ...budget, seed, justify, parameters }),
      );
      const time = (ticks: number) => timeInUnits(project, ticks);
      return { makespan: time(makespan), lowerBound: time(lowerBound), optimal, schedules, seconds, starts };
    } catch (error) {
      return { message: skip(file, error).message };
    }
  }

  async close(): Promise<void> {}
}
