import { cafe } from '@core/examples/cafe';
import { range } from '@core/numbers';
import { summariseMakespans } from '@core/risk/makespans';
import { ticksPerUnit } from '@core/risk/mean-project';
import { textbookPert } from '@core/risk/pert';
import { replayOf } from '@core/risk/replay';
import { Simulation } from '@core/risk/simulation';

const REPLICATIONS = 5000;
/** The outcomes that the reader can look at, one after another. */
const ROLLS = 20;

/** The café by textbook PERT, and simulated under parallel LFT. */
export function cafeFacts() {
  const simulation = new Simulation(cafe);
  const outcomes = range(REPLICATIONS).map((replication) => simulation.outcome(replication));
  const summaryOf = (field: 'makespan' | 'makespanWithoutResources') =>
    summariseMakespans(Float64Array.from(outcomes, (outcome) => outcome[field]));
  return {
    pert: textbookPert(cafe),
    withoutResources: summaryOf('makespanWithoutResources'),
    withResources: summaryOf('makespan'),
    rolls: range(ROLLS).map((replication) => {
      const { project, outcome } = replayOf(simulation, replication);
      return { project, starts: outcome.starts.map((start) => Math.round(start * ticksPerUnit(project))) };
    }),
  };
}

export type CafeFacts = ReturnType<typeof cafeFacts>;
