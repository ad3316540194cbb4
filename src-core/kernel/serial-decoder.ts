import type { Project } from '../project/model';
import type { SerialDecoder } from './decoder';
import { flatten } from './flat-project';
import { PlainSerial } from './plain-serial';
import { simdSerialDecoder } from './simd-serial';

/** The fastest decoder that can take `project`. Make one per search, not per schedule. */
export function serialDecoder(project: Project): SerialDecoder {
  const flat = flatten(project);
  return simdSerialDecoder(flat) ?? new PlainSerial(flat);
}
