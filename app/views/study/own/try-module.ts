import { InputError } from '@core/input-error';
import type { Trial } from '@core/study/study';
import { hasFailed } from '@core/study/tasks';
import { useSetup } from '../setup';
import type { OwnModule } from './messages';
import { declareParameters } from './modules';
import { OwnRunner } from './run-own';

export const TRY_SCHEDULES = 1000;

/** Drops the settings of parameters that the module no longer has, since the form has no field to clear them. */
function dropUnknownSettings(name: string, keys: readonly string[]): void {
  useSetup.setState(({ methods }) => ({
    methods: methods.map((entry) => {
      if (entry.method !== name) return entry;
      const values = Object.entries(entry.parameters ?? {}).filter(([key]) => keys.includes(key));
      const sweep = entry.sweep && keys.includes(entry.sweep.parameter) ? entry.sweep : undefined;
      return { ...entry, parameters: Object.fromEntries(values), sweep };
    }),
  }));
}

/** Runs the module once on the project in `source`, with the settings of the entry at `place`. Throws an InputError if it fails. */
export async function tryModule(signal: AbortSignal, module: OwnModule, place: number, source: string): Promise<Trial> {
  const { name, code } = module;
  const declared = await declareParameters(signal, module);
  dropUnknownSettings(
    name,
    declared.map(({ key }) => key),
  );
  const { parameters, justify } = useSetup.getState().methods[place];
  const runner = new OwnRunner({ definitions: [{ label: name, method: name, code, parameters, justify }] });
  const task = { instance: 0, method: name, budget: TRY_SCHEDULES, seed: 1 };
  const [result] = await runner.run(signal, source, [task]).finally(() => runner.end());
  if (hasFailed(result)) throw new InputError(result.message);
  return result;
}
