import { plainText } from '@app/charts/prose/sentence';
import { scheduleGeometry, timeScale } from '@app/charts/schedule/geometry';
import { placedMarks, placingMarks } from '@app/charts/schedule/schedule-marks';
import { routeBetween } from '@app/charts/schedule/use-slide';
import { range, sumOf } from '@core/numbers';
import { chapterExample } from '@core/project/chapter-example';
import { linksInto } from '@core/project/links';
import { createProject } from '@core/project/project';
import { runPass } from '@core/rules/pass';
import { randomLinkedProjects, randomProjects, rescaled } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { END, timelineOf } from './cursor';
import { explain } from './explain';
import { frameAt } from './frame';
import { horizonOf, sceneOf } from './scene';

const runOf = (project, pass) => ({ project, pass, stages: [...runPass(project, pass)], complete: true });

function framesOf(run, granularity = 'try') {
  const { last, cursorAt } = timelineOf(run.stages, granularity);
  return range(last + 1).map((step) => frameAt(run, cursorAt(step), granularity));
}

function pictureOf(frame, width = 1400) {
  const scene = sceneOf(frame);
  const geometry = scheduleGeometry(scene, { width, height: 1200 });
  const layer = { scene, geometry, x: timeScale(geometry, width, horizonOf(frame)) };
  const placed = placedMarks(layer);
  return { ...layer, placed, placing: placingMarks(layer, placed) };
}

/** Where a vertical line at `at` crosses a mark's outline, top first. It reads the drawn shape, not the data behind. */
function crossings({ x, y, width, height, path }, at) {
  if (path === undefined) return x < at && at < x + width ? [y, y + height] : [];
  const found = [];
  let [left, top] = [x, y];
  for (const [, command, number] of path.matchAll(/([HV])(-?[\d.]+)/g)) {
    if (command === 'V') top = y + Number(number);
    else {
      if (left < at !== x + Number(number) < at) found.push(top);
      left = x + Number(number);
    }
  }
  return found.sort((a, b) => a - b);
}

const having = (marks, attribute) => marks.filter((mark) => mark.attribute === attribute);
const near = (value) => Math.round(value * 20) / 20 + 0;

function expectTruePicture(frame) {
  const { activities, resources, ticks = { time: 1, amount: 1 } } = frame.run.project;
  const { scene, x, placed, placing } = pictureOf(frame, 1400 * ticks.time * ticks.amount ** 2);
  const runsAt = (start, j, time) => start >= 0 && start <= time && time < start + activities[j].duration;
  // A time that counts back from the end T is drawn that far from the right-hand end of the axis.
  const end = horizonOf(frame);
  const drawnAt = (time, j, fromEnd) => (fromEnd ? end - time - activities[j].duration : time);
  const starts = frame.starts.map((start, j) => {
    if (start >= 0) return drawnAt(start, j, frame.stage?.fromEnd);
    return frame.otherSide?.[j] >= 0 ? drawnAt(frame.otherSide[j], j, !frame.stage.fromEnd) : -1;
  });
  const timeOf = (label) => (label[0] === 'T' ? end - Number(label.slice(2)) * ticks.time : Number(label) * ticks.time);
  const { activity: triedActivity, tried = -1 } = scene.placing ?? { activity: 0 };

  for (const [k, { profile, blocks, axis }] of placed.profiles.entries()) {
    const { capacity } = resources[k];
    const unitsAt = (y) => near((profile.y(0) - y) / (profile.y(0) - profile.y(1)));
    for (const { text, y } of axis.filter(({ text }) => text)) expect(unitsAt(y)).toBe(Number(text) * ticks.amount);
    for (const time of range(horizonOf(frame))) {
      const at = x(time + 0.5);
      const cut = (marks) =>
        marks
          .map((mark) => [...crossings(mark, at).map(unitsAt).reverse(), mark.value])
          .filter(({ length }) => length > 1)
          .sort((a, b) => a[0] - b[0]);
      const holders = range(activities.length).filter((j) => runsAt(starts[j], j, time) && activities[j].holds[k] > 0);
      const used = sumOf(holders, (j) => activities[j].holds[k]);

      const stack = cut(having(blocks, 'data-block'));
      expect(stack.map(([low]) => low)).toEqual([0, ...stack.map(([, high]) => high)].slice(0, -1));
      expect(stack.map(([low, high, id]) => `${id}: ${high - low}`).sort()).toEqual(
        holders.map((j) => `${activities[j].id}: ${activities[j].holds[k]}`).sort(),
      );

      const top = used + (runsAt(tried, triedActivity, time) ? activities[triedActivity].holds[k] : 0);
      expect(cut(having(placing.blocks[k], 'data-attempt'))).toEqual(
        top > used ? [[used, top, tried / ticks.time]] : [],
      );
      expect(cut(having([...blocks, ...placing.blocks[k]], 'data-overload'))).toEqual(
        top > capacity ? [[capacity, top, '']] : [],
      );
      expect(profile.y(top)).toBeGreaterThanOrEqual(profile.top);

      if (k !== scene.resource) continue;
      const cellsIn = (marks) =>
        marks
          .filter((cell) => cell.text && crossings(cell, at).length > 0)
          .map(({ text, role }) => [Number(text) * ticks.amount, role]);
      expect(cellsIn(placed.freeRow)).toEqual([[capacity - used, 'free']]);
      expect(cellsIn(placing.freeRow)).toEqual(
        runsAt(tried, triedActivity, time) ? [[capacity - used, top > capacity ? 'free-short' : 'free-enough']] : [],
      );
    }
  }

  const timesOf = (mark) => [near(x.invert(mark.x)), near(x.invert(mark.x + (mark.width ?? 0)))];
  expect(placed.bars.map((bar) => [bar.value, ...timesOf(bar)])).toEqual(
    activities.flatMap(({ id, duration }, j) => (starts[j] < 0 ? [] : [[id, starts[j], starts[j] + duration]])),
  );
  expect(having(placing.bar, 'data-attempt').map(timesOf)).toEqual(
    tried < 0 ? [] : [[tried, tried + activities[triedActivity].duration]],
  );
  for (const tick of placed.axes.filter(({ role }) => role === 'tick'))
    expect(timesOf(tick)[0]).toBe(timeOf(tick.text));
  if (frame.line === 'attempt')
    expect(tried).toBe(drawnAt(frame.attempts.at(-1).start, triedActivity, frame.stage.fromEnd));

  if (!frame.run.pass.direction || frame.line !== 'fix') return;
  const sentence = plainText(explain(frame), () => 'j');
  const said = ['starts', 'finishes'].map((verb) => timeOf(sentence.match(`${verb} at (T?−?\\d*(\\.\\d+)?)`)[1]));
  expect(said).toEqual(timesOf(placed.bars.find(({ activity }) => activity === frame.choice.activity)));
}

