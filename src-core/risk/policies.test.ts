import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range, sumOf } from '../numbers';
import { chapterExample } from '../project/chapter-example';
import { linksInto } from '../project/links';
import { createProject } from '../project/project';
import { runPass, startsOf } from '../rules/pass';
import { requirePass } from '../rules/pass-name';
import { RULES } from '../rules/registry';
import { makespanOf } from '../schedule/schedule';
import { withoutSpread } from '../testing/estimates';
import { linkedProject, randomLinkedProjects, randomProjects, rescaled, smallProject } from '../testing/projects';
import { replayOf } from './replay';
import { Simulation } from './simulation';

const PARALLEL = [
  ...RULES.map(({ id }) => `parallel:${id}`),
  'parallel:MTS,SPT',
  'parallel:MTS,WCS',
  'parallel:min(LF + 0.5 * duration)',
  'parallel:min(LS - clock * demand + ready * stage - free)',
];
const POLICIES = ['parallel:LFT', 'parallel:SPT', 'parallel:WCS', 'parallel:min(ready + stage)', 'serial:LFT'];
const projects = fc.oneof(
  randomProjects(),
  randomProjects({ activities: 40, resources: 6, capacity: 900 }),
  randomLinkedProjects(),
  randomLinkedProjects().map((project) => rescaled(project, 0.1, 0.5)),
);
const forAnyRun = (check) =>
  fc.assert(
    fc.property(projects, fc.constantFrom(...POLICIES), fc.nat(1000), (project, method, replication) => {
      check(new Simulation(project, { method, distribution: 'u2' }), replication);
    }),
    { numRuns: 100 },
  );

it("builds the parallel scheme's schedule when there is no spread", () => {
  fc.assert(
    fc.property(projects, fc.constantFrom(...PARALLEL), (project, method) => {
      const starts = startsOf(project, runPass(project, requirePass(method)));
      const outcome = new Simulation(withoutSpread(project), { method }).outcome(3);
      expect(outcome.starts).toEqual(starts);
      expect(outcome.makespan).toBe(makespanOf(project, starts));
    }),
    { numRuns: 250 },
  );
});

it("changes no earlier decision when a running activity's duration changes", () => {
  forAnyRun((simulation, replication) => {
    const before = simulation.outcome(replication);
    for (const j of before.order.filter((activity) => before.durations[activity] > 0)) {
      for (const factor of [0.5, 3]) {
        const after = simulation.outcomeOf(Float64Array.from(before.durations, (d, i) => (i === j ? d * factor : d)));
        const known = Math.min(before.finishes[j], after.finishes[j]) - 1e-6;
        const decisions = ({ order, starts }) =>
          order
            .filter((i) => starts[i] < known)
            .map((i) => [i, starts[i]])
            .join(' ');
        expect(decisions(after)).toBe(decisions(before));
      }
    }
  });
});

it('keeps capacities, release times and every link without a lead', () => {
  forAnyRun((simulation, replication) => {
    const { project } = simulation;
    const { starts, finishes, makespan, makespanWithoutResources, critical } = simulation.outcome(replication);
    const ends = { S: starts, F: finishes };
    const holds = project.activities.every(({ release = 0 }, j) => {
      const running = range(starts.length).filter((i) => starts[i] <= starts[j] && starts[j] < finishes[i]);
      return (
        starts[j] >= release &&
        project.resources.every(
          ({ capacity }, k) => sumOf(running, (i) => project.activities[i].holds[k]) <= capacity,
        ) &&
        linksInto(project, j).every(
          ({ predecessor, type, lag }) => lag < 0 || ends[type[1]][j] >= ends[type[0]][predecessor] + lag - 1e-6,
        )
      );
    });
    expect(holds).toBe(true);
    expect(makespan).toBeGreaterThanOrEqual(makespanWithoutResources - 1e-6);
    // Every wait has a cause, so the critical activities reach back to time 0 or to a release time.
    const opens = (j) => starts[j] <= (project.activities[j].release ?? 0) + 1e-6;
    if (simulation.execution.policy.scheme === 'parallel')
      expect(critical.some((kind, j) => kind && opens(j))).toBe(true);
  });
});

it('gives a project and a pass that replay an outcome', () => {
  forAnyRun((simulation, replication) => {
    const { project, pass, outcome } = replayOf(simulation, replication);
    const starts = startsOf(project, runPass(project, pass));
    const scale = (simulation.project.ticks?.time ?? 1) / (project.ticks?.time ?? 1);
    expect(Math.max(...starts.map((start, j) => Math.abs(start * scale - outcome.starts[j])))).toBeLessThan(1e-6);
    expect(makespanOf(project, starts) * scale).toBeCloseTo(outcome.makespan, 6);
  });
});

it('starts no activity of a list before the one ahead of it, unless the list only gives priorities', () => {
  const project = withoutSpread(
    smallProject(
      [],
      [
        ['A', 3, []],
        ['B', 1, [], 'A'],
        ['C', 2, []],
      ],
    ),
  );
  expect(new Simulation(project, { method: 'list:A,B,C' }).plan().starts).toEqual([0, 3, 3]);
  expect(new Simulation(project, { method: 'parallel-list:A,B,C' }).plan().starts).toEqual([0, 3, 0]);
});

it('runs milestones beside a resource without capacity', () => {
  const project = smallProject(
    [0, 1],
    [
      ['M', 0, [2, 2]],
      ['A', 2, [0, 1], 'M'],
      ['B', 2, [0, 1], 'M'],
    ],
  );
  const { durations, makespan } = new Simulation(project, { distribution: 'exp' }).outcome(0);
  expect(makespan).toBeCloseTo(durations[1] + durations[2], 9);
});

describe('a link that needs a duration before it is known', () => {
  const run = (type, lag, durations) => {
    const activities = [
      { id: 'A', duration: 10, demands: [], predecessors: [] },
      { id: 'B', duration: 4, demands: [], predecessors: [], links: [{ predecessor: 'A', type, lag }] },
    ];
    const simulation = new Simulation(createProject({ name: '', resources: [], activities }));
    const { starts, finishes } = simulation.outcomeOf(Float64Array.from(durations));
    return [starts[1], finishes[1]];
  };

  it.each([
    ['FF', 1, [15, 4], [7, 16]],
    ['FF', 1, [5, 4], [5, 9]],
    ['SF', 6, [10, 1], [2, 6]],
    ['FS', -1, [15, 4], [9, 18]],
    ['FS', -1, [5, 4], [5, 9]],
  ])('%s%d with durations %j', (type, lag, durations, times) => expect(run(type, lag, durations)).toEqual(times));

  it('is named in the notes', () => {
    const notes = new Simulation(linkedProject).notes.join(' ');
    expect(notes).toMatch(/FF or SF .* "D" and "F"/);
    expect(notes).toMatch(/A lead .* "E"/);
  });
});

it.each([
  ['best', /not a policy/],
  ['backward:serial:LFT', /not a policy/],
  ['parallel:min(free(7))', /no resource 7/],
  ['parallel-list:1,2', /leaves out/],
])('refuses %s', (method, message) => expect(() => new Simulation(chapterExample, { method })).toThrow(message));
