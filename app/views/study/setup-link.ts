import * as v from 'valibot';
import { freeName, isModuleName } from './own/modules';
import { type Form, INITIAL_FORM } from './setup';

const moduleSchema = v.object({ name: v.pipe(v.string(), v.check(isModuleName)), code: v.string() });

const entrySchema = v.object({
  method: v.string(),
  parameters: v.optional(v.record(v.string(), v.union([v.string(), v.number()]))),
  justify: v.optional(v.boolean()),
  sweep: v.optional(v.object({ parameter: v.string(), values: v.string() })),
});

const MAX_ENTRIES = 500;

/** People keep their links, so never rename a field. */
const formSchema = v.object({
  origin: v.picklist(['generated', 'files']),
  unit: v.picklist(['schedules', 'seconds']),
  texts: v.record(v.string(), v.string()),
  methods: v.pipe(v.array(entrySchema), v.maxLength(MAX_ENTRIES)),
  modules: v.pipe(v.array(moduleSchema), v.maxLength(MAX_ENTRIES)),
});

/** The form as links and stored studies hold it: with only the modules that it uses. */
export function formOf({ origin, unit, texts, methods, modules }: Form): Form {
  const used = modules.filter(({ name }) => methods.some(({ method }) => method === name));
  return { origin, unit, texts, methods, modules: used.toSorted((a, b) => (a.name < b.name ? -1 : 1)) };
}

/** Undefined if `data` is no form. */
export function readForm(data: unknown): Form | undefined {
  const { success, output } = v.safeParse(formSchema, data);
  return success ? { ...output, texts: { ...INITIAL_FORM.texts, ...output.texts } } : undefined;
}

export const isSameForm = (a: unknown, b: unknown) => JSON.stringify(readForm(a)) === JSON.stringify(readForm(b));

/** Adds the user's `own` modules to a link's form. A linked module that would replace one of them gets another name. */
export function withOwnModules(linked: Form, own: Form['modules']): Form {
  const modules = new Map(own.map((module) => [module.name, module]));
  const names = new Map<string, string>();
  for (const { name: wanted, code } of linked.modules) {
    const name = freeName(wanted, (taken) => (modules.get(taken)?.code ?? code) !== code);
    if (!modules.has(name)) modules.set(name, { name, code });
    names.set(wanted, name);
  }
  const methods = linked.methods.map((entry) => ({ ...entry, method: names.get(entry.method) ?? entry.method }));
  return { ...linked, methods, modules: [...modules.values()] };
}
