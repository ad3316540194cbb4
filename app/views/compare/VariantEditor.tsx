import { Button, IconButton } from '@app/ui/Button';
import { NumberField } from '@app/ui/NumberField';
import { Select } from '@app/ui/Select';
import { LIMITS } from '@core/limits';
import type { Project } from '@core/project/model';
import { LINK_TYPES, type LinkType } from '@core/project/model';
import { amountInUnits, timeInUnits } from '@core/project/ticks';
import {
  type Change,
  capacityChange,
  isInEffect,
  linksBetween,
  PLAIN_LINK,
  resourceOf,
  targetOf,
  withChange,
} from '@core/project/variant';
import { shorten } from '@core/text';
import { X } from 'lucide-react';
import { useState } from 'react';
import { type SideIndex, setChanges, useCompare } from './store';
import { changeLabel, variantOf } from './variants';

/** Any step but 1 lets a field take fractions. */
const ANY_STEP = 0.5;
const END_WORDS: Record<string, string> = { F: 'finish', S: 'start' };

/** The first arc of the project, so that the form opens with one that can be removed. */
function firstArc({ activities }: Project): { from: number; to: number } {
  const to = activities.findIndex(({ predecessors }) => predecessors.length > 0);
  return to < 0 ? { from: 0, to: activities.length - 1 } : { from: activities[to].predecessors[0], to };
}

/** Changes one side's capacities, durations, arcs and links. Each change takes effect at once. */
export function VariantEditor({ project, index }: { project: Project; index: SideIndex }) {
  const { activities, resources } = project;
  const changes = useCompare(({ sides }) => sides[index].changes) ?? [];
  const [resource, setResource] = useState(0);
  const [activity, setActivity] = useState(0);
  const [arc, setArc] = useState(() => firstArc(project));
  const { fault } = variantOf(project, changes);
  const make = (change: Change) => setChanges(index, withChange(project, changes, change));

  // Read from the changes and not from the variant, since an invalid one has no project.
  const { id } = activities[activity];
  const [from, to] = [activities[arc.from].id, activities[arc.to].id];
  let capacity = resources[resource] && amountInUnits(project, resources[resource].capacity);
  let duration = timeInUnits(project, activities[activity].duration);
  const stated = linksBetween(project, arc.from, arc.to)
    .sort((a, b) => b.distance - a.distance)
    .at(0);
  const original = stated ? { type: stated.type, lag: timeInUnits(project, stated.lag) } : PLAIN_LINK;
  let link = original;
  let present = isInEffect(project, { kind: 'arc', from, to, present: true });
  for (const change of changes) {
    if (change.kind === 'capacity' && resourceOf(project, change) === resource) capacity = change.capacity;
    if (change.kind === 'duration' && change.id === id) duration = change.duration;
    if (change.kind === 'arc' && change.from === from && change.to === to)
      [present, link] = [change.present, change.link ?? original];
  }

  const activitySelect = (label: string, value: number, onChange: (j: number) => void, named = false) => (
    <Select label={label} className="flex-1" value={value} onChange={(j) => onChange(Number(j))}>
      {activities.map(({ id, name }, j) => (
        <option key={id} value={j}>
          {shorten(named && name ? `${id} · ${name}` : id, 40)}
        </option>
      ))}
    </Select>
  );
  return (
    <div className="w-84 max-w-full space-y-2.5 text-sm">
      <p className="text-soft">Changes apply to this side only. The open project stays as it is.</p>
      <div className="grid grid-cols-[auto_minmax(0,1fr)_5rem] items-center gap-2">
        {resources.length > 0 && (
          <>
            <span>Capacity</span>
            <Select label="Resource to change" value={resource} onChange={(k) => setResource(Number(k))}>
              {[...resources.entries()].map(([k, { name }]) => (
                <option key={k} value={k}>
                  {name}
                </option>
              ))}
            </Select>
            <NumberField
              label="Capacity"
              value={capacity}
              min={0}
              max={LIMITS.capacity}
              step={ANY_STEP}
              onChange={(units) => units !== undefined && make(capacityChange(project, resource, units))}
            />
          </>
        )}
        <span>Duration</span>
        {activitySelect('Activity to change', activity, setActivity, true)}
        <NumberField
          label="Duration"
          value={duration}
          min={0}
          max={LIMITS.duration}
          step={ANY_STEP}
          onChange={(periods) => periods !== undefined && make({ kind: 'duration', id, duration: periods })}
        />
        <span>Arc</span>
        <span className="flex items-center gap-1.5">
          {activitySelect('Arc from', arc.from, (from) => setArc({ ...arc, from }))}→
          {activitySelect('Arc to', arc.to, (to) => setArc({ ...arc, to }))}
        </span>
        <Button
          aria-label={present ? 'Remove the arc' : 'Add the arc'}
          disabled={from === to}
          onClick={() => make({ kind: 'arc', from, to, present: !present })}
        >
          {present ? 'Remove' : 'Add'}{' '}
        </Button>
        {present && (
          <>
            <span>Link, lag</span>
            <Select
              label="Type of the link"
              value={link.type}
              onChange={(type) => make({ kind: 'arc', from, to, present, link: { ...link, type: type as LinkType } })}
            >
              {LINK_TYPES.map((type) => (
                <option key={type} value={type}>{`${type} · ${END_WORDS[type[0]]} to ${END_WORDS[type[1]]}`}</option>
              ))}
            </Select>
            <NumberField
              key={`${from} ${to}`}
              label="Lag"
              value={link.lag}
              min={-LIMITS.duration}
              max={LIMITS.duration}
              step={ANY_STEP}
              onChange={(lag) => lag !== undefined && make({ kind: 'arc', from, to, present, link: { ...link, lag } })}
            />
          </>
        )}
      </div>
      {changes.length > 0 && (
        <ul aria-label="Changes" className="max-h-40 overflow-y-auto border-t border-line pt-1.5">
          {changes.map((change) => (
            <li key={targetOf(project, change)} className="flex items-center justify-between gap-2">
              <span className="first-letter:uppercase">{changeLabel(project, change)}</span>
              <IconButton
                icon={X}
                look="quiet"
                label={`Undo: ${changeLabel(project, change)}`}
                onClick={() =>
                  setChanges(
                    index,
                    changes.filter((other) => other !== change),
                  )
                }
              />
            </li>
          ))}
        </ul>
      )}
      {fault && (
        <p role="alert" className="text-bad wrap-anywhere">
          {fault}
        </p>
      )}
    </div>
  );
}
