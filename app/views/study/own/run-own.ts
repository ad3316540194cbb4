import { inWorker } from '@app/worker/client';
import { InputError } from '@core/input-error';
import type { Parameter } from '@core/search/method';
import { definitionOf, optionsOf, type RunPlan } from '@core/study/plan';
import type { Task, TrialResult } from '@core/study/tasks';
import * as v from 'valibot';
import type { OwnModule } from './messages';
import type { Sandbox } from './sandbox';

const openSandbox = async (module: OwnModule) => new (await import('./sandbox')).Sandbox(module);

/** Runs tasks of users' methods one after another, and keeps a worker for each module until `end`. */
export class OwnRunner {
  private readonly sandboxes = new Map<string, Sandbox>();

  constructor(private readonly plan: RunPlan) {}

  async run(signal: AbortSignal, source: string, tasks: readonly Task[]): Promise<TrialResult[]> {
    const { plan, sandboxes } = this;
    const answers: unknown[] = [];
    for (const task of tasks) {
      const { method: name, code = '' } = definitionOf(plan, task.method);
      const sandbox = sandboxes.get(name) ?? (await openSandbox({ name, code }));
      sandboxes.set(name, sandbox);
      answers.push(await sandbox.ask(signal, { source, options: optionsOf(plan, task) }));
    }
    return inWorker(signal, (api) => api.checkAnswers(source, tasks, answers, { unit: plan.unit }));
  }

  end(): void {
    for (const sandbox of this.sandboxes.values()) sandbox.end();
  }
}

const text = { key: v.string(), label: v.string(), about: v.string() };

const declarationSchema = v.object({
  parameters: v.array(
    v.union([
      v.object({ ...text, options: v.record(v.string(), v.string()), default: v.string() }),
      v.object({ ...text, min: v.number(), max: v.number(), step: v.number(), default: v.optional(v.number()) }),
    ]),
  ),
});

/** Runs the module's top level to read its parameters. Throws an InputError if it is no method. */
export async function readParameters(signal: AbortSignal, module: OwnModule): Promise<Parameter[]> {
  const sandbox = await openSandbox(module);
  const answer = await sandbox.ask(signal).finally(() => sandbox.end());
  const { success, output } = v.safeParse(declarationSchema, answer);
  if (success) return output.parameters;
  const { failure } = Object(answer);
  throw new InputError(typeof failure === 'string' ? failure : `${module.name}: Its parameters cannot be read.`);
}
