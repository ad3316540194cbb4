import { maxOf } from '../numbers';
import { type Project, type Starts, UNSCHEDULED } from '../project/model';

export function emptySchedule(project: Project): number[] {
  return project.activities.map(() => UNSCHEDULED);
}

export function finishOf(project: Project, starts: ArrayLike<number>, activity: number): number {
  return starts[activity] + project.activities[activity].duration;
}

/** The earliest start that the links and the release time allow. The predecessors must all be scheduled. */
export function readyTime(project: Project, starts: ArrayLike<number>, activity: number): number {
  const { links, predecessors, release = 0 } = project.activities[activity];
  if (links) return maxOf(links, ({ predecessor, distance }) => starts[predecessor] + distance, release);
  return maxOf(predecessors, (i) => finishOf(project, starts, i), release);
}

/** The latest finish among the scheduled activities. */
export function makespanOf(project: Project, starts: Starts): number {
  return maxOf(starts.keys(), (j) => (starts[j] === UNSCHEDULED ? 0 : finishOf(project, starts, j)), 0);
}

/** The activities that hold some of `resource` at `time`. */
export function holdersAt(project: Project, starts: Starts, resource: number, time: number): number[] {
  const holders: number[] = [];
  project.activities.forEach(({ duration, holds }, j) => {
    const start = starts[j];
    if (start !== UNSCHEDULED && start <= time && time < start + duration && holds[resource] > 0) holders.push(j);
  });
  return holders;
}
