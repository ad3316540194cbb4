import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createProject, toProjectData } from '../../project/project';
import { choicesOf, runPass, startsOf } from '../../rules/pass';
import { requirePass } from '../../rules/pass-name';
import { describeTies } from '../../rules/ties';
import { isFeasible } from '../../schedule/feasibility';
import { readyTime } from '../../schedule/schedule';
import { randomLinkedProjects, randomProjects, rescaled, smallProject } from '../../testing/projects';
import { checkHomework, readHomeworkList, splitHomeworkTimes } from '.';

const course = smallProject(
  [4],
  [
    ['A', 3, [2]],
    ['B', 4, [3]],
    ['C', 2, [4], 'A'],
    ['D', 5, [1], 'A'],
    ['E', 3, [2], 'B'],
    ['F', 2, [3], 'C E'],
    ['G', 4, [2], 'B'],
    ['H', 3, [2], 'D F'],
    ['I', 1, [4], 'G'],
    ['J', 2, [1], 'H I'],
  ],
);
const [A, B, C, D, , , , H, I, J] = course.activities.keys();
const LFT = requirePass('serial:LFT');
const startsBy = (project, pass) => startsOf(project, runPass(project, pass));
const mistakesOf = ({ steps }) => steps.flatMap(({ mistake }) => mistake ?? []);

describe('marking', () => {
  test('a harmless tie does not hide an overload, which costs one mark', () => {
    const verdict = checkHomework(course, LFT, { starts: [4, 0, 7, 9, 4, 9, 11, 14, 16, 18] });
    expect(verdict.violations).toEqual([{ kind: 'overload', resource: 0, from: 16, to: 17, used: 6 }]);
    expect(verdict.steps[0]).toMatchObject({ activity: B, verdict: 'own-tie' });
    expect(mistakesOf(verdict)).toMatchObject([{ kind: 'resources-ignored', activity: I, attempt: { holders: [H] } }]);
    expect(verdict).toMatchObject({ score: 9, outOf: 10, firstMistake: { situation: { stage: { stage: 9 } } } });
  });

  test('two slips cost two marks', () => {
    const verdict = checkHomework(course, LFT, { starts: [4, 0, 7, 9, 4, 9, 11, 14, 16, 30] });
    expect(mistakesOf(verdict).map(({ activity }) => activity)).toEqual([I, J]);
  });

  const rivals = smallProject(
    [1],
    [
      ['A', 3, [1]],
      ['B', 2, [1]],
      ['C', 1, [1]],
      ['D', 4, [1]],
    ],
  );
  test.each(['serial:LPT', 'parallel:LPT'])('under %s an activity overlooked to the end costs one mark', (name) => {
    for (const homework of [{ list: [A, B, C, D] }, { starts: [0, 3, 5, 6] }]) {
      expect(checkHomework(rivals, requirePass(name), homework).score).toBe(3);
    }
  });

  test('start times reveal one choice made backwards', () => {
    const verdict = checkHomework(rivals, requirePass('serial:LPT'), { starts: [5, 8, 0, 1] });
    expect(mistakesOf(verdict)).toEqual([{ kind: 'rule-backwards', activity: C }]);
  });

  test('a list that breaks precedence is marked, not refused', () => {
    const list = readHomeworkList(course, [...'CABEDFGHIJ']);
    expect(mistakesOf(checkHomework(course, LFT, { list }))).toEqual([
      { kind: 'predecessor-unscheduled', activity: C, predecessor: A },
    ]);
  });
});

