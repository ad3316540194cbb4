import { maxOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import type { Project } from '../project/model';
import { type Override, type Pass, runPass, startsOf } from '../rules/pass';
import type { Placement, Stage } from '../sgs/stage';

/** A harmless tie gives the same schedule however it is broken; a deciding one does not. */
export type Ties = 'none' | 'harmless' | 'deciding';

export interface Conditions {
  readonly pass: Pass;
  readonly ties: Ties;
  readonly traps: boolean;
  /** The greatest makespan that is still easy to draw by hand. */
  readonly longest: number;
}

export type Flaw = 'too-long' | 'no-bottleneck' | 'no-trap' | 'tie' | 'no-tie' | 'rule-idle';

const MAX_HARMLESS_TIES = 3;

/** The reasons why `project` is a poor exercise. A flaw is listed once for each occurrence. */
export function flawsOf(project: Project, { pass, ties, traps, longest }: Conditions): Flaw[] {
  const stages = [...runPass(project, pass)];
  const placements = stages.flatMap(({ placement }) => placement ?? []);
  const makespan = maxOf(placements, ({ finish }) => finish);
  const tieCount = placements.filter(({ choice }) => choice.tied.length > 0).length;

  const flaws: Flaw[] = [];
  const need = (met: boolean, flaw: Flaw) => met || flaws.push(flaw);
  need(makespan <= longest, 'too-long');
  need(makespan > criticalPath(project).length, 'no-bottleneck');
  for (const resource of project.resources.keys()) need(isBottleneck(project, stages, resource), 'no-bottleneck');
  if (traps) for (const found of trapsIn(stages, placements)) need(found, 'no-trap');
  for (let tie = ties === 'none' ? 0 : MAX_HARMLESS_TIES; tie < tieCount; tie++) flaws.push('tie');

  // These two checks rerun the pass many times, so they run only if there is no other flaw.
  const wanted = ties === 'deciding';
  const schedule = startsOf(project, stages).join();
  need(flaws.length === 0 && aTieDecides(project, pass, schedule) === wanted, wanted ? 'no-tie' : 'tie');
  need(flaws.length === 0 && ruleDecides(project, pass, stages, schedule), 'rule-idle');
  return flaws;
}

/** Whether some activity waits for this resource. */
function isBottleneck(project: Project, stages: readonly Stage[], resource: number): boolean {
  const need = (activity: number) => project.activities[activity].holds[resource];
  return stages.some((stage) => {
    if (stage.scheme === 'serial') return stage.attempts.some((attempt) => attempt.resource === resource);
    const left = stage.free[resource] - (stage.placement ? need(stage.placement.choice.activity) : 0);
    return stage.crowdedOut.some((activity) => need(activity) > left);
  });
}

function trapsIn(stages: readonly Stage[], placements: readonly Placement[]): boolean[] {
  if (stages[0].scheme === 'parallel') {
    const severalChoices = stages.some((stage) => stage.scheme === 'parallel' && !stage.opensStage);
    return [severalChoices, placements.length < stages.length];
  }
  const earlierGap = placements.some(({ finish }, place) =>
    placements.slice(0, place).some(({ start }) => finish <= start),
  );
  const roomOnlyAtStart = stages.some(
    (stage) => stage.scheme === 'serial' && stage.attempts.some(({ start, time }) => time > start),
  );
  return [earlierGap, roomOnlyAtStart];
}

const decisionsOf = (stages: Iterable<Stage>) =>
  [...stages].flatMap(({ eligible, placement }) => (placement ? [{ eligible, ...placement.choice }] : []));

/** Whether taking an activity that the rule passes over gives another schedule. */
function ruleDecides(project: Project, pass: Pass, stages: readonly Stage[], schedule: string): boolean {
  return decisionsOf(stages).some(
    ({ eligible, activity, reason }, decision) =>
      reason === 'rule' &&
      eligible.some((other) => {
        const overrides = [{ decision, id: project.activities[other].id }];
        return other !== activity && startsOf(project, runPass(project, { ...pass, overrides })).join() !== schedule;
      }),
  );
}

/** Tries every way to break the ties that come after `overrides`. */
function aTieDecides(project: Project, pass: Pass, schedule: string, overrides: readonly Override[] = []): boolean {
  const stages = [...runPass(project, { ...pass, overrides })];
  if (startsOf(project, stages).join() !== schedule) return true;
  const settled = overrides.at(-1)?.decision ?? -1;
  return decisionsOf(stages).some(
    ({ tied }, decision) =>
      decision > settled &&
      tied
        .slice(1)
        .some((other) =>
          aTieDecides(project, pass, schedule, [...overrides, { decision, id: project.activities[other].id }]),
        ),
  );
}
