import { memoize } from '../memo';
import type { Project } from '../project/model';
import { SCHEMES } from '../sgs/stage';
import type { Rule } from './rule';

/** Each activity's place, from 1, when the ids are sorted as people do: 2 before 10, and a before B. */
const idRanks = memoize(({ activities }: Project) => {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const ranks = activities.map(() => 0);
  const sorted = [...activities.keys()].sort((a, b) => compare(activities[a].id, activities[b].id));
  for (const [place, j] of sorted.entries()) ranks[j] = place + 1;
  return ranks;
});

const idRule = (id: string, title: string, takes: Rule['takes']): Rule => ({
  id,
  title,
  takes,
  quantity: 'id rank',
  formula: 'place among the sorted ids',
  basis: 'none',
  scope: 'local',
  timing: 'static',
  schemes: SCHEMES,
  inChapter: false,
  value: (j, { project }) => idRanks(project)[j],
  calculation: () => 'its place among the sorted ids',
});

/** Meant for breaking ties, so comparisons of all rules leave them out. */
export const ID_RULES = [idRule('LOW-ID', 'lower id', 'min'), idRule('HIGH-ID', 'higher id', 'max')];
