import { InputError } from '../input-error';
import type { Project } from '../project/model';
import { idsOf, indexById } from '../project/project';
import { listWords, quote } from '../text';
import type { Chooser } from './stage';

/**
 * Splits a typed list at commas and semicolons, so that ids may contain spaces. Without either, it splits at spaces.
 */
export function splitActivityList(text: string): string[] {
  const bare = text.trim().replace(/^[⟨<[({](.*)[⟩>\])}]$/s, '$1');
  return bare
    .split(/[,;]/.test(bare) ? /[,;]/ : /\s+/)
    .map((id) => id.trim())
    .filter((id) => id !== '');
}

/** The activities that `ids` names. Throws unless each appears once, and after its predecessors. */
export function checkActivityList(project: Project, ids: readonly string[]): number[] {
  const placeOf = new Map<number, number>();
  ids.forEach((id, place) => {
    const activity = findActivity(project, id);
    if (activity === undefined) {
      throw new InputError(`Place ${place + 1} of the list names ${quote(id)}, but there is no such activity.`);
    }
    const first = placeOf.get(activity);
    if (first !== undefined) {
      throw new InputError(`${quote(id)} stands in the list twice, at places ${first + 1} and ${place + 1}.`);
    }
    placeOf.set(activity, place);
  });

  const missing = [...project.activities.keys()].filter((activity) => !placeOf.has(activity));
  if (missing.length > 0) {
    throw new InputError(`The list leaves out ${listWords(idsOf(project, missing).map(quote))}.`);
  }
  for (const [activity, place] of placeOf) {
    for (const predecessor of project.activities[activity].predecessors) {
      const predecessorPlace = placeOf.get(predecessor) as number;
      if (predecessorPlace < place) continue;
      const [id, predecessorId] = idsOf(project, [activity, predecessor]).map(quote);
      throw new InputError(
        `${id} (place ${place + 1}) stands before its predecessor ${predecessorId} (place ${predecessorPlace + 1}). ` +
          'Every activity must come after its predecessors.',
      );
    }
  }
  return [...placeOf.keys()];
}

/** Finds an activity by id, and ignores letter case if only one id then matches. */
function findActivity(project: Project, id: string): number | undefined {
  const exact = indexById(project).get(id);
  if (exact !== undefined) return exact;
  const alike = [...indexById(project)].filter(([other]) => other.toLowerCase() === id.toLowerCase());
  return alike.length === 1 ? alike[0][1] : undefined;
}

/** Takes the eligible activity that stands first in `list`. With the serial scheme that is the list's next one. */
export function listChooser(list: readonly number[]): Chooser {
  const placeOf: number[] = list.map(() => 0);
  list.forEach((activity, place) => {
    placeOf[activity] = place + 1;
  });
  return ({ eligible }) => ({
    activity: eligible.reduce((first, activity) => (placeOf[activity] < placeOf[first] ? activity : first)),
    reason: 'list',
    values: eligible.map((activity) => placeOf[activity]),
    tied: [],
  });
}
