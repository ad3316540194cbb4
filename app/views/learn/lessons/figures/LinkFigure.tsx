import { Prose } from '@app/charts/prose/Prose';
import { planSchedule } from '@app/charts/schedule/plan';
import { ScheduleChart } from '@app/charts/schedule/ScheduleChart';
import type { ScheduleScene } from '@app/charts/schedule/scene';
import { IconButton } from '@app/ui/Button';
import { Segmented } from '@app/ui/Segmented';
import { Select } from '@app/ui/Select';
import { criticalPath } from '@core/project/critical-path';
import { linkLabel } from '@core/project/links';
import type { Project } from '@core/project/model';
import { formatTime, timeInTicks } from '@core/project/ticks';
import { RotateCcw } from 'lucide-react';
import { useState } from 'react';
import { explainArc } from '../explain-changes';
import { type Arc, withArcs } from '../variants';
import { Commentary } from './Commentary';
import { Figure } from './Figure';
import { Slider } from './Slider';

interface LinkFigureProps {
  readonly project: Project;
  /** The links to begin with. Only the activities that they join are drawn. */
  readonly arcs: readonly Arc[];
  /** The place in `arcs` of the link that is picked first. */
  readonly first?: number;
}

const TYPES = { FS: 'FS', SS: 'SS', FF: 'FF', SF: 'SF' } as const;
const MAX_LAG = 3;
/** The time axis holds still until the project outlasts this. */
const HORIZON = 11;

/** The earliest starts, as the reader changes the type or the lag of a link. */
export function LinkFigure({ project: whole, arcs: given, first = 0 }: LinkFigureProps) {
  const [arcs, setArcs] = useState(given);
  const [place, setPlace] = useState(first);
  const arc = arcs[place];
  const change = (fields: Partial<Arc>) => setArcs(arcs.with(place, { ...arc, ...fields }));
  const project = withArcs(whole, arcs);
  const { earliestStart, length } = criticalPath(project);
  const scene: ScheduleScene = {
    plan: planSchedule(project, earliestStart),
    states: project.activities.map(({ id }) => (id === arc.successor ? 'chosen' : undefined)),
    markers: [{ kind: 'makespan', time: length, label: `End ${formatTime(project, length)}` }],
  };
  const controls = (
    <>
      <IconButton icon={RotateCcw} label="Start again" onClick={() => setArcs(given)} />
      {arcs.length > 1 && (
        <Select label="Link" value={place} onChange={(value) => setPlace(Number(value))}>
          {arcs.map(({ predecessor, successor, type, lag }, index) => (
            <option key={index} value={index}>
              {predecessor} → {successor} {linkLabel(type, lag) || type}
            </option>
          ))}
        </Select>
      )}
      <Segmented label="Type of the link" value={arc.type} options={TYPES} onChange={(type) => change({ type })} />
      <Slider label="Lag" value={arc.lag} min={-MAX_LAG} max={MAX_LAG} step={0.5} onChange={(lag) => change({ lag })} />
    </>
  );
  return (
    <Figure controls={controls}>
      <Commentary>
        <Prose project={project} sentence={explainArc(withArcs(whole, given), project, arc)} />
      </Commentary>
      <div className={`card grid flex-1 p-1 desk:min-h-0 ${arcs.length > 1 ? 'min-h-60' : 'max-h-64 min-h-40'}`}>
        <ScheduleChart
          label="Earliest starts under these links"
          scene={scene}
          style="rows"
          profiles={[]}
          horizon={Math.max(length, timeInTicks(project, HORIZON))}
        />
      </div>
    </Figure>
  );
}
