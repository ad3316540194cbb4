import { memoize } from '@core/memo';
import { boundsFor } from '@core/study/bounds';
import { withImports } from '@core/study/import/join';
import type { Trial } from '@core/study/study';
import type { StudyRecord } from './storage';

const instancesOf = memoize(({ members, lists }: StudyRecord) => ({
  instances: members.map(({ instance }) => instance),
  bounds: members.map(({ instance }) => boundsFor(lists, instance.name)),
}));

/** What the results are worked out from: the trials so far, the listed bounds and the imported runs. */
export const joinedStudy = (record: StudyRecord, trials: readonly Trial[], imports = record.imports ?? []) =>
  withImports({ ...instancesOf(record), plan: record.plan, trials }, imports);
