/** A refutation this cheap says little about the next, so the stride simply doubles. */
const TRIVIAL_STEPS = 40;
/** Each deadline is chosen to cost about this many times the last, so that the earlier ones are a small part of all work. */
const WANTED_GROWTH = 6;
/** A deadline that costs this many times all earlier ones was too far, and is moved halfway back. */
const PATIENCE = 40;

/**
 * Chooses which deadline to refute next. The work grows about exponentially with the deadline, and a later deadline
 * starts without clauses, so going up one period at a time would repeat much of it. All times are in the solver's unit.
 */
export class Deadlines {
  private stride = 1;
  private lastSteps = 0;
  private allSteps = 0;

  /** The deadline to try if the optimum is known to lie from `lower` to `upper`. */
  next(lower: number, upper: number): number {
    const deadline = lower - 1 + Math.max(1, Math.round(this.stride));
    // Refuting the last deadline ends the search, which is worth a longer stride.
    return deadline + this.stride >= upper - 1 ? upper - 1 : deadline;
  }

  /** How many steps a deadline may take before a nearer one is tried. */
  get patience(): number {
    return PATIENCE * Math.max(TRIVIAL_STEPS, this.allSteps);
  }

  /** A refutation has raised the bound by `stride`. */
  noteRefuted(stride: number, steps: number): void {
    const growth = steps / Math.max(TRIVIAL_STEPS, this.lastSteps);
    this.stride = stride * (growth <= 1 ? 2 : Math.min(2, Math.log(WANTED_GROWTH) / Math.log(growth)));
    this.lastSteps = steps;
    this.allSteps += steps;
  }
}
