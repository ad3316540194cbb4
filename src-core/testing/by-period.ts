// The definitions, checked period by period. Nothing here is shared with the schemes.

const periods = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, offset) => from + offset);

const readyAt = ({ activities }, starts, j) =>
  Math.max(0, ...activities[j].predecessors.map((i) => starts[i] + activities[i].duration));

/** Whether j could run in period t beside all the others. */
function hasRoom({ activities, resources }, starts, j, t) {
  const others = activities.filter(({ duration }, i) => i !== j && starts[i] <= t && t < starts[i] + duration);
  return resources.every(
    ({ capacity }, k) => others.reduce((used, { demands }) => used + demands[k], activities[j].demands[k]) <= capacity,
  );
}

const fits = (project, starts, j, start, length) =>
  periods(start, start + length).every((t) => hasRoom(project, starts, j, t));

const noneFitsEarlier = (project, starts, lengthOf) =>
  project.activities.every(({ duration }, j) =>
    periods(readyAt(project, starts, j), starts[j]).every((t) => !fits(project, starts, j, t, lengthOf(duration))),
  );

export const isFeasibleByPeriod = (project, starts) =>
  project.activities.every(
    ({ duration }, j) => starts[j] >= readyAt(project, starts, j) && fits(project, starts, j, starts[j], duration),
  );

export const isActiveByPeriod = (project, starts) => noneFitsEarlier(project, starts, (duration) => duration);

export const isNonDelayByPeriod = (project, starts) =>
  noneFitsEarlier(project, starts, (duration) => Math.min(duration, 1));
