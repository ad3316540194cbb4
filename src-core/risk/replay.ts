import type { LinkData, Project, ProjectData } from '../project/model';
import { createProject, idsOf, toProjectData } from '../project/project';
import { refine } from '../project/ticks';
import { findFaults } from '../project/validate';
import type { Pass } from '../rules/pass';
import { ResourceProfile } from '../schedule/profile';
import { readyTime } from '../schedule/schedule';
import { roundDuration, ticksPerUnit } from './mean-project';
import type { Outcome, Simulation } from './simulation';

/** An outcome as a project with known durations, and the pass that builds the same schedule from it. */
export interface Replay {
  readonly project: Project;
  readonly pass: Pass;
  /** The random durations are rounded to this many decimals of the file's unit. */
  readonly decimals: number;
  /** The policy's run on the rounded durations, in the ticks of the simulated project. */
  readonly outcome: Outcome;
  /** How the project differs from the simulated one, a sentence each. */
  readonly notes: readonly string[];
}

/** Takes the fewest decimals from two up that leave the order of the starts as it was, within the limits on ticks. */
export function replayOf(simulation: Simulation, replication: number): Replay {
  const exact = simulation.outcome(replication);
  let closest: Rounded | undefined;
  for (const decimals of [2, 3, 4, 5, 1, 0]) {
    if (closest && decimals < 2) break;
    const rounded = roundOutcome(simulation, exact, decimals);
    if (decimals > 0 && !findFaults(rounded.data).next().done) continue;
    closest = rounded;
    if (rounded.outcome.order.every((j, place) => j === exact.order[place])) break;
  }
  const { data, decimals, outcome } = closest as Rounded;
  const { scheme, order, choose } = simulation.execution.policy;
  const unheld = createProject(data);
  const project = scheme === 'serial' ? keptInOrder(unheld, simulation.project, outcome) : unheld;
  const byPriority = !choose && respectsLinks(project, order);
  const notes = [
    `Durations are rounded to ${10 ** -decimals < 1 ? (10 ** -decimals).toFixed(decimals) : 'whole numbers'}.`,
    byPriority
      ? 'The list holds the priorities that the policy had before any duration was known.'
      : 'The list holds the activities in the order in which the policy chose them.',
  ];
  if (project !== unheld)
    notes.push('An activity that waited for its turn in the list has that wait as a release time.');
  if (simulation.network.links.some(needsDuration)) {
    notes.push(
      'FF and SF links and leads stand as the SS links that the policy planned. A wait to finish counts as duration.',
    );
  }
  const list = idsOf(project, byPriority ? order : outcome.order);
  return { project, pass: { scheme, rule: 'LFT', list }, decimals, outcome, notes };
}

interface Rounded extends Pick<Replay, 'decimals' | 'outcome'> {
  readonly data: ProjectData;
}

const needsDuration = ({ type, lag }: Pick<LinkData, 'type' | 'lag'>) => type[1] === 'F' || (type === 'FS' && lag < 0);

function roundOutcome(simulation: Simulation, exact: Outcome, decimals: number): Rounded {
  const { project, meanProject, network, execution, standardDeviations, means } = simulation;
  const unit = ticksPerUnit(project);
  const outcome = simulation.outcomeOf(
    Float64Array.from(exact.durations, (duration, j) =>
      standardDeviations[j] > 0 ? roundDuration(duration / unit, decimals) * unit : duration,
    ),
  );
  // Every time is a sum of rounded durations, means and lags, so it is a whole number of these finer ticks.
  const fine = refine(10 ** decimals, 1 / ticksPerUnit(meanProject));
  const inUnits = (time: number) => Math.round((time / unit) * fine) / fine;
  const data = toProjectData(project);
  const activities = data.activities.map(({ estimate: _, links, ...activity }, j) => {
    const stated = network.links.slice(network.first[j], network.first[j + 1]).map((link, place): LinkData => {
      const predecessor = project.activities[link.predecessor].id;
      if (!needsDuration(link)) return { predecessor, type: link.type, lag: link.lag / unit };
      const allowed = network.startAllowedBy(network.first[j] + place, execution);
      return { predecessor, type: 'SS', lag: inUnits(allowed - outcome.starts[link.predecessor]) };
    });
    const duration = means[j] === 0 ? 0 : inUnits(outcome.finishes[j] - outcome.starts[j]);
    return { ...activity, duration, ...(links && { predecessors: [], links: stated }) };
  });
  return { data: { ...data, activities }, decimals, outcome };
}

/** The serial scheme would start an activity before the one ahead of it in the list. A release time prevents that. */
function keptInOrder(project: Project, simulated: Project, { starts: times, order }: Outcome): Project {
  const unit = ticksPerUnit(project);
  const starts = times.map((time) => Math.round((time / ticksPerUnit(simulated)) * unit));
  const profile = new ResourceProfile(project);
  const releases = new Map<number, number>();
  for (const j of order) {
    if (profile.earliestFit(j, readyTime(project, starts, j)) < starts[j]) releases.set(j, starts[j] / unit);
    profile.reserve(j, starts[j]);
  }
  if (releases.size === 0) return project;
  const data = toProjectData(project);
  const activities = data.activities.map((activity, j) => ({
    ...activity,
    release: releases.get(j) ?? activity.release,
  }));
  return createProject({ ...data, activities });
}

function respectsLinks({ activities }: Project, order: readonly number[]): boolean {
  const seen = new Set<number>();
  return order.every((j) => seen.add(j) && activities[j].predecessors.every((i) => seen.has(i)));
}