describe('conventions', () => {
  const fromOne = (starts) => starts.map((start) => start + 1);
  const finishes = (starts) => starts.map((start, j) => start + course.activities[j].duration);
  const same = (starts) => starts;
  test.each([
    [['from-one'], 'serial:LFT', 'serial:LFT', fromOne],
    [['finish-times'], 'serial:LFT', 'serial:LFT', finishes],
    [['other-scheme'], 'serial:LFT', 'parallel:LFT', same],
    [['other-scheme'], 'parallel:LFT', 'serial:LFT', same],
    [['opposite-rule'], 'serial:LFT', 'serial:OPPOSITE-LFT', same],
    [['opposite-rule'], 'serial:SPT', 'serial:LPT', same],
    [['opposite-rule'], 'serial:min(LF)', 'serial:max(LF)', same],
    [['tie-rule'], 'serial:LFT', 'serial:LFT,HIGH-ID', same],
    [['from-one', 'finish-times'], 'serial:LFT', 'serial:LFT', (starts) => fromOne(finishes(starts))],
    [['from-one', 'other-scheme'], 'serial:LFT', 'parallel:LFT', fromOne],
    [['finish-times', 'tie-rule'], 'serial:LFT', 'serial:LFT,HIGH-ID', finishes],
  ])('%s: asked for %s, given %s', (conventions, asked, used, write) => {
    const starts = write(startsBy(course, requirePass(used)));
    const { reading } = checkHomework(course, requirePass(asked), { starts });
    expect(reading).toMatchObject({ conventions, pass: requirePass(used), score: 10 });
    const again = checkHomework(course, reading.pass, { starts, ...reading.counting });
    expect(again).toMatchObject({ score: 10, sameSchedule: true, reading: undefined });
  });

  test('one is recognised despite a slip', () => {
    const starts = fromOne(startsBy(course, LFT)).with(J, 40);
    expect(checkHomework(course, LFT, { starts }).reading).toMatchObject({ conventions: ['from-one'], score: 9 });
  });

  test('day 1 is one unit of the file, also with fractions', () => {
    const halved = rescaled(course, 0.5);
    const starts = startsBy(halved, LFT).map((start) => start + halved.ticks.time);
    expect(checkHomework(halved, LFT, { starts }).reading).toMatchObject({ conventions: ['from-one'], score: 10 });
  });

  test('a list shows the other scheme', () => {
    const list = choicesOf([...runPass(course, requirePass('parallel:LFT'))]);
    expect(checkHomework(course, LFT, { list }).reading.conventions).toEqual(['other-scheme']);
  });
});

test.each([
  [undefined, '9', 'Ties go to the activity listed first.'],
  ['LOW-ID', '2', 'Ties go to the lower id.'],
  ['HIGH-ID', '10', 'Ties go to the higher id.'],
  ['SPT', '3', 'Ties go to the shorter activity, then to the one listed first.'],
  ['LPT', '4', 'Ties go to the longer activity, then to the one listed first.'],
])('the tie rule %s takes %s', (tieRule, id, words) => {
  const rows = [
    ['9', 2],
    ['10', 2],
    ['2', 2],
    ['3', 1],
    ['4', 3],
  ].map((row) => [...row, []]);
  const [first] = choicesOf([...runPass(smallProject([], rows), { ...LFT, tieRule })]);
  expect([rows[first][0], describeTies({ tieRule })]).toEqual([id, words]);
});

describe('reading', () => {
  const data = toProjectData(
    smallProject(
      [],
      [
        ['1', 2, []],
        ['2', 3, [], '1'],
        ['3', 1, []],
      ],
    ),
  );
  const names = ['Dig', 'Lay pipes', 'Fence'];
  const site = createProject({ ...data, activities: data.activities.map((each, j) => ({ ...each, name: names[j] })) });

  test.each(['3,1,2', 'fence,Dig,lay  pipes', '0,3,1,2,4', 'Start,Fence,1,2,End', '1,4,2,3,5'])(
    'the list %s',
    (text) => {
      expect(readHomeworkList(site, text.split(','))).toEqual([2, 0, 1]);
    },
  );

  test.each([
    '0 2 1',
    '0, 0, 2, 1, 5',
    '0 2 1 5',
    '0 0 2 1',
    'Fence = 1, Dig = 0, Lay pipes = 2',
    '1:0 2:2 3:1',
    'start 0\nDig 0\nLay pipes 2\nFence 1\nend 5',
    '3\t1\n1\t0\n2\t2\n',
  ])('the times %j', (text) => {
    expect(splitHomeworkTimes(site, text)).toEqual(['0', '2', '1']);
  });

  test('faults are named', () => {
    expect(() => readHomeworkList(site, ['Dig', 'Fence', 'Roof'])).toThrow(/Roof.*no such activity/);
    expect(() => splitHomeworkTimes(site, 'Dig 0, 1 = 2')).toThrow(/twice/);
    expect(() => splitHomeworkTimes(site, '3 1 4 1 2')).toThrow('Found 5 times, with room for 3.');
  });
});

