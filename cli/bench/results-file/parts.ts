import { InputError } from '@core/input-error';
import { range } from '@core/numbers';
import { formatNumber, listWords } from '@core/text';
import { type Shard, shardText } from '../setup';
import { differences } from './differences';
import type { Header } from './format';
import { headerOf, StoredRuns } from './stored-runs';

interface Part {
  readonly path: string;
  readonly shard: Shard;
}

/** Throws an InputError that names each file that does not belong with the first, and each part that is doubled. */
function readParts(paths: readonly string[]): { header: Header; parts: Part[]; gaps: string[] } {
  const parts = new Map<number, Part>();
  const faults: string[] = [];
  const gaps: string[] = [];
  let first: { path: string; header: Header } | undefined;
  for (const path of paths) {
    const header = headerOf(path);
    if (!header) {
      gaps.push(`${path} holds no results.`);
      continue;
    }
    first ??= { path, header };
    const { shard } = header;
    const { count } = first.header.shard;
    const found = differences(header, first.header);
    if (shard.count !== count) found.unshift(`It is part ${shardText(shard)}, not one of ${count}.`);
    const twin = parts.get(shard.index);
    if (found.length > 0) faults.push(`${path} does not belong with ${first.path}. ${found.join(' ')}`);
    else if (twin) faults.push(`${twin.path} and ${path} are both part ${shardText(shard)}.`);
    else parts.set(shard.index, { path, shard });
  }
  if (!first) throw new InputError(sentences(gaps));
  if (faults.length > 0) throw new InputError(sentences(faults));
  return { header: first.header, parts: [...parts.values()], gaps };
}

export const sentences = (all: readonly string[]) =>
  [...all.slice(0, 10), ...(all.length > 10 ? [`There are ${all.length - 10} more such faults.`] : [])].join(' ');

/** Finds the runs in the parts of one experiment. `gaps` are sentences on what is missing. */
export function joinParts(paths: readonly string[]): { stored: StoredRuns; damage: string[]; gaps: string[] } {
  const { header, parts, gaps } = readParts(paths);
  const stored = new StoredRuns(header);
  const damage = parts.flatMap(({ path, shard }) => stored.scan(path, shard).damage ?? []);

  const { count } = header.shard;
  const lacking = new Uint32Array(count + 1);
  for (let run = 0; run < stored.runs.count; run++) if (!stored.has(run)) lacking[stored.runs.shardOf(run, count)]++;
  const present = new Set(parts.map(({ shard }) => shard.index));
  const absent = range(count + 1).filter((index) => lacking[index] > 0 && !present.has(index));
  if (absent.length > 0) {
    const which = listWords(absent.map(String), 30);
    gaps.unshift(
      absent.length === 1 ? `Part ${which} of ${count} is missing.` : `Parts ${which} of ${count} are missing.`,
    );
  }
  for (const { path, shard } of parts) {
    if (lacking[shard.index] === 0) continue;
    const name = count > 1 ? `${path} (part ${shardText(shard)})` : path;
    gaps.push(`${name} lacks ${formatNumber(lacking[shard.index])} of its runs.`);
  }
  return { stored, damage, gaps };
}
