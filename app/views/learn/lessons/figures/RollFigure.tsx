import { Prose } from '@app/charts/prose/Prose';
import { chips, Named, say, strong } from '@app/charts/prose/sentence';
import { planSchedule } from '@app/charts/schedule/plan';
import { ScheduleChart } from '@app/charts/schedule/ScheduleChart';
import type { ScheduleScene } from '@app/charts/schedule/scene';
import { Button } from '@app/ui/Button';
import { maxOf, range } from '@core/numbers';
import { criticalPath } from '@core/project/critical-path';
import { formatTime, timeInUnits } from '@core/project/ticks';
import { ticksPerUnit } from '@core/risk/mean-project';
import { makespanOf, readyTime } from '@core/schedule/schedule';
import { Dices } from 'lucide-react';
import { useState } from 'react';
import type { CafeFacts } from '../cafe-facts';
import { Commentary } from './Commentary';
import { Figure } from './Figure';

function explainRoll({ project, starts }: CafeFacts['rolls'][number], hasResources: boolean) {
  const { slack, length } = criticalPath(project);
  const activities = range(starts.length);
  const end = formatTime(project, length);
  if (!hasResources)
    return say`This time the longest path runs through ${chips(
      activities.filter((j) => slack[j] === 0),
      9,
    )}, and ends at ${strong(end)}.`;
  const waiting = activities.filter((j) => starts[j] > readyTime(project, starts, j));
  if (waiting.length === 0) return say`Nobody waits for the fitters, and the project ends at ${strong(end)}.`;
  const makespan = makespanOf(project, starts);
  const wait = say`${Named(waiting)} ${waiting.length === 1 ? 'waits' : 'wait'} for the fitters`;
  return makespan > length
    ? say`${wait}, so the project ends at ${strong(formatTime(project, makespan))}, not ${end}.`
    : say`${wait}, but the project still ends at ${strong(end)}.`;
}

/** One random outcome of the café after another, on a time axis that holds still. */
export function RollFigure({ rolls, hasResources }: { rolls: CafeFacts['rolls']; hasResources: boolean }) {
  const [place, setPlace] = useState(0);
  const { project, starts } = rolls[place];
  const { earliestStart, slack } = criticalPath(project);
  const plan = planSchedule(project, hasResources ? starts : earliestStart);
  const isMarked = (j: number) => (hasResources ? starts[j] > readyTime(project, starts, j) : slack[j] === 0);
  const scene: ScheduleScene = {
    plan,
    states: starts.map((_, j) => (isMarked(j) ? 'chosen' : undefined)),
    markers: [{ kind: 'makespan', time: plan.makespan, label: `End ${formatTime(project, plan.makespan)}` }],
  };
  const longest = maxOf(rolls, (roll) => timeInUnits(roll.project, makespanOf(roll.project, roll.starts)));
  const controls = (
    <>
      <Button look="primary" onClick={() => setPlace((place + 1) % rolls.length)}>
        <Dices aria-hidden /> Roll again
      </Button>
      <span className="text-soft">
        Outcome {place + 1} of {rolls.length}
      </span>
    </>
  );
  return (
    <Figure controls={controls}>
      <Commentary>
        <Prose project={project} sentence={explainRoll(rolls[place], hasResources)} />
      </Commentary>
      <div className="card grid min-h-72 flex-1 p-1 desk:min-h-0">
        <ScheduleChart
          label="One outcome"
          scene={scene}
          style="rows"
          profiles={hasResources ? undefined : []}
          horizon={Math.ceil(longest) * ticksPerUnit(project)}
        />
      </div>
    </Figure>
  );
}
