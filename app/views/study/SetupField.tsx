import { isInputError } from '@core/input-error';
import { attempt, FIELDS, type Field, readField, useSetup } from './setup';

export const SETUP_VERDICT_ID = 'study-setup-verdict';

export function SetupField({ field, hint }: { field: Field; hint?: string }) {
  const text = useSetup(({ texts }) => texts[field]);
  const invalid = isInputError(attempt(() => readField(field, text)));
  return (
    <label className="flex min-w-0 flex-col gap-1">
      <span className="flex justify-between gap-2 text-[13px] font-medium text-soft">
        {FIELDS[field].label}
        {hint && <span className="font-normal text-faint">{hint}</span>}
      </span>
      <input
        className="field w-full tabular-nums"
        value={text}
        aria-invalid={invalid}
        aria-describedby={invalid ? SETUP_VERDICT_ID : undefined}
        autoComplete="off"
        onChange={({ target }) => useSetup.setState(({ texts }) => ({ texts: { ...texts, [field]: target.value } }))}
      />
    </label>
  );
}
