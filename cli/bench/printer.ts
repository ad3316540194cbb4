import type { ListedBounds } from './bounds';
import type { Comparison } from './comparison';
import type { InstanceFacts } from './instance-facts';
import type { Outcome } from './runner';
import type { Run } from './runs';
import type { Summary } from './tally';

/** A run on an instance that could be read. */
export interface Row {
  readonly run: Run;
  readonly instance: InstanceFacts;
  readonly outcome: Outcome;
  readonly bounds?: ListedBounds;
}

/** What is known once every run is in. */
export interface Conclusion {
  readonly summaries: readonly Summary[];
  readonly comparisons: readonly Comparison[];
  readonly instances: readonly Pick<InstanceFacts, 'file' | 'checksum'>[];
}

/** One form of output. It gives its lines as early as it can, so that runs need not be kept. */
export interface Printer {
  row(row: Row): Iterable<string>;
  end(conclusion: Conclusion): Iterable<string>;
}
