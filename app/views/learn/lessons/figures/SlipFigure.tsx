import { Prose } from '@app/charts/prose/Prose';
import { planSchedule } from '@app/charts/schedule/plan';
import { ScheduleChart } from '@app/charts/schedule/ScheduleChart';
import type { ScheduleScene } from '@app/charts/schedule/scene';
import { Moves } from '@app/explain/search/passes/Moves';
import { Select } from '@app/ui/Select';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { useState } from 'react';
import { explainDelay } from '../explain-changes';
import { delayed } from '../variants';
import { Commentary } from './Commentary';
import { Figure } from './Figure';
import { Slider } from './Slider';

const MAX_DELAY = 5;

/** The earliest starts of a project in whole periods, when the reader holds one activity back. */
export function SlipFigure({ project, activity: first }: { project: Project; activity: number }) {
  const [activity, setActivity] = useState(first);
  const [delay, setDelay] = useState(0);
  const planned = criticalPath(project);
  const late = delayed(project, activity, delay);
  const { earliestStart, length } = criticalPath(late);
  const scene: ScheduleScene = {
    plan: planSchedule(project, earliestStart),
    states: project.activities.map((_, j) => (j === activity ? 'chosen' : undefined)),
    markers: [{ kind: 'makespan', time: length, label: `End ${length}` }],
  };
  const controls = (
    <>
      <Select label="Activity to delay" value={activity} onChange={(value) => setActivity(Number(value))}>
        {project.activities.map(({ id, name }, j) => (
          <option key={id} value={j}>
            {id} {name}
          </option>
        ))}
      </Select>
      <Slider label="Delay" value={delay} min={0} max={MAX_DELAY} step={1} onChange={setDelay} />
    </>
  );
  return (
    <Figure controls={controls}>
      <Commentary>
        <Prose project={project} sentence={explainDelay(project, late, activity)} />
      </Commentary>
      <div className="card grid min-h-60 flex-1 desk:min-h-0 p-1">
        <ScheduleChart
          label="Earliest starts after the delay"
          scene={scene}
          style="rows"
          profiles={[]}
          horizon={planned.length + MAX_DELAY}
          overlay={(layer) => <Moves {...layer} other={planned.earliestStart} shows="previous" />}
        />
      </div>
    </Figure>
  );
}
