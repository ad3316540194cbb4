import { Chip } from '@app/charts/prose/Chip';
import { Prose } from '@app/charts/prose/Prose';
import { Notation } from '@app/ui/Notation';
import { PopoverPanel } from '@app/ui/PopoverPanel';
import { formatValue, MAX_TERMS, type Rule } from '@core/rules/rule';
import type { Decision } from '@core/sgs/stage';
import type { RefObject } from 'react';
import type { Candidate } from './eligible-set';
import { explainPair } from './explain-pairs';

interface CalculationProps extends Candidate {
  readonly rule: Rule;
  readonly decision: Decision;
  readonly seed: number;
  readonly anchor: RefObject<HTMLElement | null>;
  readonly onClose: () => void;
}

/** The popover that works out one priority value. */
export function Calculation({ rule, decision, activity, value, seed, anchor, onClose }: CalculationProps) {
  const { project, eligible } = decision;
  const others = rule.meaning ? eligible.filter((i) => i !== activity).slice(0, MAX_TERMS) : [];
  return (
    <PopoverPanel
      label={`How the value of ${project.activities[activity].id} is worked out`}
      className="w-max max-w-sm"
      {...{ anchor, onClose }}
    >
      <p className="mb-1.5 font-semibold first-letter:uppercase">
        {rule.quantity} of activity <Chip {...{ project, activity }} />
      </p>
      <div className="space-y-0.5 tabular-nums">
        <p>
          <Notation>{rule.formula}</Notation>
        </p>
        <p className="text-soft">= {rule.calculation(activity, decision, seed)}</p>
        <p>
          = <strong>{formatValue(rule, project, value)}</strong>
        </p>
      </div>
      {rule.meaning && (
        <div className="mt-2 space-y-1 border-t border-line pt-2 text-[13px] text-soft">
          <p>
            <Notation>{rule.meaning}</Notation>
          </p>
          {others.map((other) => (
            <p key={other}>
              <Prose project={project} sentence={explainPair(rule, decision, activity, other)} />
            </p>
          ))}
        </div>
      )}
    </PopoverPanel>
  );
}
