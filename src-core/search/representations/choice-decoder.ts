import type { Times } from '../../kernel/decoder';
import { flatten } from '../../kernel/flat-project';
import { ParallelDecoder } from '../../kernel/parallel-decoder';
import { serialDecoder } from '../../kernel/serial-decoder';
import type { Project } from '../../project/model';
import type { Scheme } from '../../sgs/stage';

/** The priority of every activity in the choice with this number. The highest is taken. */
export type Priorities = (choice: number) => Float64Array;

/** Either scheme, driven by priorities that do not depend on the partial schedule. */
export interface ChoiceDecoder {
  readonly starts: Times;
  /** Returns the makespan. */
  decode(priorities: Priorities): number;
}

/** The place of the highest priority. Ties go to the activity that stands first in the project. */
function highest(priorities: Float64Array, eligible: Int32Array, size: number): number {
  let best = 0;
  for (let place = 1; place < size; place++) {
    const lead = priorities[eligible[place]] - priorities[eligible[best]];
    if (lead > 0 || (lead === 0 && eligible[place] < eligible[best])) best = place;
  }
  return best;
}

function parallelChoices(project: Project): ChoiceDecoder {
  const decoder = new ParallelDecoder(project);
  return {
    starts: decoder.starts,
    decode: (priorities) =>
      decoder.decode(({ decisions, eligible, eligibleCount }) =>
        highest(priorities(decisions), eligible, eligibleCount),
      ),
  };
}

/** The serial scheme's decision sets do not depend on times, so the choices come first, as an activity list. */
function serialChoices(project: Project): ChoiceDecoder {
  const { count, predecessors, successors } = flatten(project);
  const decoder = serialDecoder(project);
  const list = new Int32Array(count);
  const open = new Int32Array(count);
  const eligible = new Int32Array(count);
  return {
    get starts() {
      return decoder.starts;
    },
    decode(priorities) {
      let size = 0;
      for (let j = 0; j < count; j++) {
        open[j] = predecessors.first[j + 1] - predecessors.first[j];
        if (open[j] === 0) eligible[size++] = j;
      }
      for (let choice = 0; choice < count; choice++) {
        const place = highest(priorities(choice), eligible, size);
        const activity = eligible[place];
        list[choice] = activity;
        eligible[place] = eligible[--size];
        for (let arc = successors.first[activity]; arc < successors.first[activity + 1]; arc++) {
          if (--open[successors.targets[arc]] === 0) eligible[size++] = successors.targets[arc];
        }
      }
      return decoder.decode(list);
    },
  };
}

export function choiceDecoder(project: Project, scheme: Scheme): ChoiceDecoder {
  return scheme === 'serial' ? serialChoices(project) : parallelChoices(project);
}
