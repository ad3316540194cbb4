import { usePresent } from '@app/project/present';
import { Select } from '@app/ui/Select';
import { isFormula } from '@core/rules/formula/parse';
import { findRule, RULES, UNLISTED_RULES } from '@core/rules/registry';
import type { Scheme } from '@core/sgs/stage';
import { shorten } from '@core/text';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { RuleOptions } from './RuleOptions';
import { rememberFormula, useRecentFormulas } from './recent-formulas';

const FormulaDialog = lazy(async () => ({ default: (await import('./FormulaDialog')).FormulaDialog }));

const WRITE = 'write';

interface RuleSelectProps {
  readonly label: string;
  readonly scheme: Scheme;
  readonly value: string;
  readonly onChange: (rule: string) => void;
  readonly className?: string;
  /** Extra options, listed before the rules. */
  readonly children?: ReactNode;
  /** The rules that `children` offer already. */
  readonly offered?: readonly string[];
}

/** A menu of the built-in rules and the user's recent formulas, with an entry that opens the formula dialog. */
export function RuleSelect({ scheme, value, onChange, children, offered = [], ...props }: RuleSelectProps) {
  const [writing, setWriting] = useState(false);
  const recent = useRecentFormulas();
  const current = isFormula(value) ? value : undefined;
  const formulas = current && !recent.includes(current) ? [current, ...recent] : recent;
  const unlisted = offered.includes(value) ? undefined : UNLISTED_RULES.find(({ id }) => id === value);
  // In Present the options have no titles.
  const presenting = usePresent((state) => state.presenting);
  const titled = presenting || offered.includes(value) ? undefined : (unlisted ?? RULES.find(({ id }) => id === value));
  const choose = (rule: string) => {
    // Remembers the current formula too, so that one from a link stays in the menu after another rule is chosen.
    if (current) rememberFormula(current);
    if (isFormula(rule)) rememberFormula(rule);
    setWriting(false);
    onChange(rule);
  };
  return (
    <>
      <Select
        {...props}
        title={current ?? titled?.title}
        shown={titled && { name: titled.id, detail: titled.title }}
        value={value}
        onChange={(rule) => (rule === WRITE ? setWriting(true) : choose(rule))}
      >
        {children}
        {unlisted && <option value={value}>{`${value} · ${unlisted.title}`}</option>}
        <RuleOptions scheme={scheme} without={offered} />
        <optgroup label="Formulas">
          {formulas.map((id) => {
            const suited = findRule(id).schemes.includes(scheme);
            return (
              <option key={id} value={id} disabled={!suited}>
                {`${shorten(id, 60)}${suited ? '' : ' (parallel only)'}`}
              </option>
            );
          })}
          <option value={WRITE}>Your own rule…</option>
        </optgroup>
      </Select>
      {writing && (
        <Suspense>
          <FormulaDialog scheme={scheme} current={current} onUse={choose} onClose={() => setWriting(false)} />
        </Suspense>
      )}
    </>
  );
}
