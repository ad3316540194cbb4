import { RuleOptions } from '@app/explain/pass/RuleOptions';
import { SchemeToggle } from '@app/explain/pass/SchemeControls';
import { PAPER_NAMES } from '@app/export/print/paper';
import { NumberField } from '@app/ui/NumberField';
import { Segmented } from '@app/ui/Segmented';
import { Select } from '@app/ui/Select';
import { alwaysTies } from '@core/practice/exercise';
import { FormRow } from '../FormRow';
import { LevelRow } from '../LevelRow';
import { DEFAULT_TITLE } from './SheetParts';
import { MAX_SEED, MAX_TITLE_LENGTH, MAX_VARIANTS, type WorksheetSettings } from './settings';

interface SettingsFormProps {
  readonly settings: WorksheetSettings;
  readonly onChange: (change: Partial<WorksheetSettings>) => void;
}

export function SettingsForm({ settings, onChange }: SettingsFormProps) {
  const { source, level, scheme, rule, ties, seed, variants, title, paper } = settings;
  return (
    <div className="flex flex-col gap-2.5">
      <FormRow label="Source">
        <Segmented
          label="Source"
          value={source}
          options={{ exercises: 'Exercises', project: 'Current project' }}
          onChange={(source) => onChange({ source })}
        />
      </FormRow>
      <FormRow label="Scheme">
        <SchemeToggle value={scheme} onChange={(scheme) => onChange({ scheme })} />
      </FormRow>
      <FormRow label="Rule">
        <Select label="Priority rule" className="flex-1" value={rule} onChange={(rule) => onChange({ rule })}>
          <RuleOptions scheme={scheme} />
        </Select>
      </FormRow>
      {source === 'exercises' && (
        <>
          <LevelRow value={level} onChange={(level) => onChange({ level })} />
          <FormRow label="Variants">
            <NumberField
              label="Variants"
              className="w-16"
              {...{ value: variants, min: 1, max: MAX_VARIANTS, step: 1 }}
              onChange={(variants) => variants && onChange({ variants })}
            />
            <span className="shrink-0 text-soft">from seed</span>
            <NumberField
              label="From seed"
              className="w-0 flex-1"
              {...{ value: seed, min: 0, max: MAX_SEED, step: 1 }}
              onChange={(seed) => seed !== undefined && onChange({ seed })}
            />
          </FormRow>
          <FormRow label="Ties">
            <label className="flex min-h-6 items-center gap-2">
              <input
                type="checkbox"
                className="size-4 accent-accent"
                checked={ties}
                onChange={({ target }) => onChange({ ties: target.checked })}
              />
              Include a tie that matters
            </label>
          </FormRow>
          {!ties && alwaysTies(scheme, rule) && (
            <p className="pl-18 text-xs text-soft">
              {rule} always ties somewhere in the serial scheme. Here no tie changes the schedule.
            </p>
          )}
        </>
      )}
      <FormRow label="Title">
        <input
          aria-label="Title"
          className="field flex-1"
          placeholder={DEFAULT_TITLE}
          maxLength={MAX_TITLE_LENGTH}
          value={title}
          onChange={({ target }) => onChange({ title: target.value })}
        />
      </FormRow>
      <FormRow label="Paper">
        <Segmented label="Paper" value={paper} options={PAPER_NAMES} onChange={(paper) => onChange({ paper })} />
      </FormRow>
    </div>
  );
}
