import { Prose } from '@app/charts/prose/Prose';
import { EligiblePanel } from '@app/explain/pass/EligiblePanel';
import { explain } from '@app/explain/pass/explain';
import { FrameNetwork, FrameSchedule } from '@app/explain/pass/FrameCharts';
import { frameAt } from '@app/explain/pass/frame';
import { openInStep } from '@app/explain/pass/open-in-view';
import { StagesPanel } from '@app/explain/pass/StagesPanel';
import { useRun } from '@app/explain/pass/use-run';
import { Button, IconButton } from '@app/ui/Button';
import { Segmented } from '@app/ui/Segmented';
import type { Project } from '@core/project/model';
import type { Override, Pass } from '@core/rules/pass';
import clsx from 'clsx';
import { ChevronLast, ChevronLeft, ChevronRight, RotateCcw } from 'lucide-react';
import { useMemo, useState } from 'react';
import { Commentary } from './Commentary';
import { Figure, OpenButton } from './Figure';

/** How the figure opens. A new object starts it afresh, so that it shows what a part's text describes. */
export interface Opening {
  readonly row: number;
  /** What is shown with the schedule. */
  readonly panel: 'network' | 'eligible' | 'stages';
  readonly pass: Pass;
}

interface RunFigureProps {
  readonly project: Project;
  readonly opening: Opening;
  /** Rules to choose from. */
  readonly rules?: readonly string[];
}

/** Step's schedule and one of its other panels, with a cursor of their own. */
export function RunFigure({ project, opening, rules }: RunFigureProps) {
  const { pass: given, panel } = opening;
  const [pass, setPass] = useState(given);
  const [row, setRow] = useState(opening.row);
  const [opened, setOpened] = useState(opening);
  if (opened !== opening) {
    setOpened(opening);
    setPass(given);
    setRow(opening.row);
  }
  const { run, error, stale } = useRun(project, pass);
  const frame = useMemo(() => frameAt(run, { row }, 'stage'), [run, row]);

  const pick = (activity: number) => {
    const { decision } = frame;
    if (stale || !decision?.eligible.includes(activity)) return;
    const earlier = (pass.overrides ?? []).filter((override) => override.decision < decision.index);
    const override: Override = { decision: decision.index, id: project.activities[activity].id };
    setPass({ ...pass, overrides: [...earlier, override] });
    setRow(Math.max(1, frame.row));
  };
  const restart = () => {
    setPass({ ...pass, overrides: undefined });
    setRow(0);
  };
  const sentence = error ?? <Prose project={project} sentence={explain(frame)} />;
  const controls = (
    <>
      <IconButton icon={RotateCcw} label="Start again" onClick={restart} />
      <IconButton
        icon={ChevronLeft}
        label="Back"
        aria-disabled={frame.row === 0}
        onClick={() => setRow(Math.max(0, frame.row - 1))}
      />
      <Button
        className="gap-0.5 pr-1.5"
        aria-disabled={frame.isLast}
        onClick={() => frame.isLast || setRow(frame.row + 1)}
      >
        Next
        <ChevronRight aria-hidden />
      </Button>
      <IconButton icon={ChevronLast} label="To the end" onClick={() => setRow(Infinity)} />
      {rules && (
        <Segmented
          label="Rule"
          value={pass.rule}
          options={Object.fromEntries(rules.map((rule) => [rule, rule]))}
          onChange={(rule) => setPass({ ...given, rule })}
        />
      )}
      <OpenButton view="Step" project={project} show={() => openInStep(pass, { row: frame.row })} />
    </>
  );
  return (
    <Figure controls={controls}>
      <Commentary>{sentence}</Commentary>
      <div className="flex flex-1 flex-col gap-2 presenting:min-h-0 presenting:flex-row presenting:gap-1">
        <div
          className={clsx(
            'flex flex-col *:flex-1 presenting:min-h-0 presenting:w-1/2 presenting:flex-none',
            panel === 'network' ? 'min-h-48 flex-2 @max-md:min-h-56' : '@max-md:order-last',
          )}
        >
          {panel === 'network' && <FrameNetwork frame={frame} onPick={pick} />}
          {panel === 'eligible' && <EligiblePanel frame={frame} onPick={pick} />}
          {panel === 'stages' && <StagesPanel frame={frame} onRow={setRow} className="min-h-58 presenting:min-h-0" />}
        </div>
        <FrameSchedule frame={frame} className="min-h-60 min-w-0 flex-3 presenting:min-h-0" />
      </div>
    </Figure>
  );
}
