import { activityTitle } from '@app/charts/activity-mark';
import { showInCompare } from '@app/explain/pass/open-in-view';
import { startsInUnits } from '@app/explain/search/run/side-of-schedule';
import { useOptimum } from '@app/explain/search/run/use-optimum';
import { useIsSlide } from '@app/project/present';
import { countProgress } from '@app/project/progress';
import { Button, IconButton } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { Select } from '@app/ui/Select';
import { TimeField } from '@app/ui/TimeField';
import { clamp, maxOf, sumOf } from '@core/numbers';
import { criticalPath } from '@core/project/critical-path';
import type { Project, Starts } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { makespanOf } from '@core/schedule/schedule';
import { ArrowLeft, ArrowRight, RotateCcw, Undo2 } from 'lucide-react';
import { type KeyboardEvent, useEffect, useEffectEvent, useState } from 'react';
import { openFromLearn } from '../open-from-learn';
import { Board } from './Board';
import { isWin, RULE_TO_BEAT, standingOf } from './game';
import type { RuleMakespan } from './rule-makespans';
import { ScheduleStatus } from './ScheduleStatus';
import { Scoreboard } from './Scoreboard';
import { useMoves } from './use-moves';

interface MatchProps {
  readonly project: Project;
  /** The makespan of each rule. The first is the rule to beat. */
  readonly ruleResults: readonly RuleMakespan[];
  /** The name of the progress counter that a win increments. */
  readonly counter: string;
}

export function Match({ project, ruleResults, counter }: MatchProps) {
  const isSlide = useIsSlide();
  const moves = useMoves(project);
  const optimum = useOptimum(project);
  const [selected, setSelected] = useState(0);
  const [dragged, setDragged] = useState<Starts>();
  const { solution } = optimum;
  const { starts } = moves;
  const shown = dragged ?? starts;
  const target = ruleResults[0].makespan;
  const standing = standingOf(project, shown, target, solution?.lowerBound ?? criticalPath(project).length);
  const feasible = standing !== 'infeasible';

  const winning = !dragged && moves.canUndo && isWin(standing);
  const countWin = useEffectEvent(() => moves.claimWin() && countProgress(counter));
  useEffect(() => {
    if (winning) countWin();
  }, [winning]);

  // There is always room on the right to put a bar aside.
  const longest = maxOf(project.activities, ({ duration }) => duration, 1);
  const horizon = Math.max(target + longest, makespanOf(project, starts) + 1);
  const latestStart =
    Math.max(
      target,
      sumOf(project.activities, ({ duration }) => duration),
    ) +
    2 * longest;
  const move = (j: number, start: number) => moves.play(starts.with(j, clamp(start, 0, latestStart)));

  function compare() {
    openFromLearn(project, () =>
      showInCompare(
        { pass: RULE_TO_BEAT, label: 'Your schedule', starts: startsInUnits(project, starts) },
        { pass: RULE_TO_BEAT },
      ),
    );
  }

  function undoByKey(event: KeyboardEvent) {
    if (event.key !== 'z' || !(event.ctrlKey || event.metaKey) || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    moves.undo();
  }

  return (
    <div className="grid min-h-0 flex-1 grid-cols-1 gap-2.5 desk:grid-cols-[minmax(0,1fr)_21rem] desk:grid-rows-1 presenting:grid-cols-[minmax(0,1fr)_15rem]">
      <Panel
        title="Your schedule"
        className="h-120 desk:h-auto presenting:max-h-97"
        onKeyDown={undoByKey}
        note={
          <span className="max-md:hidden presenting:hidden">
            Drag a bar, or: ← → move · Shift further · Home: as early as its links allow · ↑ ↓ choose
          </span>
        }
      >
        <Board
          {...{ project, starts, dragged, horizon, selected }}
          markers={[{ kind: 'bound', time: target, label: `rule ${formatTime(project, target)}` }]}
          onSelect={setSelected}
          onDrag={setDragged}
          onMove={move}
        />
        <div className="flex flex-wrap items-center gap-1.5 border-t border-line px-3 py-2">
          <Select
            label="Activity"
            className="max-w-28 sm:max-w-52"
            value={selected}
            onChange={(j) => setSelected(Number(j))}
          >
            {project.activities.map((activity, j) => (
              <option key={activity.id} value={j}>
                {isSlide ? activity.id : activityTitle(activity)}
              </option>
            ))}
          </Select>
          <span className="text-soft">starts at</span>
          <IconButton icon={ArrowLeft} label="Earlier" onClick={() => move(selected, starts[selected] - 1)} />
          <TimeField
            key={selected}
            label="Start time"
            className="w-20"
            {...{ project, max: latestStart, value: shown[selected] }}
            onChange={(start) => move(selected, start)}
          />
          <IconButton icon={ArrowRight} label="Later" onClick={() => move(selected, starts[selected] + 1)} />
          <span className="ml-auto flex gap-1.5">
            <Button aria-disabled={!moves.canUndo} onClick={moves.undo}>
              <Undo2 aria-hidden /> <span className="presenting:sr-only">Undo</span>
            </Button>
            <Button aria-disabled={!moves.canReset} onClick={moves.reset}>
              <RotateCcw aria-hidden /> <span className="presenting:sr-only">Reset</span>
            </Button>
          </span>
        </div>
      </Panel>
      <div className="flex min-h-0 flex-col gap-2.5">
        <Panel title="Check" note={moves.revealed && 'revealed, so no win is counted'} className="desk:flex-1">
          <ScheduleStatus {...{ project, standing, target }} starts={shown} />
          <div className="mt-auto flex flex-wrap gap-1.5 px-3 pt-1 pb-3">
            <Button look={isWin(standing) ? 'primary' : 'plain'} disabled={!feasible} onClick={compare}>
              Open in Compare
            </Button>
            <Button disabled={!solution?.starts.length} onClick={() => solution && moves.reveal(solution.starts)}>
              Reveal {solution?.optimal === false ? 'the best found' : 'the optimum'}
            </Button>
          </div>
        </Panel>
        <Panel title="Scoreboard" note="makespan" className="shrink-0 desk:max-h-1/2 presenting:max-h-none">
          <Scoreboard
            {...{ project, ruleResults, optimum }}
            makespan={feasible ? makespanOf(project, shown) : undefined}
          />
        </Panel>
      </div>
    </div>
  );
}
