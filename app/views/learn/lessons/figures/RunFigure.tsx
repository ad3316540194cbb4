import { Explanation, Prose } from '@app/charts/prose/Prose';
import { EligiblePanel } from '@app/explain/pass/EligiblePanel';
import { explain } from '@app/explain/pass/explain';
import { FrameNetwork, FrameSchedule } from '@app/explain/pass/FrameCharts';
import { frameAt } from '@app/explain/pass/frame';
import { openInStep } from '@app/explain/pass/open-in-view';
import { StagesPanel } from '@app/explain/pass/StagesPanel';
import { useRun } from '@app/explain/pass/use-run';
import { useIsSlide } from '@app/project/present';
import { Button, IconButton } from '@app/ui/Button';
import { Segmented } from '@app/ui/Segmented';
import type { Project } from '@core/project/model';
import type { Override, Pass } from '@core/rules/pass';
import { ChevronLast, ChevronLeft, ChevronRight, RotateCcw } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { Figure, OpenButton } from './Figure';

interface RunFigureProps {
  readonly project: Project;
  readonly pass: Pass;
  /** Rules to choose from. */
  readonly rules?: readonly string[];
  readonly task: ReactNode;
}

/** Step's panels, with a cursor of their own. */
export function RunFigure({ project, pass: given, rules, task }: RunFigureProps) {
  const [pass, setPass] = useState(given);
  const [row, setRow] = useState(0);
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
  const isSlide = useIsSlide();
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
        look="primary"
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
    <Figure task={task} controls={controls}>
      {isSlide ? (
        <div className="grid h-81 grid-cols-[minmax(0,1fr)_330px] grid-rows-[auto_minmax(0,1fr)] gap-1">
          <Explanation className="col-span-2 h-18 py-0.5! text-sm! leading-5.5!">{sentence}</Explanation>
          <FrameSchedule frame={frame} />
          <EligiblePanel frame={frame} onPick={pick} />
        </div>
      ) : (
        <div className="flex flex-col gap-2 min-[1240px]:grid min-[1240px]:h-125 min-[1240px]:grid-cols-[minmax(0,1fr)_424px]">
          <div className="flex min-h-0 flex-col gap-2">
            <FrameNetwork frame={frame} onPick={pick} className="h-53 shrink-0 max-sm:h-68" />
            <FrameSchedule frame={frame} className="h-70" />
          </div>
          <div className="flex min-h-0 flex-col gap-2 max-[1239px]:contents">
            <Explanation className="order-first min-h-28 text-sm!">{sentence}</Explanation>
            <EligiblePanel frame={frame} onPick={pick} />
            <StagesPanel frame={frame} onRow={setRow} className="min-[1240px]:flex-1" />
          </div>
        </div>
      )}
    </Figure>
  );
}
