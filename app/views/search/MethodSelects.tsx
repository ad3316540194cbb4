import { RuleSelect } from '@app/explain/pass/RuleSelect';
import { SchemeSelect } from '@app/explain/pass/SchemeControls';
import { withScheme } from '@app/explain/pass/with-scheme';
import { Select } from '@app/ui/Select';
import { METHOD_KINDS } from '@core/search/kinds';
import { FAMILIES, type Method, type Variant } from '@core/search/method';
import { methodOf } from '@core/search/registry';
import { capitalise } from '@core/text';
import { changeSettings } from './store';

const sentenceCase = (id: string) => capitalise(id.replace('-', ' '));

/** The method, with its scheme and rule or its representation. */
export function MethodSelects({ method }: { method: Method }) {
  const { kind, variant } = method;
  const choose = (prefix: string, next: Partial<Variant> = {}) => {
    const chosen = METHOD_KINDS.find((candidate) => candidate.prefix === prefix) ?? kind;
    changeSettings({ method: methodOf(chosen, { ...variant, ...next }).id, parameters: {} });
  };
  return (
    <>
      <Select label="Method" value={kind.prefix} onChange={choose}>
        {Object.entries(FAMILIES).map(([family, title]) => {
          const kinds = METHOD_KINDS.filter((candidate) => candidate.family === family);
          return (
            kinds.length > 0 && (
              <optgroup key={family} label={title}>
                {kinds.map(({ prefix, title }) => (
                  <option key={prefix} value={prefix}>
                    {title}
                  </option>
                ))}
              </optgroup>
            )
          );
        })}
      </Select>
      {typeof kind.slots === 'string' && (
        <div className="flex gap-1.5">
          <SchemeSelect
            label="Search scheme"
            className="shrink-0"
            value={variant.scheme}
            onChange={(scheme) => choose(kind.prefix, withScheme(variant, scheme))}
          />
          {kind.slots === 'scheme:rule' && (
            <RuleSelect
              label="Search rule"
              className="flex-1"
              scheme={variant.scheme}
              value={variant.rule}
              onChange={(rule) => choose(kind.prefix, { rule })}
            />
          )}
        </div>
      )}
      {typeof kind.slots === 'object' && (
        <Select
          label="Representation"
          value={variant.representation}
          onChange={(representation) => choose(kind.prefix, { representation })}
        >
          {kind.slots.representations.map((id) => (
            <option key={id} value={id}>
              {sentenceCase(id)}
            </option>
          ))}
        </Select>
      )}
    </>
  );
}
