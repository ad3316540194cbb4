import type { Project, Starts } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { findViolations } from '@core/schedule/feasibility';
import { makespanOf } from '@core/schedule/schedule';
import { describeViolation } from '@core/schedule/typed-starts';
import { plural } from '@core/text';
import { isWin, type Standing } from './game';

interface ScheduleStatusProps {
  readonly project: Project;
  readonly starts: Starts;
  readonly standing: Standing;
  readonly target: number;
}

const MAX_LISTED = 30;

export function ScheduleStatus({ project, starts, standing, target }: ScheduleStatusProps) {
  const violations = findViolations(project, starts);
  const makespan = makespanOf(project, starts);
  const gap = formatTime(project, Math.abs(makespan - target));
  const length = `Makespan ${formatTime(project, makespan)}`;
  const words = {
    infeasible: `Not feasible yet: ${plural(violations.length, 'conflict')}.`,
    behind: `Feasible. ${length} is ${gap} more than the rule’s.`,
    level: `Feasible. ${length} draws level with the rule.`,
    ahead: `${length} beats the rule by ${gap}.`,
    optimal: `${length} is optimal${makespan < target ? `, and beats the rule by ${gap}.` : ', and so is the rule’s: no schedule is shorter.'}`,
  };
  const tone = isWin(standing) ? 'bg-good-tint text-good' : violations.length > 0 ? 'bg-bad-tint text-bad' : 'bg-well';
  return (
    <>
      <p role="status" aria-label="Verdict" className={`mx-3 mb-2 rounded-lg px-2.5 py-2 font-semibold ${tone}`}>
        {words[standing]}
      </p>
      <ul
        aria-label="Conflicts"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: keyboard users must be able to scroll it
        tabIndex={0}
        className="max-h-48 min-h-0 space-y-1 overflow-auto px-3.5 pb-2 text-[13px] text-soft wrap-anywhere empty:hidden desk:max-h-none"
      >
        {violations.slice(0, MAX_LISTED).map((violation) => (
          <li key={JSON.stringify(violation)}>{describeViolation(project, starts, violation)}</li>
        ))}
        {violations.length > MAX_LISTED && <li>And {violations.length - MAX_LISTED} more.</li>}
      </ul>
    </>
  );
}
