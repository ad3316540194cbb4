import { notify } from '@app/ui/notices';
import { InputError } from '@core/input-error';
import { EXAMPLE_METHOD } from '@core/own-method/example';
import { formatNumber } from '@core/text';
import { addEntry } from '../methods/edit-entries';
import { useSetup } from '../setup';
import type { OwnModule } from './messages';
import { readParameters } from './run-own';

export const MAX_MODULE_BYTES = 500_000;

export const isModuleName = (name: string) => /^[^/\\:]{1,100}\.m?js$/i.test(name);

/** `name`, or "name-2.mjs" and so on if a module has it. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let copy = 2; isTaken(free); copy++) free = name.replace(/\.m?js$/i, `-${copy}$&`);
  return free;
}

export const hasModule = (name: string) => useSetup.getState().modules.some((module) => module.name === name);

/** Takes the place of the module of the same name, if there is one. */
export function putModule(module: OwnModule): void {
  useSetup.setState(({ modules }) => ({ modules: [...modules.filter(({ name }) => name !== module.name), module] }));
}

export function addTemplate(): void {
  const name = freeName('my-method.mjs', hasModule);
  putModule({ name, code: EXAMPLE_METHOD });
  addEntry({ method: name }, true);
}

/** Shows the file's code, and does not run it. A file that comes again replaces its earlier text. */
export async function addModuleFile(name: string, content: Blob): Promise<void> {
  if (content.size > MAX_MODULE_BYTES) {
    throw new InputError(`${name}: A method may have ${formatNumber(MAX_MODULE_BYTES)} bytes at most.`);
  }
  const code = await content.text();
  const { modules, methods } = useSetup.getState();
  const earlier = modules.find((module) => module.name === name);
  putModule({ name, code });
  const place = methods.findIndex(({ method }) => method === name);
  if (place < 0) addEntry({ method: name }, true);
  useSetup.setState({ editing: true, ...(place >= 0 && { opened: place }) });
  if (!earlier || earlier.code === code) return;
  const action = { label: 'Undo', run: () => putModule(earlier) };
  notify({ tone: 'info', text: `The file replaced the earlier text of ${name}.`, action });
}

export function renameModule(from: string, name: string): void {
  useSetup.setState(({ modules, methods }) => ({
    modules: modules.map((module) => (module.name === from ? { ...module, name } : module)),
    methods: methods.map((entry) => (entry.method === from ? { ...entry, method: name } : entry)),
  }));
}

export function deleteModule(module: OwnModule): void {
  const { modules, methods } = useSetup.getState();
  useSetup.setState({
    modules: modules.filter(({ name }) => name !== module.name),
    methods: methods.filter(({ method }) => method !== module.name),
    opened: undefined,
  });
  const undo = () => {
    const name = freeName(module.name, hasModule);
    putModule({ ...module, name });
    for (const entry of methods) if (entry.method === module.name) addEntry({ ...entry, method: name });
  };
  notify({ tone: 'info', text: `${module.name} was deleted.`, action: { label: 'Undo', run: undo } });
}

/** Runs the module's top level, and notes its parameters for the form. */
export async function declareParameters(signal: AbortSignal, module: OwnModule) {
  const parameters = await readParameters(signal, module);
  useSetup.setState(({ declared }) => ({ declared: new Map(declared).set(module.code, parameters) }));
  return parameters;
}
