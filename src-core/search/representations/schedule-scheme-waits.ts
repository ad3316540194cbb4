import { maxOf, range } from '../../numbers';
import { distanceBetween } from '../../project/links';
import type { Project } from '../../project/model';
import type { Random } from '../../random';
import { readyTime } from '../../schedule/schedule';

/** The activities of one critical chain, drawn at random, that start later than the project's links and release times demand. */
export function delayedCriticalActivities(project: Project, starts: ArrayLike<number>, random: Random): number[] {
  const { activities } = project;
  const finishing = new Map<number, number[]>();
  activities.forEach(({ duration }, j) => {
    if (duration === 0) return;
    const others = finishing.get(starts[j] + duration);
    if (others) others.push(j);
    else finishing.set(starts[j] + duration, [j]);
  });
  const waiters: number[] = [];
  let links = finishing.get(maxOf(finishing.keys(), (finish) => finish));
  // A negative distance leads forward in time, so the chain could run in a circle.
  const seen = new Uint8Array(activities.length);
  while (links) {
    const j = random.pick(links);
    if (seen[j]) break;
    seen[j] = 1;
    const tight = activities[j].predecessors.filter((i) => starts[i] + distanceBetween(project, i, j) === starts[j]);
    if (tight.length === 0 && starts[j] > (activities[j].release ?? 0)) waiters.push(j);
    links = tight.length > 0 ? tight : finishing.get(starts[j]);
  }
  return waiters;
}

/**
 * The activities that may delay `waiter`: they run while it waits, and share a resource with it or finish as it starts.
 */
export function blockersOf(project: Project, starts: ArrayLike<number>, waiter: number): number[] {
  const { activities } = project;
  const finishOf = (j: number) => starts[j] + activities[j].duration;
  const { holds } = activities[waiter];
  const ready = readyTime(project, starts, waiter);
  return range(activities.length).filter(
    (j) =>
      starts[j] < starts[waiter] &&
      finishOf(j) > ready &&
      (finishOf(j) === starts[waiter] || holds.some((units, k) => units > 0 && activities[j].holds[k] > 0)),
  );
}
