import { usePresent } from '@app/project/present';
import { RULES } from '@core/rules/registry';
import type { Scheme } from '@core/sgs/stage';

const GROUPS = [
  { label: 'The chapter’s rules', rules: RULES.filter(({ inChapter }) => inChapter) },
  { label: 'More rules', rules: RULES.filter(({ inChapter }) => !inChapter) },
];

/** The options of a rule menu. Rules that `scheme` cannot run are disabled, and say why. */
export function RuleOptions({ scheme, without = [] }: { scheme: Scheme; without?: readonly string[] }) {
  // A slide's toolbar has no room for the titles.
  const short = usePresent(({ presenting }) => presenting);
  return GROUPS.map(({ label, rules }) => (
    <optgroup key={label} label={label}>
      {rules
        .filter(({ id }) => !without.includes(id))
        .map(({ id, title, schemes }) => (
          <option key={id} value={id} disabled={!schemes.includes(scheme)}>
            {`${short ? id : `${id} · ${title}`}${schemes.includes(scheme) ? '' : ` (${schemes[0]} only)`}`}
          </option>
        ))}
    </optgroup>
  ));
}
