import { appendFileSync, closeSync, existsSync, openSync, truncateSync, writeFileSync } from 'node:fs';
import { InputError } from '@core/input-error';
import { fileError } from '../../files';
import { isSkipped } from '../../skipped';
import { warn } from '../../terminal';
import type { Finished } from '../pool';
import { shardText } from '../setup';
import { differences } from './differences';
import { type Header, headerLine, runLine } from './format';
import { headerOf, StoredRuns } from './stored-runs';

function writing<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fileError(path, error, 'write');
  }
}

function checkSameSetup(path: string, earlier: Header, header: Header): void {
  const [was, is] = [earlier, header].map(({ shard }) => shardText(shard));
  const found = [...(was === is ? [] : [`It is part ${was}, not ${is}.`]), ...differences(earlier, header)];
  if (found.length === 0) return;
  throw new InputError(`${path}: It holds the results of another set-up. ${found.join(' ')} Give --out another file.`);
}

/** Starts a results file, or goes on with one of the same set-up. Any other file is left as it is. */
export function openResults(path: string, header: Header) {
  const stored = new StoredRuns(header);
  const earlier = existsSync(path) ? headerOf(path) : undefined;
  if (earlier) {
    checkSameSetup(path, earlier, header);
    const { damage, unended } = stored.scan(path, header.shard);
    if (damage) warn(damage);
    if (unended)
      writing(path, () => (unended.isWhole ? appendFileSync(path, '\n') : truncateSync(path, unended.offset)));
  } else writing(path, () => writeFileSync(path, headerLine(header)));

  const descriptor = writing(path, () => openSync(path, 'a'));
  return {
    stored,
    /** Hands the line to the system at once, so that it outlasts a killed process. */
    add({ run, instance, outcome }: Finished): void {
      const expected = header.instances[run.instance];
      if (isSkipped(instance) || isSkipped(expected) || instance.checksum !== expected.checksum) {
        throw new InputError(`${instance.file}: It changed during the run. Put it back, and the same command goes on.`);
      }
      writing(path, () => appendFileSync(descriptor, runLine(run, stored.nameOf(run.instance), outcome)));
    },
    close: () => closeSync(descriptor),
  };
}