describe('on random projects', () => {
  const projects = fc.oneof(randomProjects({ activities: 9 }), randomLinkedProjects({ activities: 9 }));
  const passes = fc
    .constantFrom(
      'serial:LFT',
      'serial:SPT,HIGH-ID',
      'serial:MSLK-D',
      'parallel:LFT',
      'parallel:MTS',
      'parallel:WCS,SPT',
    )
    .map(requirePass);
  const check = (...parts) => fc.assert(fc.property(projects, passes, ...parts), { numRuns: 300 });

  test('any tie rule gets full marks', () => {
    check(fc.constantFrom(undefined, 'HIGH-ID', 'LPT', 'RAND'), (project, pass, tieRule) => {
      const stages = [...runPass(project, { ...pass, tieRule })];
      for (const homework of [{ starts: startsOf(project, stages) }, { list: choicesOf(stages) }]) {
        expect(mistakesOf(checkHomework(project, pass, homework))).toEqual([]);
      }
    });
  });

  test('an infeasible answer is never right, and every lost mark has its reason', () => {
    check(fc.array(fc.tuple(fc.nat(), fc.nat(15)), { maxLength: 5 }), (project, pass, changes) => {
      const stages = [...runPass(project, pass)];
      const [starts, list] = [startsOf(project, stages), choicesOf(stages)];
      for (const [place, value] of changes) {
        starts[place % starts.length] = value;
        list.push(...list.splice(place % list.length, 1));
      }
      for (const homework of [{ starts }, { list }]) {
        const verdict = checkHomework(project, pass, homework);
        expect(mistakesOf(verdict)).toHaveLength(verdict.outOf - verdict.score);
        if (!isFeasible(project, verdict.starts)) expect(verdict.score).toBeLessThan(verdict.outOf);
      }
    });
  });

  /** The kinds of mistake that a wrong start of one activity is. */
  const KINDS = {
    link: ['before-ready', 'link-ignored', 'before-release', 'predecessor-unscheduled'],
    overload: ['resources-ignored', 'capacity-at-start-only'],
    late: ['gap-missed', 'needless-wait', 'not-at-clock'],
  };

  test('one start moved costs one mark', () => {
    check(fc.nat(), fc.nat(25), (project, pass, pick, start) => {
      const right = startsBy(project, pass);
      const verdict = checkHomework(project, pass, { starts: right.with(pick % right.length, start) });
      expect(verdict.outOf - verdict.score).toBe(start === right[pick % right.length] ? 0 : 1);
    });
  });

  test.each(['link', 'overload', 'late'])('a planted mistake is the one diagnosed: %s', (kind) => {
    let planted = 0;
    check(fc.nat(), (project, pass, pick) => {
      const stages = [...runPass(project, pass)];
      const right = startsOf(project, stages);
      const plants = stages.flatMap(({ placement, choice = placement?.choice, attempts }) => {
        if (!choice) return [];
        const { activity } = choice;
        const ready = readyTime(project, right, activity);
        const start = { link: ready - 1, overload: attempts?.[0]?.start ?? -1, late: 200 }[kind];
        return start < 0 ? [] : [{ activity, start }];
      });
      // With a tie, either of two activities that overlap may be the one that came second.
      if (plants.length === 0 || (kind === 'overload' && stages.some(({ placement }) => placement?.choice.tied.length)))
        return;
      const { activity, start } = plants[pick % plants.length];
      const mistakes = mistakesOf(checkHomework(project, pass, { starts: right.with(activity, start) }));
      expect(mistakes).toMatchObject([{ activity }]);
      expect(KINDS[kind]).toContain(mistakes[0].kind);
      planted++;
    });
    expect(planted).toBeGreaterThan(0);
  });

  test('a choice out of turn, carried through, is the one mistake of its list', () => {
    check(fc.nat(), (project, pass, pick) => {
      const plants = [...runPass(project, pass)]
        .filter(({ placement }) => placement)
        .flatMap(({ eligible, placement: { choice } }, decision) =>
          eligible.filter((j) => j !== choice.activity && !choice.tied.includes(j)).map((j) => ({ decision, j })),
        );
      if (plants.length === 0) return;
      const { decision, j } = plants[pick % plants.length];
      const stages = [...runPass(project, { ...pass, overrides: [{ decision, id: project.activities[j].id }] })];
      const mistakes = mistakesOf(checkHomework(project, pass, { list: choicesOf(stages) }));
      expect(mistakes).toEqual([{ kind: expect.stringMatching(/not-best|rule-backwards/), activity: j }]);
      // The start times hide the choice if it changed nothing.
      expect(mistakesOf(checkHomework(project, pass, { starts: startsOf(project, stages) })).length).toBeLessThan(2);
    });
  });
});
