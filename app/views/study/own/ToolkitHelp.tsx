import type { Toolkit } from '@core/own-method/types';

/** Arguments and meaning. The type makes sure that the list is complete. */
const TOOLS: Record<keyof Toolkit, readonly [call: string, meaning: string]> = {
  serial: ['(list or rule)', 'One pass. Returns the makespan.'],
  parallel: ['(list or rule)', 'The same, in the parallel scheme.'],
  justify: ['()', 'Justifies the last schedule, in two passes.'],
  submit: ['(starts)', 'Checks and counts a schedule made some other way.'],
  done: ['()', 'Whether the budget is spent or the lower bound met.'],
  progress: ['()', 'The share of the budget that is spent.'],
  passes: ['()', 'The passes so far.'],
  lastStarts: ['()', 'The last schedule.'],
  lastList: ['()', 'Its activities, in the order of their starts.'],
  rule: ['(name)', 'A static rule, such as LFT, as a function.'],
  listBy: ['(rule or keys)', 'The activity list of a rule.'],
  randomList: ['(rule or keys)', 'A list drawn by regret, by default on LFT.'],
  crossover: ['(mother, father)', 'A child of two lists.'],
  mutate: ['(list, rate)', 'A copy with neighbours swapped.'],
  shift: ['(list)', 'A copy with one activity moved.'],
  isFeasibleList: ['(list)', 'Whether the decoders would take it.'],
  random: ['', 'Seeded random numbers. Math.random cannot be repeated.'],
  project: ['', 'The activities and resources.'],
  parameters: ['', 'The values of the exported parameters.'],
  lowerBound: ['', 'No schedule is shorter.'],
  budget: ['', 'In schedules and seconds.'],
};

export function ToolkitHelp() {
  return (
    <details open className="border-t border-line pt-2 text-[13px]">
      <summary className="py-0.5 font-medium text-soft">What the method is given</summary>
      <dl className="mt-1 text-xs">
        {Object.entries(TOOLS).map(([name, [call, meaning]]) => (
          <div key={name} className="py-0.5">
            <dt className="font-mono">{name + call}</dt>
            <dd className="text-faint">{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
