import { readProject } from '../src-core/formats/read';
import { isInputError } from '../src-core/input-error';
import { largePlans } from '../src-core/testing/plan-files';
import { printHeader, printRow } from './sets';

const ROUNDS = 15;

/** The median time of `count` readings in a row, per reading. Equal work per round gives each size its share of garbage collection. */
async function timeToRead(text: string, ending: string, count: number, rounds = ROUNDS): Promise<number> {
  const bytes = new TextEncoder().encode(text);
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const before = process.cpuUsage();
    for (let reading = 0; reading < count; reading++) {
      await readProject(bytes, `plan.${ending}`).catch((error) => {
        if (!isInputError(error) || !/the limit is/.test(error.message)) throw error;
      });
    }
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000 / count);
  }
  return times.sort((a, b) => a - b)[rounds >> 1];
}

/** How the time to read a planning tool's file grows with its tasks. */
export async function benchPlans(): Promise<void> {
  const [small, large, tooLarge] = [500, 5000, 50_000].map(largePlans);
  printHeader('File', '500 tasks', '5,000 tasks', 'Ratio', 'Refusing 50,000 tasks');
  for (const ending of Object.keys(small)) {
    const few = await timeToRead(small[ending], ending, 10);
    const many = await timeToRead(large[ending], ending, 1);
    const refusal = await timeToRead(tooLarge[ending], ending, 1, 3);
    printRow(
      `\`.${ending}\``,
      `${few.toFixed(1)} ms`,
      `${many.toFixed(0)} ms`,
      (many / few).toFixed(1),
      `${refusal.toFixed(0)} ms`,
    );
  }
}
