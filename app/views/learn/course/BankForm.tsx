import { RuleOptions } from '@app/explain/pass/RuleOptions';
import { Checkbox } from '@app/ui/Checkbox';
import { NumberField } from '@app/ui/NumberField';
import { Select } from '@app/ui/Select';
import {
  type BankSettings,
  DEFAULT_BANK,
  isPass,
  MAX_TITLE_LENGTH,
  MAX_VARIANTS,
  QUESTION_KINDS,
  type QuestionKind,
} from '@core/practice/course/bank-settings';
import { FormRow } from '../FormRow';
import { LevelRow } from '../LevelRow';
import { MAX_SEED } from './settings';

const KINDS = Object.keys(QUESTION_KINDS) as QuestionKind[];

interface BankFormProps {
  readonly settings: BankSettings;
  readonly onChange: (change: Partial<BankSettings>) => void;
}

export function BankForm({ settings, onChange }: BankFormProps) {
  const { kinds, level, count, seed, rule, ties, title } = settings;
  return (
    <div className="flex flex-col gap-2.5">
      <FormRow label="Kinds">
        <div className="flex-wrap gap-x-4 presenting:flex">
          {KINDS.map((kind) => (
            <Checkbox
              key={kind}
              label={QUESTION_KINDS[kind]}
              checked={kinds.includes(kind)}
              onChange={(on) =>
                onChange({ kinds: KINDS.filter((each) => (each === kind ? on : kinds.includes(each))) })
              }
            />
          ))}
        </div>
      </FormRow>
      <LevelRow value={level} hasResources={kinds.some(isPass)} onChange={(level) => onChange({ level })} />
      {kinds.some(isPass) && (
        <>
          <FormRow label="Rule">
            <Select label="Priority rule" className="flex-1" value={rule} onChange={(rule) => onChange({ rule })}>
              <RuleOptions scheme={kinds.includes('serial') || kinds.includes('backward') ? 'serial' : 'parallel'} />
            </Select>
          </FormRow>
          <FormRow label="Ties">
            <Checkbox label="Include a tie that matters" checked={ties} onChange={(ties) => onChange({ ties })} />
          </FormRow>
        </>
      )}
      <FormRow label="Variants">
        <NumberField
          label="Variants of each kind"
          className="w-16"
          {...{ value: count, min: 1, max: MAX_VARIANTS, step: 1 }}
          onChange={(count) => count && onChange({ count })}
        />
        <span className="shrink-0 text-soft">each, seed</span>
        <NumberField
          label="Seed"
          className="w-0 flex-1"
          {...{ value: seed, min: 0, max: MAX_SEED, step: 1 }}
          onChange={(seed) => seed !== undefined && onChange({ seed })}
        />
      </FormRow>
      <FormRow label="Category">
        <input
          aria-label="Category"
          className="field min-w-0 flex-1"
          placeholder={DEFAULT_BANK.title}
          maxLength={MAX_TITLE_LENGTH}
          value={title}
          onChange={({ target }) => onChange({ title: target.value })}
        />
      </FormRow>
    </div>
  );
}
