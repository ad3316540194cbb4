import type { Project } from '../project/model';
import { allocateTimes, type BatchDecoder, type SerialDecoder } from './decoder';
import { type FlatProject, flatten } from './flat-project';
import { PlainSerial } from './plain-serial';
import { simdSerialDecoder } from './simd-serial';

/** How many lists a batch decodes at once. More than four is no faster. */
export const LANES = 4;

/** The fastest decoder that can take `project`. Make one per search, not per schedule. */
export function serialDecoder(project: Project): SerialDecoder {
  const flat = flatten(project);
  return simdSerialDecoder(flat, 1) ?? new PlainSerial(flat);
}

export function batchDecoder(project: Project): BatchDecoder {
  const flat = flatten(project);
  return simdSerialDecoder(flat, LANES) ?? oneByOne(flat);
}

function oneByOne(project: FlatProject): BatchDecoder {
  const decoder = new PlainSerial(project);
  const lanes = Array.from({ length: LANES }, () => ({
    list: new Int32Array(project.count),
    starts: allocateTimes(project, project.count),
    cutoff: Infinity,
    makespan: 0,
  }));
  return {
    lanes,
    decodeLanes(count) {
      for (let index = 0; index < count; index++) {
        const lane = lanes[index];
        lane.makespan = decoder.decode(lane.list, lane.cutoff);
        lane.starts.set(decoder.starts);
      }
    },
  };
}
