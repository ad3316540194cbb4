import { maxOf, range } from '../../numbers';
import type { Project } from '../../project/model';
import type { Random } from '../../random';

/** The activities of one critical chain, drawn at random, that start later than the project's arcs demand. */
export function delayedCriticalActivities(
  { activities }: Project,
  starts: ArrayLike<number>,
  random: Random,
): number[] {
  const finishing = new Map<number, number[]>();
  activities.forEach(({ duration }, j) => {
    if (duration === 0) return;
    const others = finishing.get(starts[j] + duration);
    if (others) others.push(j);
    else finishing.set(starts[j] + duration, [j]);
  });
  const waiters: number[] = [];
  let links = finishing.get(maxOf(finishing.keys(), (finish) => finish));
  while (links) {
    const j = random.pick(links);
    const tight = activities[j].predecessors.filter((i) => starts[i] + activities[i].duration === starts[j]);
    if (tight.length === 0 && starts[j] > 0) waiters.push(j);
    links = tight.length > 0 ? tight : finishing.get(starts[j]);
  }
  return waiters;
}

/**
 * The activities that may delay `waiter`: they run while it waits, and share a resource with it or finish as it starts.
 */
export function blockersOf({ activities }: Project, starts: ArrayLike<number>, waiter: number): number[] {
  const finishOf = (j: number) => starts[j] + activities[j].duration;
  const { predecessors, holds } = activities[waiter];
  const ready = maxOf(predecessors, finishOf, 0);
  return range(activities.length).filter(
    (j) =>
      starts[j] < starts[waiter] &&
      finishOf(j) > ready &&
      (finishOf(j) === starts[waiter] || holds.some((units, k) => units > 0 && activities[j].holds[k] > 0)),
  );
}