test('at every step the blocks tile the use, the hatching is the excess, and every number is true', () => {
  const passes = fc.record({ scheme: fc.constantFrom('serial', 'parallel'), rule: fc.constantFrom('LFT', 'RAND') });
  fc.assert(
    fc.property(randomProjects({ activities: 14 }), passes, (project, pass) =>
      framesOf(runOf(project, pass)).forEach(expectTruePicture),
    ),
    { numRuns: 25 },
  );
});

test.each([
  [1, 1],
  [0.5, 0.5],
])('the same holds with links and release times, at times × %d and amounts × %d', (time, amount) => {
  fc.assert(
    fc.property(randomLinkedProjects({ activities: 7 }), fc.constantFrom('serial', 'parallel'), (project, scheme) =>
      framesOf(runOf(rescaled(project, time, amount), { scheme, rule: 'LFT' })).forEach(expectTruePicture),
    ),
    { numRuns: 12 },
  );
});

test('each link has an arrow between the ends that it names, and each release time a bracket', () => {
  fc.assert(
    fc.property(randomLinkedProjects({ activities: 8 }), (project) => {
      const frame = frameAt(runOf(project, { scheme: 'serial', rule: 'LFT' }), END, 'try');
      const { x, placed } = pictureOf(frame);
      const endOf = (j, end) => x(frame.starts[j] + (end === 'F' ? project.activities[j].duration : 0));
      const links = project.activities.flatMap((_, j) => linksInto(project, j).map((link) => ({ ...link, j })));
      const arrows = having(placed.arcs, 'data-arc');
      expect(arrows).toHaveLength(links.length);
      links.forEach(({ predecessor, type, j }, place) => {
        const { x: tip, path } = arrows[place];
        expect(Math.abs(tip + Number.parseFloat(path.slice(1)) - endOf(predecessor, type[0]))).toBeLessThan(17);
        expect(Math.abs(tip - endOf(j, type[1]))).toBeLessThan(9);
        expect(tip < endOf(j, type[1])).toBe(type[1] === 'S');
      });
      expect(having(placed.arcs, 'data-release').map((mark) => near(x.invert(mark.x)))).toEqual(
        project.activities.flatMap(({ release }) => release ?? []),
      );
    }),
    { numRuns: 40 },
  );
});

