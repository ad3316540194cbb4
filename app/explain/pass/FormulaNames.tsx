import { FUNCTIONS, NAMED_VALUES } from '@core/rules/formula/vocabulary';
import type { Scheme } from '@core/sgs/stage';
import { listWords } from '@core/text';

const PER_RESOURCE = listWords(NAMED_VALUES.filter(({ ofResource }) => ofResource).map(({ name }) => name));

/** The names that a formula can use. Clicking one inserts it at the caret. */
export function FormulaNames({ scheme, onInsert }: { scheme: Scheme; onInsert: (name: string) => void }) {
  return (
    <>
      <ul aria-label="Named values" className="gap-x-2 text-[13px] sm:columns-2 lg:columns-3">
        {NAMED_VALUES.map(({ name, meaning, needsClock }) => {
          const lacking = needsClock && scheme === 'serial';
          return (
            <li key={name} className="break-inside-avoid">
              <button
                type="button"
                disabled={lacking}
                className="group flex min-h-6.5 w-full items-center gap-2 rounded-md px-1.5 text-left enabled:hover:bg-tint"
                onClick={() => onInsert(name)}
              >
                <span className="shrink-0 font-semibold text-accent group-disabled:text-faint">{name}</span>{' '}
                <span className="text-soft">{lacking ? 'parallel scheme only' : meaning}</span>
              </button>
            </li>
          );
        })}
      </ul>
      <p className="border-t border-line pt-2.5 text-xs leading-5 text-soft">
        Combine them with + − * / ^, parentheses,{' '}
        {listWords(
          FUNCTIONS.map(({ name }) => name),
          FUNCTIONS.length,
        )}
        . The values {PER_RESOURCE} sum over the resources; for one, write demand(1) or demand("its name"). 1 / 0 is ∞,
        and an undefined value such as 0 / 0 ranks last.
      </p>
    </>
  );
}
