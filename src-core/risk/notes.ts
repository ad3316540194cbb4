import type { Activity, Project } from '../project/model';
import { listWords, quote } from '../text';
import { B1_LIMIT, DISTRIBUTION_TITLES, type Distribution, hasEstimates, usesEstimates } from './distributions';
import { ticksPerUnit } from './mean-project';

/** A sentence for each assumption that this project forces on a simulation. */
export function simulationNotes(project: Project, distribution: Distribution, isDefault: boolean): string[] {
  const notes: string[] = [];
  const note = (applies: (activity: Activity) => unknown, sentence: (ids: string) => string) => {
    const ids = project.activities.filter(applies).map(({ id }) => quote(id));
    if (ids.length > 0) notes.push(sentence(listWords(ids, 4)));
  };
  const unit = ticksPerUnit(project);

  if (isDefault && !hasEstimates(project)) {
    notes.push(
      `There are no three-point estimates, so each duration d is drawn from ${distribution}: ${DISTRIBUTION_TITLES[distribution]}.`,
    );
  }
  if (usesEstimates(distribution)) {
    note(
      ({ estimate, duration }) => !estimate && duration > 0,
      (ids) => `Without an estimate, the duration stays fixed for ${ids}.`,
    );
  } else if (hasEstimates(project)) {
    notes.push(`${distribution} spreads each duration around itself, and does not use the three-point estimates.`);
  }
  note(
    ({ duration }) => distribution === 'u1' && duration > 0 && duration < unit,
    (ids) => `For a duration d below 1, d − √d is negative. So u1 is uniform on 0 to 2d for ${ids}.`,
  );
  note(
    ({ duration }) => distribution === 'b1' && duration > 0 && duration / unit <= B1_LIMIT,
    (ids) => `For a duration d up to 2/3, no beta on d/2 to 2d has the variance d/3. So it is d²/3 for ${ids}.`,
  );
  note(
    ({ links }) => links?.some(({ type }) => type[1] === 'F'),
    (ids) =>
      `An FF or SF link needs a duration before it is known. So the start of ${ids} is planned with the mean durations. ` +
      'An activity that is then done too early keeps its resources until the link lets it finish.',
  );
  note(
    ({ links }) => links?.some(({ type, lag }) => type[0] === 'F' && lag < 0),
    (ids) =>
      `A lead counts back from a finish that is not yet known. So for ${ids} it counts from the predecessor's expected finish. ` +
      'After an FS lead, the work beyond the lead waits for the real finish.',
  );
  note(
    ({ links }) => links?.some(({ type, lag }) => type === 'SS' && lag < 0),
    (ids) => `No activity starts before its predecessor has, so a negative SS lag counts as 0 for ${ids}.`,
  );
  return notes;
}
