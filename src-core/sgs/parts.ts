import { maxOf } from '../numbers';
import { type Project, type Starts, UNSCHEDULED } from '../project/model';
import { startOrder } from '../schedule/left-justify';
import { ResourceProfile } from '../schedule/profile';
import { emptySchedule, finishOf, readyTime } from '../schedule/schedule';
import type { Stage } from './stage';

/** What a pass has placed from each end. */
export interface Parts {
  readonly front: number[];
  /** A schedule of the reversed project: how long before the end each activity finishes. */
  readonly rear: number[];
  /** Undefined while the rear part is empty. */
  readonly ending?: 'move' | 'join';
}

export function partsOf(project: Project, stages: Iterable<Stage>): Parts {
  const [front, rear] = [emptySchedule(project), emptySchedule(project)];
  let ending: Parts['ending'];
  for (const { placement, fromEnd, rival } of stages) {
    if (placement) (fromEnd ? rear : front)[placement.choice.activity] = placement.start;
    if (fromEnd) ending = rival ? 'join' : 'move';
  }
  return { front, rear, ending };
}

/** The rear part in real time, with its end as early as 0 and the release times allow. */
export function mirrored(project: Project, rear: Starts): number[] {
  const leadOf = (j: number) => finishOf(project, rear, j);
  const placed = [...rear.keys()].filter((j) => rear[j] !== UNSCHEDULED);
  const end = maxOf(placed, (j) => leadOf(j) + (project.activities[j].release ?? 0), 0);
  return rear.map((start, j) => (start === UNSCHEDULED ? start : end - leadOf(j)));
}

/** The front part stays. The rear part's activities follow in the order of their starts, each as early as it fits. */
export function joined(project: Project, { front, rear }: Parts): number[] {
  const starts = [...front];
  const profile = ResourceProfile.of(project, front);
  for (const activity of startOrder(project, mirrored(project, rear))) {
    if (rear[activity] === UNSCHEDULED) continue;
    starts[activity] = profile.earliestFit(activity, readyTime(project, starts, activity));
    profile.reserve(activity, starts[activity]);
  }
  return starts;
}
