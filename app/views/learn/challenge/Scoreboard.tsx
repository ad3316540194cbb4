import type { Optimum } from '@app/explain/search/run/use-optimum';
import { Button } from '@app/ui/Button';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { SCHEMES } from '@core/sgs/stage';
import { Check } from 'lucide-react';
import type { RuleMakespan } from './rule-makespans';

interface ScoreboardProps {
  readonly project: Project;
  readonly ruleResults: readonly RuleMakespan[];
  readonly optimum: Optimum;
  /** The player's makespan. Undefined while the schedule is infeasible. */
  readonly makespan?: number;
}

function namesOf(ruleResults: readonly RuleMakespan[]): string {
  return SCHEMES.flatMap((scheme) => {
    const rules = ruleResults.filter(({ pass }) => pass.scheme === scheme).map(({ pass }) => pass.rule);
    return rules.length > 0 ? `${scheme} ${rules.join(', ')}` : [];
  }).join(' · ');
}

/** Ranks the player, the rules and the optimum by makespan, shortest first. */
export function Scoreboard({
  project,
  ruleResults,
  optimum: { solution, searching, searchLonger, stop },
  makespan,
}: ScoreboardProps) {
  const proven = solution && (solution.optimal || (makespan ?? Infinity) <= solution.lowerBound);
  const bound = solution && {
    value: proven ? solution.lowerBound : solution.makespan,
    name: proven ? 'Optimum' : `Best found; none is below ${formatTime(project, solution.lowerBound)}`,
    kind: 'optimum',
  };
  const rows = [
    ...(bound ? [bound] : []),
    { value: makespan ?? Infinity, name: 'You', kind: 'player' },
    ...[...new Set(ruleResults.map((result) => result.makespan))].map((value) => ({
      value,
      name: namesOf(ruleResults.filter((result) => result.makespan === value)),
      kind: 'rules',
    })),
  ].sort((a, b) => a.value - b.value);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: keyboard users must be able to scroll it
    <div tabIndex={0} className="min-h-0 overflow-auto px-2 pb-2 text-[13px]">
      <ol aria-label="Makespans">
        {rows.map(({ value, name, kind }) => (
          <li
            key={name}
            className={`flex items-baseline gap-2.5 rounded-lg px-1.5 py-1 ${kind === 'player' ? 'bg-tint text-accent' : kind === 'optimum' ? 'text-good' : 'text-soft'}`}
          >
            <b className="min-w-6 shrink-0 text-right text-[15px] tabular-nums">
              {value === Infinity ? '–' : formatTime(project, value)}
            </b>{' '}
            <span className={kind === 'rules' ? 'flex-1' : 'flex-1 font-semibold'}>{name}</span>
            {kind === 'rules' && makespan !== undefined && makespan < value && (
              <Check role="img" aria-label="beaten" className="size-4 shrink-0 self-center text-good" />
            )}
          </li>
        ))}
      </ol>
      {solution && !proven && (
        <Button look="quiet" className="text-accent" onClick={searching ? stop : searchLonger}>
          {searching ? 'Stop searching for the optimum' : 'Search longer for the optimum'}
        </Button>
      )}
    </div>
  );
}
