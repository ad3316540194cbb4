import { TIE_RULES } from '@core/rules/ties';
import type { Scheme } from '@core/sgs/stage';
import { RuleSelect } from './RuleSelect';

interface TieSelectProps {
  readonly scheme: Scheme;
  /** As `Pass.tieRule`. */
  readonly value: string | undefined;
  readonly onChange: (tieRule: string | undefined) => void;
  readonly className?: string;
}

/** "Ties go to", and a menu of the common tie rules and of every rule as a second one. */
export function TieSelect({ scheme, value = '', onChange, className = 'w-52' }: TieSelectProps) {
  return (
    <div className="flex min-w-0 items-center gap-2">
      <span className="shrink-0 whitespace-nowrap">Ties go to</span>
      <RuleSelect
        {...{ scheme, value, className }}
        label="Ties go to"
        offered={TIE_RULES.map(({ id = '' }) => id)}
        onChange={(tieRule) => onChange(tieRule || undefined)}
      >
        {TIE_RULES.map(({ id = '', winner }) => (
          <option key={id} value={id}>
            {winner}
          </option>
        ))}
      </RuleSelect>
    </div>
  );
}
