import { compiled } from '../../kernel/wasm';
import type { Project, Starts } from '../../project/model';
import type { SurrogateResource } from '../relaxation/preemptive-bound';
import { disjunctivePairs, layOutLoads, layOutModel, type Pair, timeUnit } from './model';
import { type Observation, observerImports, type SolverObserver } from './observer';
import { SEARCH_WASM } from './search-wasm.generated';

/** In the order of `Status` in `assembly/search.ts`. */
const STATUSES = ['open', 'feasible', 'infeasible', 'out of memory'] as const;
export type SolverStatus = (typeof STATUSES)[number];

interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly conflicts: WebAssembly.Global;
  readonly decisions: WebAssembly.Global;
  clear(): void;
  reserve(bytes: number): number;
  open(table: number, observe: boolean): void;
  boundsAddress(): number;
  guideAddress(): number;
  loadsAddress(): number;
  useEnergy(wanted: boolean): void;
  saveCheckpoint(): void;
  restoreCheckpoint(): void;
  relax(): void;
  tighten(deadline: number): void;
  run(steps: number, guided: boolean): number;
}

interface Instance {
  readonly kernel: Kernel;
  observation?: Observation;
}

export interface SolverOptions {
  /** The pairs that get an order variable. By default, those of `disjunctivePairs`. */
  readonly pairs?: readonly Pair[];
  readonly observer?: SolverObserver;
}

/** The solver adds up to three times in 32 bits. */
const MAX_HORIZON = 2 ** 29;

/** The last closed solver's instance. Reusing it keeps a run over many projects from piling up dead memory. */
let spare: Instance | undefined;

function instantiate(): Instance {
  const imports = {
    observer: observerImports(() => instance.observation as Observation),
    env: {
      abort() {
        throw new Error('The clause-learning solver stopped on an internal error.');
      },
    },
  };
  const instance: Instance = {
    kernel: new WebAssembly.Instance(compiled(SEARCH_WASM), imports).exports as unknown as Kernel,
  };
  return instance;
}

/**
 * A solver for deadlines up to `horizon`, which is at least the critical path. Undefined if the times do not fit in its
 * integers, and where WebAssembly SIMD is missing, forbidden or out of memory.
 */
export function openSolver(project: Project, horizon: number, options: SolverOptions = {}): Solver | undefined {
  if (project.activities.length === 0 || horizon / timeUnit(project) > MAX_HORIZON) return undefined;
  let instance = spare;
  spare = undefined;
  try {
    instance ??= instantiate();
  } catch {
    return undefined;
  }
  return new Solver(instance, project, horizon, options);
}

/** Decides whether any schedule ends by a deadline, by lazy clause generation. Times are in ticks. */
export class Solver {
  /** Every optimal makespan is a multiple of this. */
  readonly unit: number;
  deadline = -1;
  private readonly kernel: Kernel;
  private readonly count: number;
  private checkpointDeadline = -1;
  private guide?: Starts;
  private watched?: readonly SurrogateResource[];

  constructor(
    private readonly instance: Instance,
    private readonly project: Project,
    readonly horizon: number,
    { pairs = disjunctivePairs(project), observer }: SolverOptions,
  ) {
    const { kernel } = instance;
    this.kernel = kernel;
    this.unit = timeUnit(project);
    this.count = project.activities.length;
    instance.observation = observer && {
      observer,
      activityCount: this.count,
      pairs,
      unit: this.unit,
      memory: kernel.memory,
    };
    const { counts, arrays } = layOutModel(project, pairs, Math.floor(horizon / this.unit));
    kernel.clear();
    kernel.open(this.store([...counts, ...arrays.map((array) => this.store(array))]), observer !== undefined);
  }

  get conflicts(): number {
    return this.kernel.conflicts.value;
  }

  /** Decisions and conflicts so far. */
  get steps(): number {
    return this.conflicts + this.kernel.decisions.value;
  }

  /** An earlier deadline keeps the learned clauses. A later one forgets them, unless a checkpoint covers it. */
  setDeadline(deadline: number): void {
    if (deadline < 0 || deadline > this.horizon)
      throw new RangeError(`No deadline ${deadline} within ${this.horizon}.`);
    if (deadline > this.deadline) this.kernel[deadline <= this.checkpointDeadline ? 'restoreCheckpoint' : 'relax']();
    this.deadline = deadline;
    this.kernel.tighten(Math.floor(deadline / this.unit));
  }

  /** Saves what has been learned, for a return to this deadline after an earlier one. */
  saveCheckpoint(): void {
    this.checkpointDeadline = this.deadline;
    this.kernel.saveCheckpoint();
  }

  /** The schedule that a guided search keeps close to. */
  guideBy(starts: Starts): void {
    if (starts === this.guide) return;
    this.guide = starts;
    this.words(this.kernel.guideAddress(), this.count).set(starts.map((start) => Math.floor(start / this.unit)));
  }

  /** Checks from now on that the work on each of these resources, four at most, fits in time. A new list restarts the search. */
  watchEnergy(resources: readonly SurrogateResource[]): void {
    if (resources === this.watched) return;
    this.watched = resources;
    const loads = layOutLoads(this.project, resources, Math.floor(this.horizon / this.unit));
    this.words(this.kernel.loadsAddress(), loads.length).set(loads);
    this.kernel.useEnergy(resources.length > 0);
  }

  /** Goes on for at most `steps` decisions and conflicts. With 0 it only propagates. `guided` searches close to the guide. */
  run(steps: number, guided = false): SolverStatus {
    return STATUSES[this.kernel.run(steps, guided)];
  }

  /** The earliest starts under the present decisions. After `feasible` they are a schedule that meets the deadline. */
  starts(): number[] {
    const bounds = this.words(this.kernel.boundsAddress(), 2 * this.count);
    return Array.from({ length: this.count }, (_, activity) => bounds[2 * activity] * this.unit);
  }

  /** Hands the memory on to the next solver. This one must not be used again. */
  close(): void {
    this.instance.observation = undefined;
    spare = this.instance;
  }

  private words(address: number, length: number): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, address, length);
  }

  private store(numbers: readonly number[]): number {
    const address = this.kernel.reserve(4 * numbers.length);
    this.words(address, numbers.length).set(numbers);
    return address;
  }
}
