import type { Times } from '../../kernel/decoder';
import { flatten } from '../../kernel/flat-project';
import { ParallelDecoder } from '../../kernel/parallel-decoder';
import { serialDecoder } from '../../kernel/serial-decoder';
import type { Project } from '../../project/model';
import type { Scheme } from '../../sgs/stage';

/** A scheme that takes the smallest key, and of equal keys the activity that stands first in the project. */
export interface KeyDecoder {
  readonly starts: Times;
  decodeByKeys(keys: ArrayLike<number>): number;
}

export function keyDecoder(project: Project, scheme: Scheme): KeyDecoder {
  if (scheme === 'parallel') return new ParallelDecoder(project);
  const { count, predecessors, successors } = flatten(project);
  const serial = serialDecoder(project);
  const [list, open, eligible] = [0, 0, 0].map(() => new Int32Array(count));
  return {
    get starts() {
      return serial.starts;
    },
    decodeByKeys(keys) {
      let size = 0;
      for (let j = 0; j < count; j++) {
        open[j] = predecessors.first[j + 1] - predecessors.first[j];
        if (open[j] === 0) eligible[size++] = j;
      }
      for (let stage = 0; stage < count; stage++) {
        let best = 0;
        for (let place = 1; place < size; place++) {
          const lead = keys[eligible[best]] - keys[eligible[place]];
          if (lead > 0 || (lead === 0 && eligible[place] < eligible[best])) best = place;
        }
        const activity = eligible[best];
        list[stage] = activity;
        eligible[best] = eligible[--size];
        for (let arc = successors.first[activity]; arc < successors.first[activity + 1]; arc++) {
          if (--open[successors.targets[arc]] === 0) eligible[size++] = successors.targets[arc];
        }
      }
      return serial.decode(list);
    },
  };
}
