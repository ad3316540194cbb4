import { Panel } from '@app/ui/Panel';
import type { MarkedStep, Verdict } from '@core/practice/homework';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import clsx from 'clsx';

const LOOKS: Record<MarkedStep['verdict'], { sign: string; words: string; className: string }> = {
  right: { sign: '✓', words: 'right', className: 'bg-good-tint text-good' },
  'own-tie': { sign: '✓', words: 'right, with your own tie-break', className: 'bg-warn-tint text-warn' },
  wrong: { sign: '✕', words: 'wrong', className: 'bg-bad-tint text-bad' },
};

interface MarksProps {
  readonly project: Project;
  readonly verdict: Verdict;
  /** The step on the chart. Without one, the chart shows the whole schedule. */
  readonly row?: number;
  readonly onPick: (row: number | undefined) => void;
}

/** The score, and a button for each step with its verdict. */
export function Marks({ project, verdict: { steps, score, outOf }, row, onPick }: MarksProps) {
  const button = 'min-h-7 rounded-md px-1.5 font-semibold text-[13px] aria-pressed:ring-2 aria-pressed:ring-current';
  return (
    <Panel title={`Score: ${score} of ${outOf}`} note="pick a step to see it" className="shrink-0">
      <ol aria-label="Steps" className="flex max-h-28 flex-wrap gap-1 overflow-y-auto px-3.5 pt-0.5 pb-3">
        {steps.map(({ activity, start, verdict }, place) => {
          const { sign, words, className } = LOOKS[verdict];
          const { id } = project.activities[activity];
          const label = `${id} at ${formatTime(project, start)}: ${words}`;
          return (
            <li key={id}>
              <button
                type="button"
                aria-label={label}
                title={label}
                aria-pressed={place === row}
                className={clsx(button, className)}
                onClick={() => onPick(place)}
              >
                {id} {sign}
              </button>
            </li>
          );
        })}
        <li>
          <button
            type="button"
            aria-pressed={row === undefined}
            className={clsx(button, 'bg-well text-soft')}
            onClick={() => onPick(undefined)}
          >
            Whole schedule
          </button>
        </li>
      </ol>
    </Panel>
  );
}
