import type { Command } from 'commander';
import { warn } from './terminal';

/** Whether an option's new value has lost something of its earlier one. Lists and tables may grow. */
function hasLost(earlier: unknown, value: unknown): boolean {
  if (typeof earlier !== 'object' || earlier === null) return earlier !== value;
  return Object.entries(earlier).some(([key, part]) => hasLost(part, Object(value)[key]));
}

export const warnOfReplacement = (flag: string, text: string) =>
  warn(`makespan-lab: ${flag} ${text} replaces an earlier ${flag}.`);

/** The last value of a repeated option counts. Scripts rely on that, so it gets a warning and no refusal. */
export function warnOfRepeatedOptions(command: Command): void {
  for (const option of command.options) {
    let earlier: unknown;
    command.on(`option:${option.name()}`, (text: string) => {
      const value = command.getOptionValue(option.attributeName());
      if (earlier !== undefined && hasLost(earlier, value)) warnOfReplacement(`--${option.name()}`, text);
      earlier = value;
    });
  }
}
