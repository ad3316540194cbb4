import { Button } from '@app/ui/Button';
import { Checkbox } from '@app/ui/Checkbox';
import { Popover } from '@app/ui/Popover';
import { RULES } from '@core/rules/registry';
import { capitalise } from '@core/text';
import { ListChecks } from 'lucide-react';
import { MAX_COMPARED, useRisk } from '../store';
import { policyWords } from './policy-text';

const SCHEMES = ['parallel', 'serial'] as const;

/** Chooses the policies to compare. */
export function PolicyMenu({ compared }: { compared: readonly string[] }) {
  const toggle = (method: string, on: boolean) =>
    useRisk.setState({
      compared: on ? [...compared, method].slice(-MAX_COMPARED) : compared.filter((each) => each !== method),
    });
  return (
    <Popover
      label="Policies to compare"
      className="p-3 text-sm"
      trigger={
        <Button>
          <ListChecks aria-hidden /> Compare with…
        </Button>
      }
    >
      <p className="mb-1.5 text-soft">Up to {MAX_COMPARED}. One more replaces the oldest.</p>
      <div className="flex gap-6">
        {SCHEMES.map((scheme) => (
          <div key={scheme}>
            {RULES.filter(({ schemes }) => schemes.includes(scheme))
              .map(({ id }) => `${scheme}:${id}`)
              .map((method) => (
                <Checkbox
                  key={method}
                  label={capitalise(policyWords(method))}
                  checked={compared.includes(method)}
                  onChange={(on) => toggle(method, on)}
                />
              ))}
          </div>
        ))}
      </div>
    </Popover>
  );
}
