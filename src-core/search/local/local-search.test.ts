import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { PlainSerial } from '../../kernel/plain-serial';
import { range } from '../../numbers';
import { Random } from '../../random';
import { isFeasible } from '../../schedule/feasibility';
import { leftJustify } from '../../schedule/left-justify';
import { randomProjects, smallProject } from '../../testing/projects';
import { parametersOf } from '../parameters';
import { METHODS } from '../registry';
import { openSearch } from '../solve';
import { compareGenes } from './report';

function crowded(count, scale = 1) {
  const random = new Random(count);
  const row = (j) => [
    `a${j}`,
    scale * random.between(1, 9),
    [random.between(1, 6), random.between(1, 6)],
    j > 3 ? `a${random.below(j)}` : '',
  ];
  return smallProject([10, 10], range(count).map(row));
}

/** Without the lower bound, so that the whole budget is spent. */
function watch(project, method, options) {
  const { search, iterations } = openSearch(project, method, options);
  search.lowerBound = -1;
  const reports = [];
  for (const build of iterations) if (build) reports.push(build());
  return { search, reports };
}

const following = (reports) => reports.slice(1).map((next, place) => [reports[place], next]);

describe('local search', () => {
  it.each(METHODS.filter(({ kind }) => kind.family === 'local-search'))(
    '$id spends exactly its budget on an active schedule, with every operator',
    (method) => {
      const operators = fc.constantFrom(...Object.keys(parametersOf(method)[0].options));
      fc.assert(
        fc.property(randomProjects(), operators, fc.constantFrom(1, 2, 3, 60), (project, operator, schedules) => {
          const { search } = watch(project, method.id, { schedules, parameters: { operator } });
          expect(search.schedules).toBe(schedules);
          expect(isFeasible(project, search.starts)).toBe(true);
          expect(leftJustify(project, search.starts)).toEqual(search.starts);
        }),
        { numRuns: 25 },
      );
    },
  );

  it('counts every serial pass that tabu search makes on schedule schemes', () => {
    const passes = vi.spyOn(PlainSerial.prototype, 'begin');
    // Durations this long leave all passes to the plain decoder.
    watch(crowded(20, 100_000), 'ts:schedule-scheme', { schedules: 300 });
    expect(passes).toHaveBeenCalledTimes(300);
    passes.mockRestore();
  });

  it.each(['ffs', 'bfs'])('%s moves only downhill, and starts again at a local optimum', (prefix) => {
    const { reports } = watch(crowded(8), `${prefix}:activity-list`, { schedules: 600 });
    expect(reports.some(({ verdict, scan }) => verdict === 'local-optimum' && scan.whole)).toBe(true);
    for (const [{ verdict, accepted, cost, neighbour }, next] of following(reports)) {
      if (neighbour) expect(accepted).toBe(neighbour.cost < cost);
      if (verdict === 'local-optimum') expect(next.verdict).toBe('start');
      if (verdict === 'better') expect(next.cost).toBe(neighbour.cost);
    }
  });

  it('anneals in cooling chains, and accepts a loss as often as its probability says', () => {
    const { reports } = watch(crowded(20), 'sa:activity-list', { schedules: 3000, parameters: { chains: 4 } });
    const reheats = following(reports).filter(([a, b]) => b.annealing.temperature > a.annealing.temperature);
    expect(reheats.map(([, { verdict }]) => verdict)).toEqual(['return', 'return', 'return']);
    let [expected, accepted] = [0, 0];
    for (const report of reports.filter(({ cost, neighbour }) => neighbour?.cost > cost)) {
      const probability = Math.exp((report.cost - report.neighbour.cost) / report.annealing.temperature);
      expect(report.annealing.acceptance.probability).toBeCloseTo(probability);
      expected += probability;
      accepted += Number(report.accepted);
    }
    expect(expected).toBeGreaterThan(30);
    expect(Math.abs(accepted - expected)).toBeLessThan(3 * Math.sqrt(expected));
  });

  it('anneals alike whatever the unit of time', () => {
    const verdicts = (scale) =>
      watch(crowded(12, scale), 'sa:random-key', { schedules: 300 }).reports.map((i) => i.verdict);
    expect(verdicts(1000)).toEqual(verdicts(1));
  });

  it('takes a tabu move only by aspiration, and otherwise the best of the rest', () => {
    const reports = range(6).flatMap(
      (seed) => watch(crowded(20), 'ts:activity-list', { seed, schedules: 600, parameters: { tenure: 12 } }).reports,
    );
    expect(reports.some(({ verdict }) => verdict === 'aspiration')).toBe(true);
    expect(reports.some(({ accepted, cost, neighbour }) => accepted && neighbour?.cost > cost)).toBe(true);
    for (const { scan, tabu, verdict, neighbour, bestCost } of reports.filter((i) => i.scan && i.accepted)) {
      expect(tabu.size).toBeLessThanOrEqual(12);
      expect(scan.neighbours.find(({ chosen }) => chosen).tabu).toBe(verdict === 'aspiration');
      if (verdict === 'aspiration') expect(neighbour.cost).toBeLessThan(bestCost);
      expect(scan.neighbours.filter((other) => other.cost < neighbour.cost && !other.tabu)).toEqual([]);
    }
  });

  it('marks just the genes that a move changes or adds', () => {
    const genes = (text) => [...text].map((letter) => ({ text: letter }));
    const marked = (a, b) =>
      compareGenes(genes(a), genes(b)).map((row) => row.flatMap(({ changed, text }) => (changed ? text : [])).join(''));
    expect(marked('abcde', 'adcbe')).toEqual(['bd', 'db']);
    expect(marked('abde', 'abcde')).toEqual(['', 'c']);
    expect(marked(`a${'-'.repeat(99)}b`, `b${'-'.repeat(99)}a`)).toEqual(['ab', 'ba']);
  });
});
