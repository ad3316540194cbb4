import { mergeImports, withImports } from '@core/study/import/join';
import { readResults } from '@core/study/import/read-results';
import { instanceResultsOf } from '@core/study/instance-results';
import { generateSet } from '@core/study/load-instances';
import { instanceChecksum } from '@core/study/provenance';
import { friedman } from '@core/study/significance/friedman';
import { VERSION } from '@core/version';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { tableCsv, tableLatex } from './export/table';
import { profilesCsv, testsCsv, testsLatex } from './export/tests';
import { trialsCsv } from './export/trials';
import { rankDiagram } from './rank-diagram';
import { resultsModel } from './results-model';
import { distinctLabel } from './short-label';

describe('the exports of a study', () => {
  const levels = { networkComplexity: [1.5], resourceFactor: [1], resourceStrength: [0.2] };
  const design = { activities: 10, ...levels, replications: 7, seed: 1 };
  const members = generateSet(design);
  const origin = { members, lists: [], design };
  const instances = members.map(({ instance }) => instance);
  const plan = { methods: ['rs:serial', 'rs:parallel'], budgets: [50], seeds: [3, 4] };
  const trials = instances.flatMap((_, instance) =>
    plan.methods.flatMap((method, place) =>
      plan.seeds.map((seed) => {
        const makespan = 200 + place * (instance + seed);
        return { instance, method, budget: 50, seed, makespan, lowerBound: 1, schedules: 50, seconds: 1 };
      }),
    ),
  );
  const read = (text) => readResults(Buffer.from(text), 'a.csv', { members, plan }).methods;
  const imports = read(['instance,method,makespan', ...instances.map(({ name }) => `${name},=50%_x,200`)].join('\n'));
  const study = withImports({ instances, plan, trials, bounds: [] }, mergeImports(plan.methods, [], imports));
  const model = resultsModel(study, instanceResultsOf(study), 'best');
  const rowsOf = (write) => Papa.parse(write(model, origin), { header: true, skipEmptyLines: true });

  it.each([tableCsv, testsCsv, profilesCsv, trialsCsv, tableLatex, testsLatex])('%o says how to repeat it', (write) => {
    const text = write(model, origin);
    expect(text).toMatch(/makespan-lab bench --generate .* --method rs:parallel --schedules 50 --seed 3-4/);
    expect(text).toContain(VERSION);
    for (const { source } of members) expect(text).toContain(instanceChecksum(JSON.parse(source)));
    expect(text).not.toMatch(/NaN|undefined/);
  });

  it('keeps the columns of the first release in front, and every row as wide as the header', () => {
    expect(tableCsv(model, origin)).toMatch(
      /^method,budget,reference,instances,seeds,meanDeviationPercent,margin95,solvedPercent,meanSeconds,published,publishedReference,publishedInstances,/,
    );
    expect(trialsCsv(model, origin)).toMatch(
      /^file,method,budget,seed,makespan,lowerBound,schedules,seconds,criticalPath,listedLowerBound,listedBestKnown,activities,resourceStrength,resourceFactor,networkComplexity,orderStrength,/,
    );
    expect([tableCsv, testsCsv, profilesCsv, trialsCsv].flatMap((write) => rowsOf(write).errors)).toEqual([]);
  });

  it('carries the p-values, and marks what is not verified', () => {
    // Seven wins of seven have p = 2 / 2^7, and Holm's method triples the least of three.
    expect(rowsOf(testsCsv).data[0]).toMatchObject({
      wins: '7',
      p: '0.015625',
      holmP: '0.046875',
      significant: 'TRUE',
    });
    expect(rowsOf(tableCsv).data.slice(1)).toMatchObject([
      { leader: 'rs:serial', holmPAgainstLeader: '0.046875', meanRank: '3' },
      { method: "'=50%_x", holmPAgainstLeader: '1', verified: 'FALSE', meanSeconds: '' },
    ]);
    expect(testsLatex(model, origin)).toContain(
      'rs:parallel & =50\\%\\_x\\dag{} & 0–0–7 & 0 & 0.016 & 0.047{*} & $-$1.00',
    );
  });

  it('reads its own trials again', () => {
    expect(read(trialsCsv(model, origin)).map(({ label, runs }) => `${label} ${runs.length}`)).toEqual([
      'rs:serial 14',
      'rs:parallel 14',
      '=50%_x 7',
    ]);
  });
});

it.each([320, 1200])('lays out a critical-difference diagram %i pixels wide without crossings', (width) => {
  const scores = [4, 0, 3, 1, 2].map((score) => new Array(20).fill(score));
  const labels = ['a', 'ga:activity-list (population=20, justified)', 'x'.repeat(200), 'd', 'e'];
  const { methods, ticks, minHeight } = rankDiagram(friedman(scores), labels, { width, height: 0 });
  expect(methods.map(({ method, x }) => [method, x])).toEqual(
    [1, 3, 4, 2, 0].map((method, at) => [method, ticks[at].x]),
  );
  expect(methods[0].lines.join('').replaceAll(' ', '')).toBe(labels[1].replaceAll(' ', ''));
  for (const [place, own] of methods.entries()) {
    expect(own.y).toBeLessThan(minHeight);
    const next = methods[place + 1];
    if (next?.side === own.side) expect((own.y - next.y) * own.side).toBeGreaterThan(12);
  }
});

it('never shortens two labels to the same text', () => {
  const labels = [20, 40].map((size) => `ga:activity-list (population=${size}, justified)`);
  expect(labels.map((label) => distinctLabel(label, labels, 22))).toEqual([
    expect.stringContaining('20'),
    expect.stringContaining('40'),
  ]);
});
