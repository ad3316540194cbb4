import { clamp } from '../../numbers';
import { criticalPath } from '../../project/critical-path';
import type { Search } from '../search';
import { realResources, type SurrogateResource, surrogatesFor, workloadOn } from './preemptive-bound';

/** The simplex method keeps a square matrix of this size. */
const MAX_ACTIVITIES = 200;
/** A resource whose work fills less of the lower bound than this seldom rules anything out. */
const MIN_LOAD = 0.9;
/** The late and the early parts of the project that get a surrogate: all but these shares of the critical path. */
const CUTS = [0.25, 0.6];

/** The real and surrogate resources that leave the least room in a short schedule. */
export class Bottlenecks {
  /** Four at most. It is a new list after each change. */
  resources: readonly SurrogateResource[];
  /** The surrogate for the whole project. */
  whole?: SurrogateResource;
  private readonly partial: SurrogateResource[] = [];
  private readonly durations: readonly number[];
  private readonly real: readonly SurrogateResource[];

  constructor(private readonly search: Search) {
    const { activities } = search.project;
    this.durations = activities.map(({ duration }) => duration);
    const workload = (resource: SurrogateResource) => workloadOn(resource, this.durations);
    this.real = realResources(search.project)
      .filter((resource) => resource.capacity > 0 && workload(resource) >= MIN_LOAD * search.lowerBound)
      .sort((a, b) => workload(b) - workload(a));
    this.resources = this.real.slice(0, 4);
  }

  /** Works out the surrogates, and raises the lower bound by their workloads. */
  *relax(): Generator<undefined, void> {
    const { search, durations, partial } = this;
    if (durations.length > MAX_ACTIVITIES) return;
    const wanted = () => MIN_LOAD * search.lowerBound;
    yield* this.improve(durations, 0, wanted, (surrogate) => {
      this.whole = surrogate;
    });
    if (!this.whole || workloadOn(this.whole, durations) < wanted()) {
      this.resources = this.real.filter((resource) => workloadOn(resource, durations) >= wanted()).slice(0, 4);
      return;
    }
    const { earliestFinish, latestStart, length } = criticalPath(search.project);
    const tails = latestStart.map((start) => length - start);
    for (const cut of CUTS.map((share) => Math.floor(share * length))) {
      for (const reach of [earliestFinish, tails]) {
        const place = partial.length;
        const parts = durations.map((duration, j) => clamp(reach[j] - cut, 0, duration));
        yield* this.improve(
          parts,
          cut,
          () => 0,
          (surrogate) => {
            partial[place] = surrogate;
          },
        );
      }
    }
  }

  /** `parts` is how much of each activity lies further than `cut` from one end of every schedule. */
  private *improve(
    parts: readonly number[],
    cut: number,
    wanted: () => number,
    keep: (surrogate: SurrogateResource) => void,
  ): Generator<undefined, void> {
    for (const surrogate of surrogatesFor(this.search, parts, wanted)) {
      const workload = surrogate ? workloadOn(surrogate, parts) : 0;
      if (surrogate && workload > wanted()) {
        this.search.raiseBound(cut + Math.ceil(workload));
        keep(surrogate);
        this.resources = [...this.partial, this.whole ?? [], ...this.real].flat().slice(0, 4);
      }
      yield;
    }
  }
}
