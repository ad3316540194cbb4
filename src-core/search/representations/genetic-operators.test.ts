import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runPass, startsOf } from '../../rules/pass';
import { isFeasible } from '../../schedule/feasibility';
import { makespanOf } from '../../schedule/schedule';
import { SCHEMES } from '../../sgs/stage';
import { randomProjects, smallProject } from '../../testing/projects';
import { Search } from '../search';
import { activityList, shiftEntry } from './activity-list';
import { findRepresentation } from './index';
import { GENE_RULES, priorityRule } from './priority-rule';
import { randomKey } from './random-key';

const open = (kind, project, seed = 1, scheme = 'serial') => kind.open(new Search(project, { seed }), scheme);
const forAll = (check) => fc.assert(fc.property(randomProjects(), fc.nat(), fc.constantFrom(...SCHEMES), check));

const isList = ({ activities }, list) =>
  activities.every(
    ({ predecessors }, j) => list.includes(j) && predecessors.every((i) => list.indexOf(i) < list.indexOf(j)),
  );

describe.each([
  [activityList.id, isList],
  [randomKey.id, (_, keys) => keys.every((key) => key >= 0 && key <= 1)],
  [priorityRule.id, (_, rules) => rules.every((rule) => rule < GENE_RULES.length)],
])('%s', (id, isValid) => {
  const kind = findRepresentation(id);

  test.each(Object.keys(kind.operators))('%s keeps a genotype valid, and the returned move undoes it', (operator) => {
    forAll((project, seed) => {
      const representation = open(kind, project, seed);
      const genotype = representation.create();
      const before = genotype.join();
      const moves = [...representation.moves(genotype, operator)];
      const drawn = representation.randomMove(genotype, operator);
      expect(drawn !== undefined).toBe(moves.length > 0);
      for (const move of drawn ? [drawn, ...moves] : []) {
        const key = representation.tabuKey(genotype, move);
        const back = representation.apply(genotype, move);
        expect(genotype.join() !== before && isValid(project, genotype)).toBe(true);
        expect(representation.tabuKey(genotype, back)).toBe(key);
        representation.apply(genotype, back);
        expect(genotype.join()).toBe(before);
      }
    });
  });

  test('any crossover and mutation give a valid child with a feasible schedule', () => {
    forAll((project, seed, scheme) => {
      const search = new Search(project, { seed });
      const representation = kind.open(search, scheme);
      const [mother, father, child] = [0, 1, 2].map(() => representation.create());
      const fromFather = Uint8Array.from(mother, () => search.random.below(2));
      representation.cross(mother, father, fromFather, child);
      expect(isValid(project, child)).toBe(true);
      representation.mutate(child, 0.5);
      expect(isValid(project, child)).toBe(true);
      expect(representation.evaluate(child)).toBe(makespanOf(project, [...representation.starts]));
      expect(isFeasible(project, [...representation.starts])).toBe(true);
      expect(search.schedules).toBe(1);
    });
  });
});

test.each([
  ['shift', shiftEntry],
  ['pairwise', (list, a, b) => ([list[a], list[b]] = [list[b], list[a]])],
  ['adjacent', (list, a, b) => b === a + 1 && shiftEntry(list, a, b)],
])('the %s neighbourhood holds each feasible neighbour of a list once', (operator, change) => {
  forAll((project, seed) => {
    const lists = open(activityList, project, seed);
    const list = lists.create();
    const changed = (how) => {
      const copy = list.slice();
      how(copy);
      return copy;
    };
    const all = [...list].flatMap((a) => [...list].map((b) => changed((copy) => change(copy, a, b))));
    const wanted = new Set(all.filter((other) => isList(project, other)).map(String));
    wanted.delete(String(list));
    const made = [...lists.moves(list, operator)].map((move) => String(changed((copy) => lists.apply(copy, move))));
    expect(made.sort()).toEqual([...wanted].sort());
  });
});

test('mutation by shifts keeps a list feasible', () => {
  forAll((project, seed) => {
    const lists = open(activityList, project, seed);
    const list = lists.create();
    lists.mutateByShifts(list, 1);
    expect(isList(project, list)).toBe(true);
  });
});

test('a list keeps the mother’s head, takes the middle in the father’s order, and the rest in the mother’s', () => {
  const rows = [...'abcdef'].map((id) => [id, 1, []]);
  const child = new Int32Array(6);
  open(activityList, smallProject([], rows)).cross([0, 2, 1, 4, 3, 5], [1, 3, 5, 0, 2, 4], [0, 1, 1, 0, 0, 0], child);
  expect([...child]).toEqual([0, 1, 3, 2, 4, 5]);
});

test('keys decode as the list of activities by falling key would', () => {
  forAll((project, seed, scheme) => {
    const representation = open(randomKey, project, seed, scheme);
    const list = [...open(activityList, project, seed).create()];
    representation.evaluate(Float64Array.from(list, (_, j) => 1 - list.indexOf(j) / list.length));
    const pass = { scheme, rule: 'LFT', list: list.map((j) => project.activities[j].id) };
    expect([...representation.starts]).toEqual(startsOf(project, runPass(project, pass)));
  });
});

test.each(GENE_RULES)('%s in every place decodes as that rule’s single pass', (rule) => {
  forAll((project, seed, scheme) => {
    const representation = open(priorityRule, project, seed, scheme);
    representation.evaluate(representation.create().fill(GENE_RULES.indexOf(rule)));
    expect([...representation.starts]).toEqual(startsOf(project, runPass(project, { scheme, rule })));
  });
});
