/** What the columns of a table of results may hold. */
export type Role = keyof typeof TITLES;

/** Headings as `titleKey` gives them. Earlier patterns take priority. */
const TITLES = {
  instance: [
    /^(instance|instanz|instancia|inst|file|datei|fichier)(name|id|file|path)?$/,
    /^(problem|project|benchmark|name|id)(name|id)?$/,
  ],
  method: [
    /^label$/,
    /^(method|methode|metodo|verfahren|algo|algorithm|algorithme|algorithmus|alg|solver|heuristic)(name)?$/,
    /^(approach|model|rule|priorityrule|config|configuration|variant|program)(name)?$/,
  ],
  seed: [/^(random|rng)?seed$/, /^(run|rep|repetition|replication|replicate|trial|lauf)(id|no|number)?$/],
  makespan: [
    /^(makespan|cmax|projectduration|projektdauer)(found|value)?$/,
    /^(obj|objective)(val|value)?$/,
    /^(best|final|found|mean|avg|average)(makespan|cmax|obj|objective|fitness)$/,
    /^(result|solution|value|fitness|cost|ub|upperbound|best|duration)$/,
  ],
  starts: [/^start(s|times?|ingtimes|zeiten)?$/, /^(schedule|solution)$/, /^(s|start)[01]$/],
  time: [
    /^(run|cpu|wall|solve|solving|solver|elapsed|total|comp|computation|exec|execution)?(time|seconds|secs?|ms)(in)?(s|secs?|seconds?|ms|millis|milliseconds)?$/,
    /^(elapsed|cpu|laufzeit|zeit)(s|ms)?$/,
  ],
  budget: [
    /^(budget|(max|limit)schedules|schedules?(budget|limit)|budgetschedules)$/,
    /^(time(limit|out)|maxseconds|seconds(budget|limit)|budgetseconds)(s|secs?|seconds)?$/,
  ],
  unit: [/^(budget)?unit$/],
  checksum: [/^(instance)?checksum$/],
};

/** Column numbers. With several columns of makespans, each is a method. */
export type Columns = { readonly [role in Exclude<Role, 'makespan'>]?: number } & {
  readonly makespans: readonly number[];
};

/** In lower case, without accents and punctuation. */
export const titleKey = (title: string) =>
  title
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');

/** The columns whose headings fit a role, the best fit first. A unit in brackets is ignored. */
export function columnsTitled(titles: readonly string[], role: Role): number[] {
  const keys = titles.map((title) => titleKey(title.replace(/\([^()]*\)|\[[^[\]]*\]/g, '')));
  return TITLES[role].flatMap((pattern) => keys.flatMap((key, column) => (pattern.test(key) ? column : [])));
}

/** How many roles the cells name, if they are headings. */
export const headerScore = (cells: readonly string[]) =>
  (Object.keys(TITLES) as Role[]).filter((role) => columnsTitled(cells, role).length > 0).length;

const PER_SECOND: readonly [RegExp, number][] = [
  [/(ms|msecs?|millis|milliseconds?)$/, 1e3],
  [/(us|microseconds?)$/, 1e6],
  [/(ns|nanoseconds?)$/, 1e9],
  [/(mins?|minutes?)$/, 1 / 60],
  [/(h|hours?)$/, 1 / 3600],
];

/** Converts a time from the unit at the end of its column's heading, such as "time (ms)". */
export function inSeconds(time: number, title: string): number {
  const key = titleKey(title.replace(/[µμ]/, 'u'));
  return time / (PER_SECOND.find(([unit]) => unit.test(key))?.[1] ?? 1);
}
