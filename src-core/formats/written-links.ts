import type { Draft } from '../project/draft';
import { statedLinks } from '../project/links';
import { predecessorsFrom, readPredecessors } from './table/predecessors-cell';

/** Reads hand-written entries such as "A SS+1" among the predecessors. An entry that is an id stays one. */
export function withWrittenLinks(draft: Draft): Draft {
  const ids = new Set(draft.activities.map(({ id }) => id));
  const linksIn = (entry: string) => {
    const { predecessors, links = [] } =
      ids.has(entry) || entry.length > 500 ? asId(entry) : readPredecessors(entry, draft.activities);
    const all = statedLinks({ predecessors, links });
    const isLink = all.length === 1 && ids.has(all[0].predecessor) && (links.length > 0 || /FS|[+-] ?0/.test(entry));
    return isLink ? all : statedLinks<never>(asId(entry));
  };
  const activities = draft.activities.map((activity) =>
    activity.predecessors.every((entry) => ids.has(entry))
      ? activity
      : { ...activity, ...predecessorsFrom([...activity.predecessors.flatMap(linksIn), ...(activity.links ?? [])]) },
  );
  return { ...draft, activities };
}

const asId = (entry: string) => ({ predecessors: [entry], links: [] });
