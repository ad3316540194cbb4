import { insertSorted, minOf } from '../numbers';
import type { Project } from '../project/model';
import { emptySchedule, finishOf } from '../schedule/schedule';
import { Frontier } from './frontier';
import type { Chooser, ParallelStage, Placement } from './stage';

/** The parallel schedule generation scheme: a clock moves from finish to finish, and whatever can start does. */
export function* parallelScheme(project: Project, choose: Chooser): Generator<ParallelStage> {
  const { activities } = project;
  const starts = emptySchedule(project);
  const frontier = new Frontier(project);
  const complete: number[] = [];
  let active: number[] = [];
  let free = project.resources.map(({ capacity }) => capacity);

  const finishTime = (activity: number) => finishOf(project, starts, activity);
  const fits = (activity: number) => activities[activity].holds.every((units, k) => units <= free[k]);
  const scheduled = () => complete.length + active.length;

  const completeUpTo = (time: number) => {
    for (const activity of active.filter((j) => finishTime(j) <= time)) {
      free = free.map((units, k) => units + activities[activity].holds[k]);
      insertSorted(complete, activity);
      frontier.markDone(activity);
    }
    active = active.filter((j) => finishTime(j) > time);
  };

  // while an activity is unscheduled
  for (let stage = 1; scheduled() < activities.length; stage++) {
    // move the clock t_g to the next finish
    const time = stage === 1 ? 0 : minOf(active, finishTime);

    // update the complete set C_g and the active set A_g
    completeUpTo(time);

    for (let opensStage = true, closesStage = false; !closesStage; opensStage = false) {
      // find the eligible set D_g
      const ready = frontier.activities;
      const eligible = ready.filter(fits);
      const before = { complete: [...complete], active, free, eligible, blocked: ready.filter((j) => !fits(j)) };

      let placement: Placement | null = null;
      if (eligible.length > 0) {
        // choose j from D_g
        const choice = choose({ project, index: scheduled(), eligible, starts, time, active });
        const { activity } = choice;

        // start j at t_g
        starts[activity] = time;
        frontier.take(activity);
        active = [...active, activity].sort((a, b) => a - b);
        free = free.map((units, k) => units - activities[activity].holds[k]);
        placement = { choice, start: time, finish: finishTime(activity) };
        // An activity without duration is complete at once, and its successors may start in this stage.
        completeUpTo(time);
      }

      // update D_g, and choose again until it is empty
      const crowdedOut = eligible.filter((j) => j !== placement?.choice.activity && !fits(j));
      closesStage = !frontier.activities.some(fits);

      yield { scheme: 'parallel', stage, time, opensStage, closesStage, ...before, placement, crowdedOut };
    }
  }
}
