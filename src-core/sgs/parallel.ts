import { insertSorted, minOf } from '../numbers';
import type { Project } from '../project/model';
import { emptySchedule, finishOf, readyTime } from '../schedule/schedule';
import { Frontier } from './frontier';
import type { Chooser, ParallelStage, Placement } from './stage';
import { runSteps, type Steps } from './steps';

/** The parallel schedule generation scheme: a clock moves from finish to finish, and whatever can start does. */
export const parallelScheme = (project: Project, choose: Chooser) => runSteps(parallelSteps(project), choose);

export function* parallelSteps(project: Project, frontier = new Frontier(project)): Steps<ParallelStage> {
  const { activities } = project;
  const starts = emptySchedule(project);
  const complete: number[] = [];
  let active: number[] = [];
  /** Known once all predecessors have started. Without lags, it is the time at which they are all complete. */
  const readyTimes: number[] = [];
  let free = project.resources.map(({ capacity }) => capacity);

  const finishTime = (activity: number) => finishOf(project, starts, activity);
  const fits = (activity: number) => activities[activity].holds.every((units, k) => units <= free[k]);
  const readyAt = (activity: number) => {
    readyTimes[activity] ??= readyTime(project, starts, activity);
    return readyTimes[activity];
  };
  const scheduled = () => complete.length + active.length;

  const completeUpTo = (time: number) => {
    for (const activity of active.filter((j) => finishTime(j) <= time)) {
      free = free.map((units, k) => units + activities[activity].holds[k]);
      insertSorted(complete, activity);
    }
    active = active.filter((j) => finishTime(j) > time);
  };

  // while an activity is unscheduled
  for (let stage = 1, time = 0; scheduled() < activities.length; stage++) {
    // move the clock t_g to the next finish, or to a ready time before it
    if (stage > 1) {
      const later = frontier.activities.filter((j) => readyAt(j) > time);
      time = minOf(later, readyAt, minOf(active, finishTime));
    }

    // update the complete set C_g and the active set A_g
    completeUpTo(time);

    for (let opensStage = true, closesStage = false; !closesStage; opensStage = false) {
      // find the eligible set D_g
      const ready = frontier.activities.filter((j) => readyAt(j) <= time);
      const eligible = ready.filter(fits);
      const before = { complete: [...complete], active, free, eligible, blocked: ready.filter((j) => !fits(j)) };

      let placement: Placement | null = null;
      if (eligible.length > 0) {
        // choose j from D_g
        const choice = yield { project, index: scheduled(), eligible, starts, time, active };
        if (!choice) continue;
        const { activity } = choice;

        // start j at t_g
        starts[activity] = time;
        frontier.take(activity);
        frontier.markDone(activity);
        active = [...active, activity].sort((a, b) => a - b);
        free = free.map((units, k) => units - activities[activity].holds[k]);
        placement = { choice, start: time, finish: finishTime(activity) };
        // An activity without duration is complete at once, and its successors may start in this stage.
        completeUpTo(time);
      }

      // update D_g, and choose again until it is empty
      const crowdedOut = eligible.filter((j) => j !== placement?.choice.activity && !fits(j));
      closesStage = !frontier.activities.some((j) => readyAt(j) <= time && fits(j));

      yield { scheme: 'parallel', stage, time, opensStage, closesStage, ...before, placement, crowdedOut };
    }
  }
}
