import { describe, expect, it } from 'vitest';
import { RULES } from '../rules/registry';
import { SCHEMES } from '../sgs/stage';
import { alwaysTies, generateExercise } from './exercise';

const SEEDS = Array.from({ length: 20 }, (_, seed) => seed + 1);

/** Both schemes, period by period. `choose` gets the eligible set, the clock and the starts so far. */
function solve({ activities, resources }, scheme, choose) {
  const starts = activities.map(() => -1);
  const finish = (j) => starts[j] + activities[j].duration;
  const seen = new Set();
  const roomAt = (j, time) =>
    resources.every(({ capacity }, k) => {
      const running = activities.filter((_, i) => starts[i] >= 0 && starts[i] <= time && time < finish(i));
      return running.reduce((sum, { demands }) => sum + demands[k], activities[j].demands[k]) <= capacity;
    });
  const fits = (j, time) =>
    Array.from({ length: activities[j].duration }, (_, t) => roomAt(j, time + t)).every(Boolean);
  const waiting = (time) =>
    [...starts.keys()].filter(
      (j) => starts[j] < 0 && activities[j].predecessors.every((i) => starts[i] >= 0 && finish(i) <= time),
    );

  for (let clock = 0; starts.includes(-1); clock++) {
    if (scheme === 'serial') {
      const j = choose(waiting(Infinity), null, starts);
      let time = Math.max(0, ...activities[j].predecessors.map(finish));
      for (; !fits(j, time); time++) if (roomAt(j, time)) seen.add('room only at the start');
      if (starts.some((start) => start >= time + activities[j].duration)) seen.add('earlier gap');
      starts[j] = time;
    } else if (clock === 0 || starts.some((start, j) => start >= 0 && finish(j) === clock)) {
      const eligible = () => waiting(clock).filter((j) => fits(j, clock));
      let choices = 0;
      for (; eligible().length > 0; choices++) starts[choose(eligible(), clock, starts)] = clock;
      if (choices !== 1) seen.add(choices === 0 ? 'no choice' : 'several choices');
    }
  }
  return { schedule: starts.join(), makespan: Math.max(...activities.map((_, j) => finish(j))), seen };
}

/** Follows `rule`, except that `detours` maps a decision to the activity taken there. */
function follow(project, scheme, rule, detours = new Map()) {
  const decisions = [];
  const result = solve(project, scheme, (eligible, time, starts) => {
    const runs = (j) => starts[j] >= 0 && starts[j] + project.activities[j].duration > time;
    const active = time === null ? [] : [...starts.keys()].filter(runs);
    const decision = { project, index: decisions.length, eligible, starts, time, active };
    const values = eligible.map((j) => (eligible.length > 1 ? rule.value(j, decision, 1) : 0));
    const best = eligible.filter((_, place) => values[place] === Math[rule.takes](...values));
    decisions.push({ eligible, best });
    return detours.get(decision.index) ?? best[0];
  });
  return { ...result, decisions };
}

function schedulesOverAllTies(project, scheme, rule, taken = []) {
  const { schedule, decisions } = follow(project, scheme, rule, new Map(taken.entries()));
  if (taken.length === decisions.length) return [schedule];
  return decisions[taken.length].best.flatMap((j) => schedulesOverAllTies(project, scheme, rule, [...taken, j]));
}

const TRAPS = { serial: ['earlier gap', 'room only at the start'], parallel: ['no choice', 'several choices'] };

describe.each(SCHEMES)('exercises for the %s scheme', (scheme) => {
  const rules = RULES.filter(({ inChapter, schemes }) => inChapter && schemes.includes(scheme));
  const cases = rules.flatMap((rule) => [1, 2, 3].map((level) => [rule.id, level, rule]));

  it.each(cases)('are worth solving with %s at level %i', (id, level, rule) => {
    for (const [seed, allowTies] of SEEDS.flatMap((seed) => [false, true].map((ties) => [seed, ties]))) {
      const project = generateExercise({ level, seed, scheme, rule: id, allowTies });
      const { activities, resources } = project;
      expect([activities.length, resources.length]).toEqual({ 1: [5, 1], 2: [7, 1], 3: [10, 2] }[level]);

      const linked = new Set([0]);
      for (const j of linked)
        for (const i of [...activities[j].predecessors, ...activities[j].successors]) linked.add(i);
      expect(linked.size).toBe(activities.length);

      const { schedule, makespan, seen, decisions } = follow(project, scheme, rule);
      const unlimited = { activities, resources: [] };
      expect(makespan).toBeGreaterThan(solve(unlimited, 'serial', ([first]) => first).makespan);
      expect(makespan).toBeLessThanOrEqual(24);
      if (level > 1) expect([...seen].sort()).toEqual(TRAPS[scheme]);

      const leadsAway = (index, j) => follow(project, scheme, rule, new Map([[index, j]])).schedule !== schedule;
      const decides = ({ eligible, best }, index) => best.length === 1 && eligible.some((j) => leadsAway(index, j));
      expect(decisions.some(decides)).toBe(true);

      expect(new Set(schedulesOverAllTies(project, scheme, rule)).size > 1).toBe(allowTies);
      expect(decisions.some(({ best }) => best.length > 1)).toBe(allowTies || alwaysTies(scheme, id));
    }
  });
});

describe('generateExercise', () => {
  const settings = { level: 2, seed: 1, scheme: 'serial', rule: 'LFT' };

  it('keeps the exercise that a seed names', () => {
    const project = generateExercise(settings);
    const rows = project.activities.map((j) => `${j.id}: ${j.duration} × ${j.demands} after [${j.predecessors}]`);
    expect([project.resources[0].capacity, ...rows]).toMatchInlineSnapshot(`
      [
        5,
        "1: 4 × 1 after []",
        "2: 2 × 1 after []",
        "3: 4 × 3 after [0,1]",
        "4: 5 × 3 after [1]",
        "5: 1 × 1 after [1]",
        "6: 4 × 2 after [2]",
        "7: 1 × 3 after [3,4]",
      ]
    `);
  });

  it('gives each seed its own exercise', () => {
    const exercises = SEEDS.map((seed) => generateExercise({ ...settings, level: 1, seed }).activities);
    expect(new Set(exercises.map((activities) => JSON.stringify(activities))).size).toBe(SEEDS.length);
  });

  it('says which condition a rule cannot meet', () => {
    const easy = { ...settings, level: 1 };
    expect(() => generateExercise({ ...easy, rule: 'RAND', allowTies: true })).toThrow(/no tie decides/);
    expect(() => generateExercise({ ...easy, rule: 'min(0 * duration)' })).toThrow(/No exercise .* another rule/);
  });

  it('refuses a bad level, seed or rule', () => {
    expect(() => generateExercise({ ...settings, level: 4 })).toThrow(/level must be/);
    expect(() => generateExercise({ ...settings, seed: 1.5 })).toThrow(/seed must be/);
    expect(() => generateExercise({ ...settings, rule: 'WCS' })).toThrow(/parallel scheme/);
  });
});
