import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fail, ROOT } from '../scripts/run.mjs';
import { range } from '../src-core/numbers';
import { PROOF_COLUMNS, type ProofResult, proofCells } from './exact';
import { printHeader, printRow, requireInstances, solveEach } from './sets';

const THREADS = '2';
/** The first instance of each class of j60, and of every second class of j120. */
const SAMPLES = {
  j60: range(48).map((place) => `j60${place + 1}_1.sm`),
  j120: range(30).map((place) => `j120${2 * place + 1}_1.sm`),
};

interface CpSatOutput {
  readonly version: string;
  readonly instances: readonly Omit<ProofResult, 'criticalPath'>[];
}

/** `exact` and CP-SAT take turns on each file, with the same time and threads. */
export function benchRace([python, ...budgets]: readonly string[]): void {
  if (!python) fail('Name a Python that has OR-Tools: npm run bench -- race PYTHON. See bench/cpsat.py.');
  printHeader('Set', 'Seconds', 'Solver', ...PROOF_COLUMNS);
  for (const seconds of budgets.length > 0 ? budgets : ['1', '10']) {
    for (const [set, names] of Object.entries(SAMPLES)) {
      const runs = names.map((name) => {
        const path = requireInstances(join(set, name));
        const [ours] = solveEach(set, ['--method', 'exact', '--seconds', seconds, '--jobs', THREADS], [path]);
        const args = [join(ROOT, 'bench/cpsat.py'), '--seconds', seconds, '--threads', THREADS, path];
        const { version, instances }: CpSatOutput = JSON.parse(execFileSync(python, args).toString());
        if (instances[0].makespan === null) fail(`CP-SAT found no schedule for ${name} in ${seconds} s.`);
        return { ours, version, theirs: { ...instances[0], criticalPath: ours.criticalPath } };
      });
      printRow(set, seconds, '`exact`', ...proofCells(runs.map(({ ours }) => ours)));
      printRow(set, seconds, `CP-SAT ${runs[0].version}`, ...proofCells(runs.map(({ theirs }) => theirs)));
    }
  }
}
