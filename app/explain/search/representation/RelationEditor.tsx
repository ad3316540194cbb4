import { chip, say } from '@app/charts/prose/sentence';
import { Select } from '@app/ui/Select';
import { range } from '@core/numbers';
import type { Project } from '@core/project/model';
import { reachability } from '@core/project/reachability';
import {
  BACKWARD,
  canOverlap,
  conjunction,
  endsOf,
  FORWARD,
  OPEN,
  PARALLEL,
  pairIn,
  pairOf,
  reachedFrom,
  relationOf,
  type ScheduleScheme,
  setRelation,
} from '@core/search/representations/schedule-scheme-relations';
import { useState } from 'react';
import { GenePicker } from './GenePicker';
import type { EditorProps } from './genotype-step';

/**
 * Up to this many activities, the strip shows every pair that precedence leaves unordered. Above it, only the relations
 * that are set.
 */
const MAX_ACTIVITIES_FOR_ALL_PAIRS = 8;

function pairsToShow(project: Project, scheme: ScheduleScheme): number[] {
  const count = project.activities.length;
  if (count > MAX_ACTIVITIES_FOR_ALL_PAIRS) return scheme.map(pairIn);
  const { precedes } = reachability(project);
  return range(count).flatMap((b) =>
    range(b)
      .filter((a) => !precedes(a, b) && !precedes(b, a))
      .map((a) => pairOf(a, b)),
  );
}

export function RelationEditor({ project, genotype: scheme, onEdit, onRefuse }: EditorProps<ScheduleScheme>) {
  const { activities } = project;
  const pairs = pairsToShow(project, scheme).sort((one, other) => one - other);
  const [[a, b], setEnds] = useState<[number, number]>(
    pairs.length > 0 ? endsOf(pairs[0], OPEN) : [0, activities.length - 1],
  );
  if (activities.length < 2) return <p className="text-soft">With one activity there is no pair to relate.</p>;

  const pair = pairOf(a, b);
  const [idA, idB] = [activities[a].id, activities[b].id];
  const { precedes } = reachability(project);
  const fixed = precedes(a, b) ? conjunction(a, b) : precedes(b, a) ? conjunction(b, a) : undefined;
  const genes = pairs.map((shown) => {
    const relation = relationOf(scheme, shown);
    const [i, j] = endsOf(shown, relation);
    const open = canOverlap(project, i, j) ? '∼' : '↔';
    const sign = relation === OPEN ? open : relation === PARALLEL ? '∥' : '→';
    return { text: `${activities[i].id} ${sign} ${activities[j].id}` };
  });

  const set = (relation: number) => {
    const changed = [...scheme];
    setRelation(changed, pair, OPEN);
    const [i, j] = endsOf(pair, relation);
    const both = say`${chip(i)} and ${chip(j)}`;
    const leads = (from: number, to: number) => reachedFrom(project, changed, from, 'successors')[to] === 1;
    if (fixed) return onRefuse(say`The project’s own arcs order ${both}, and a scheme keeps them.`);
    if (relation === PARALLEL && !canOverlap(project, i, j)) {
      return onRefuse(say`${both} cannot overlap: together they need more of a resource than there is.`);
    }
    if (relation === PARALLEL && (leads(i, j) || leads(j, i))) {
      return onRefuse(say`${both} cannot overlap: a chain of conjunctions puts one before the other.`);
    }
    if ((relation === FORWARD || relation === BACKWARD) && leads(j, i)) {
      return onRefuse(say`${chip(i)} before ${chip(j)} would close a cycle: a chain of conjunctions leads back.`);
    }
    setRelation(changed, pair, relation);
    if (relation === OPEN) return onEdit(changed, say`Leave the order of ${both} open.`);
    onEdit(changed, relation === PARALLEL ? say`Ask ${both} to overlap.` : say`Put ${chip(i)} before ${chip(j)}.`);
  };
  // Choosing the activity that the other menu holds swaps the two, so they always differ.
  const end = (label: string, value: number, ends: (chosen: number) => [number, number]) => (
    <Select label={label} className="max-w-24" value={value} onChange={(chosen) => setEnds(ends(Number(chosen)))}>
      {activities.map(({ id }, j) => (
        <option key={id} value={j}>
          {id}
        </option>
      ))}
    </Select>
  );

  return (
    <>
      {pairs.length > 0 && (
        <GenePicker
          project={project}
          label="Relations"
          genes={genes}
          selected={pairs.indexOf(pair)}
          onSelect={(place) => setEnds(endsOf(pairs[place], OPEN))}
        />
      )}
      <div className="flex shrink-0 items-center gap-1.5">
        {end('One activity of the pair', a, (chosen) => [chosen, chosen === b ? a : b])}
        {end('Other activity of the pair', b, (chosen) => [chosen === a ? b : a, chosen])}
        <Select
          label="Relation"
          className="flex-1"
          value={fixed ?? relationOf(scheme, pair)}
          onChange={(relation) => set(Number(relation))}
        >
          <option value={OPEN}>{canOverlap(project, a, b) ? '∼ flexible' : '↔ disjunction: no overlap'}</option>
          <option value={PARALLEL}>∥ parallelity: overlap</option>
          <option value={conjunction(a, b)}>{`→ conjunction: ${idA} before ${idB}`}</option>
          <option value={conjunction(b, a)}>{`→ conjunction: ${idB} before ${idA}`}</option>
        </Select>
      </div>
    </>
  );
}
