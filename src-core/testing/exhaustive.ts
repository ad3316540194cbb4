// Shares no code with the schemes, which can miss the optimum where an activity may start before its predecessor.

/** Whether the link holds, read from its type and lag alone. */
function holds({ activities }, starts, j, { predecessor: i, type, lag }) {
  const end = (activity, letter) => starts[activity] + (letter === 'F' ? activities[activity].duration : 0);
  return end(i, type[0]) + lag <= end(j, type[1]);
}

/** The optimum of a small project, by trying every whole start time of every activity. */
export function exhaustiveOptimum(project) {
  const { activities, resources, topologicalOrder } = project;
  const starts = [];
  const fitsWithin = (deadline, place, used) => {
    if (place === activities.length) return true;
    const j = topologicalOrder[place];
    const { duration, demands, release = 0, predecessors } = activities[j];
    const links = activities[j].links ?? predecessors.map((predecessor) => ({ predecessor, type: 'FS', lag: 0 }));
    const isFree = duration === 0 || demands.every((demand) => demand === 0);
    for (starts[j] = release; starts[j] + duration <= deadline; starts[j]++) {
      if (!links.every((link) => holds(project, starts, j, link))) continue;
      const runs = (time) => starts[j] <= time && time < starts[j] + duration;
      const next = used.map((row, k) => row.map((units, time) => units + (runs(time) ? demands[k] : 0)));
      if (next.some((row, k) => row.some((units) => units > resources[k].capacity))) continue;
      if (fitsWithin(deadline, place + 1, next)) return true;
      // An activity that holds nothing gains nothing by waiting.
      if (isFree) break;
    }
    return false;
  };
  let deadline = 0;
  while (
    !fitsWithin(
      deadline,
      0,
      resources.map(() => Array(deadline).fill(0)),
    )
  )
    deadline++;
  return deadline;
}