test('a lag and a release time are written beside the bar, in the unit of the file', () => {
  const row = (id, duration, more) => ({ id, duration, demands: [], predecessors: [], ...more });
  const activities = [
    row('A', 2.5),
    row('B', 2, { links: [{ predecessor: 'A', type: 'SS', lag: 1.5 }] }),
    row('C', 1, { predecessors: ['A'], links: [{ predecessor: 'B', type: 'FF', lag: -0.5 }], release: 2.5 }),
  ];
  const run = runOf(createProject({ name: 'Links', resources: [], activities }), { scheme: 'serial', rule: 'LFT' });
  const { placed } = pictureOf(frameAt(run, END, 'try'));
  expect(placed.arcs.flatMap(({ text }) => text ?? [])).toEqual(['SS+1.5', 'release 2.5', 'B FF−0.5']);
  expect(placed.bars.map(({ tooltip }) => tooltip)).toEqual(['A: 0 to 2.5', 'B: 1.5 to 3.5', 'C: 2.5 to 3.5']);
});

test.each(['backward', 'bidirectional'])(
  'the same holds in a %s pass, whose sentences agree with the bars',
  (direction) => {
    const projects = fc.oneof(randomProjects({ activities: 8 }), randomLinkedProjects({ activities: 7 }));
    fc.assert(
      fc.property(projects, fc.constantFrom(1, 0.5), fc.constantFrom('serial', 'parallel'), (project, time, scheme) =>
        framesOf(runOf(rescaled(project, time), { scheme, direction, rule: 'LFT' })).forEach(expectTruePicture),
      ),
      { numRuns: 20 },
    );
  },
);

test('a backward pass opens on the same axis under every rule, slides left, and keeps its scale for the move to 0', () => {
  const runs = ['LFT', 'SPT', 'LPT'].map((rule) =>
    framesOf(runOf(chapterExample, { scheme: 'serial', direction: 'backward', rule })),
  );
  expect(runs.map(([first]) => horizonOf(first))).toEqual([12, 12, 12]);
  for (const frames of runs) {
    expect(horizonOf(frames.at(-1))).toBe(horizonOf(frames.at(-2)));
    const tries = [...frames.keys()].filter((step) => frames[step].line === 'attempt');
    expect(tries).not.toEqual([]);
    for (const step of tries) {
      const [from, to] = routeBetween(sceneOf(frames[step]), sceneOf(frames[step + 1]));
      expect(to).toBeLessThan(from);
    }
  }
});

const serial = runOf(chapterExample, { scheme: 'serial', rule: 'LFT' });

test('activity 6 is tried at 6, 9 and 11, where the free row shows what is left', () => {
  const tries = framesOf(serial).filter(({ row, line }) => row === 6 && line === 'attempt');
  const underBar = (frame) => pictureOf(frame).placing.freeRow.filter(({ role }) => /short|enough/.test(role));
  expect(
    tries.map((frame) =>
      underBar(frame)
        .map(({ text }) => text)
        .join(' '),
    ),
  ).toEqual(['2 2 2 0', '0 0 1 4', '1 4 4 4']);
});

test('the result has every arrow, and no try, cross or hatching', () => {
  const { placed, placing } = pictureOf(frameAt(serial, END, 'try'));
  expect(placed.arcs.map(({ value }) => value)).toEqual(['1 3', '2 4', '3 5', '4 6']);
  expect([placing.bar, placing.blocks[0], having(placed.profiles[0].blocks, 'data-overload')].flat()).toEqual([]);
});

test('the axis starts at the critical path, whatever the makespan, and grows', () => {
  const horizons = framesOf(serial).map(horizonOf);
  expect(horizons[0]).toBe(horizonOf(framesOf(runOf(chapterExample, { scheme: 'parallel', rule: 'LFT' }))[0]));
  expect([horizons[0], horizons.at(-2)]).toEqual([12, 18]);
});

test('where periods are too narrow, the free row has a cell for each interval', () => {
  const cells = having(pictureOf(frameAt(serial, END, 'try'), 200).placed.freeRow, 'data-free');
  expect(cells.map(({ value }) => value)).toEqual([1, 0, 2, 0, 1, 2, 4]);
});

test('the bar slides from try to try and back, and through them all in a whole stage', () => {
  const [first, second, , landed] = framesOf(serial)
    .filter(({ row }) => row === 6)
    .map(sceneOf);
  expect([routeBetween(first, second), routeBetween(second, first), routeBetween(second, landed)]).toEqual([
    [6, 9],
    [9, 6],
    [9, 12],
  ]);
  const stages = framesOf(serial, 'stage').map(sceneOf);
  expect([routeBetween(stages[5], stages[6]), routeBetween(stages[7], stages[6])]).toEqual([[6, 9, 11, 12], []]);
});
