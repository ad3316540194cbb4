import type { Times } from '../kernel/decoder';
import { flatten } from '../kernel/flat-project';
import { ListBuilder } from '../kernel/list-builder';
import { ParallelDecoder } from '../kernel/parallel-decoder';
import type { Picker } from '../kernel/picker';
import { serialDecoder } from '../kernel/serial-decoder';
import type { Project } from '../project/model';
import type { Scheme } from '../sgs/stage';
import type { Parameter } from './method';

export const SCHEME_PARAMETER: Parameter = {
  key: 'scheme',
  label: 'Decoder',
  about: 'The scheme that turns a genotype into a schedule.',
  options: { serial: 'Serial', parallel: 'Parallel' },
  default: 'serial',
};

/** The fast decoder of either scheme. `decode` returns the makespan, and overwrites `starts`. */
export function schemeDecoder(
  project: Project,
  scheme: Scheme,
): { starts: Times; decode(pick: Picker, cutoff?: number): number } {
  if (scheme === 'parallel') return new ParallelDecoder(project);
  const builder = new ListBuilder(flatten(project));
  const decoder = serialDecoder(project);
  const list = new Int32Array(project.activities.length);
  return { starts: decoder.starts, decode: (pick, cutoff) => decoder.decode(builder.build(pick, list), cutoff) };
}
