// The serial scheme for activity lists as a careful programmer first writes it: typed arrays, one
// counter per period and resource, no allocation per schedule. Speeds are ratios to this, in one run.

interface BaselineProject {
  readonly durations: readonly number[];
  readonly demands: readonly (readonly number[])[];
  readonly capacities: readonly number[];
  readonly predecessors: readonly (readonly number[])[];
}

/** Returns a function from a precedence-feasible activity list to its makespan. Activities are 0..n-1. */
export function baselineDecoder({ durations, demands, capacities, predecessors }: BaselineProject) {
  const n = durations.length;
  const K = capacities.length;
  const duration = Int32Array.from(durations);
  const demand = Int32Array.from(demands.flat());
  const capacity = Int32Array.from(capacities);
  const before = Int32Array.from(predecessors.flat());
  const firstBefore = new Int32Array(n + 1);
  for (const [j, list] of predecessors.entries()) firstBefore[j + 1] = firstBefore[j] + list.length;
  const finish = new Int32Array(n);
  let used = durations.reduce((sum, p) => sum + p, 0);
  const free = new Int32Array(used * K);

  return (list: Int32Array) => {
    for (let t = 0; t < used; t++) for (let k = 0; k < K; k++) free[t * K + k] = capacity[k];
    let makespan = 0;
    for (let g = 0; g < n; g++) {
      const j = list[g];
      const p = duration[j];
      let start = 0;
      for (let e = firstBefore[j]; e < firstBefore[j + 1]; e++) start = Math.max(start, finish[before[e]]);
      for (let t = start; t < start + p; t++) {
        for (let k = 0; k < K; k++) {
          if (free[t * K + k] < demand[j * K + k]) {
            start = t + 1;
            break;
          }
        }
      }
      for (let t = start; t < start + p; t++) for (let k = 0; k < K; k++) free[t * K + k] -= demand[j * K + k];
      finish[j] = start + p;
      makespan = Math.max(makespan, finish[j]);
    }
    used = makespan;
    return makespan;
  };
}
