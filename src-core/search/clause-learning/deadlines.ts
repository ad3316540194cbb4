/** A refutation this cheap says little about the next, so the stride simply doubles. */
const TRIVIAL_STEPS = 40;
/** Each deadline is chosen to cost about this many times the last, so that the earlier ones are a small part of all work. */
const WANTED_GROWTH = 3;
/** A deadline that costs this many times the last was too far, and is moved halfway back. */
const PATIENCE = 12;

/**
 * Chooses which deadline to refute next. The work grows about exponentially with the deadline, and a later deadline
 * starts without clauses, so going up one period at a time would repeat much of it. All times are in the solver's unit.
 */
export class Deadlines {
  private stride = 1;
  private last?: { readonly deadline: number; readonly steps: number };

  /** The deadline to try if the optimum is known to lie from `lower` to `upper`. */
  next(lower: number, upper: number): number {
    const deadline = lower - 1 + Math.max(1, Math.round(this.stride));
    // Refuting the last deadline ends the search, which is worth a longer stride.
    return deadline + this.stride / 2 >= upper - 1 ? upper - 1 : deadline;
  }

  /** How many steps a deadline may take before a nearer one is tried. */
  get patience(): number {
    return PATIENCE * Math.max(TRIVIAL_STEPS, this.last?.steps ?? 0);
  }

  noteRefuted(deadline: number, steps: number): void {
    const { last } = this;
    this.last = { deadline, steps };
    if (!last) return;
    const stride = deadline - last.deadline;
    const growth = steps <= TRIVIAL_STEPS ? 1 : steps / Math.max(1, last.steps);
    this.stride = stride * (growth <= 1 ? 2 : Math.min(2, Math.log(WANTED_GROWTH) / Math.log(growth)));
  }
}
