import { InputError } from '@core/input-error';
import { findMethod } from '@core/search/registry';
import { checkMethod, DEFAULT_METHOD } from '@core/search/solve';
import { defaultLabel } from '@core/study/provenance';
import { quote } from '@core/text';
import { addParameter } from '../options';
import { isMethodFile } from '../own-method';
import { warnOfReplacement } from '../repeated-options';
import { warn } from '../terminal';
import { moduleChecksum } from './module-checksum';
import type { GivenOption } from './options';
import type { BenchMethod } from './setup';
import { Thread } from './thread';

export const METHOD_OPTIONS = ['method', 'set', 'justify', 'label'];

interface Wanted {
  method: string;
  parameters: Record<string, string>;
  justify?: boolean;
  label?: string;
}

/** An option belongs to the `--method` before it. Those before the first belong to every method. */
function groupByMethod(given: readonly GivenOption[]): Wanted[] {
  const groups: Wanted[] = [{ method: DEFAULT_METHOD, parameters: {} }];
  for (const { name, text } of given) {
    const group = groups[groups.length - 1];
    if (name === 'method') groups.push({ method: text, parameters: {} });
    if (name === 'justify') group.justify = true;
    if (name === 'label') {
      if (text.trim() === '') throw new InputError('--label needs some text.');
      if (group.label !== undefined) warnOfReplacement('--label', text);
      group.label = text;
    }
    if (name === 'set') {
      const earlier = group.parameters;
      group.parameters = addParameter(text, earlier);
      if (Object.keys(earlier).some((key) => earlier[key] !== group.parameters[key])) warnOfReplacement('--set', text);
    }
  }
  const [shared, ...own] = groups;
  if (own.length === 0) return [shared];
  return own.map((group) => ({ ...shared, ...group, parameters: { ...shared.parameters, ...group.parameters } }));
}

async function checked({ label, ...wanted }: Wanted): Promise<BenchMethod> {
  if (!isMethodFile(wanted.method)) {
    checkMethod(wanted.method, wanted.parameters);
    const settings = { ...wanted, method: findMethod(wanted.method).id };
    return { label: label ?? defaultLabel(settings), ...settings };
  }
  const method = { label: label ?? defaultLabel(wanted), ...wanted, checksum: await moduleChecksum(wanted.method) };
  // Even loading a module runs the user's code, which may hang or exit.
  const thread = new Thread();
  await thread.prepare(method).finally(() => thread.close());
  return method;
}

/** The methods that the options name, each with a label of its own. Throws an InputError if one cannot run. */
export async function readMethods(given: readonly GivenOption[]): Promise<BenchMethod[]> {
  const methods: BenchMethod[] = [];
  for (const wanted of groupByMethod(given)) {
    const method = await checked(wanted);
    const namesake = methods.find(({ label }) => label === method.label);
    if (!namesake) methods.push(method);
    else if (defaultLabel(namesake) === defaultLabel(method))
      warn(`makespan-lab: ${method.label} is named twice, and runs once.`);
    else
      throw new InputError(`Two methods have the label ${quote(method.label)}. Put each --label after its --method.`);
  }
  return methods;
}
