import { generateProject } from '@core/project/generator/generate';
import { METHOD_KINDS } from '@core/search/kinds';
import { methodOf } from '@core/search/registry';
import { expect, test } from 'vitest';
import { RunHistory } from './run-history';
import { RunSeeker } from './run-seeker';
import { searchSession } from './search-session';

const project = generateProject({ activities: 20, resourceStrength: 0.2, resourceFactor: 1, seed: 3 });
const OPTIONS = { schedules: 400, seed: 5 };

const timeless = ({ solution, report, improvements, iterations }) =>
  structuredClone({ solution: { ...solution, seconds: 0 }, report, improvements, iterations });

function open(method, capacity) {
  const session = searchSession(project, method, OPTIONS);
  const history = new RunHistory(capacity);
  const replays = { count: 0 };
  const seeker = new RunSeeker(history, async (iterations, _, fromStart) => {
    if (fromStart) replays.count++;
    return structuredClone(session.advance(iterations, Infinity, fromStart));
  });
  const goTo = async (target) => {
    while (!history.at(target)) await seeker.approach(target);
    return history.at(target);
  };
  return { history, seeker, replays, goTo };
}

test.each(METHOD_KINDS.map((kind) => methodOf(kind).id))(
  '%s gives the same reports going back and forth',
  async (method) => {
    const session = searchSession(project, method, OPTIONS);
    const forward = [];
    for (let next = session.advance(1, 0); !next.finished && forward.length < 30; next = session.advance(1, 0))
      forward.push(timeless(next));
    expect(forward.length).toBeGreaterThan(0);

    const { goTo } = open(method, 4);
    const all = forward.map((_, index) => index + 1);
    for (const target of [1, ...all.toReversed(), ...all.filter((n) => n % 3 === 0), ...all])
      expect(timeless(await goTo(target))).toEqual(forward[target - 1]);
  },
);

test('one replay serves the next steps back as well', async () => {
  const { goTo, replays } = open('rs:serial', 40);
  await goTo(1);
  for (let target = 300; target >= 294; target--) await goTo(target);
  expect(replays.count).toBe(1);
});

test('the history stays bounded, and keeps both ends and the neighbours of the cursor', async () => {
  const { goTo, history } = open('rs:serial', 20);
  const all = Array.from({ length: 300 }, (_, index) => index + 1);
  for (const target of all) await goTo(target);
  const kept = all.filter((iteration) => history.at(iteration));
  expect(kept).toHaveLength(20);
  expect(kept).toEqual(expect.arrayContaining([1, 298, 299, 300]));
  expect(history.expectedLength).toBe(400);
});

test('a run that cannot be replayed steps over the iterations that were not kept', async () => {
  const { goTo, history } = open('rs:serial', 20);
  for (const target of [1, 50, 90]) await goTo(target);
  expect(history.towards(89, 90).iterations).toBe(50);
  expect(history.towards(51, 50).iterations).toBe(90);
  expect(history.towards(91, 90)).toBeUndefined();
});

test('measuring finds the length of a run, whose second iteration can still be reached', async () => {
  const { goTo, history, seeker } = open('multi-rule:serial', 20);
  history.add({ ...(await goTo(1)), solution: { seconds: 0 } });
  await seeker.measure();
  expect(history.length).toBe(13);
  expect((await goTo(2)).report.passes).toHaveLength(2);
});
