import { EXAMPLES } from '@core/examples';
import { chapterExample } from '@core/project/chapter-example';
import { createProject } from '@core/project/project';
import { randomLinkedProjects, randomProjects, rescaled } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { networkGeometry } from './geometry';
import { layOutNetwork } from './layout';
import { networkMarks } from './network-marks';
import { networkTable } from './table';

const PRESENTED = { width: 340, height: 130 };
const boxes = fc.record({ width: fc.integer({ min: 340, max: 1400 }), height: fc.integer({ min: 130, max: 600 }) });
const layoutOf = ({ activities }) => layOutNetwork(activities.map(({ predecessors }) => predecessors));

const textsOf = (project, box) =>
  networkMarks(networkGeometry(project, layoutOf(project), box)).flatMap(({ text }) => text ?? []);

/** Points along a path of the commands M, H, V and C. */
function pointsOn(path) {
  let [x, y] = [0, 0];
  return [...path.matchAll(/([MHVC])([^MHVC]*)/g)].flatMap(([, command, numbers]) => {
    const n = numbers.split(' ').map(Number);
    const xs = { M: [n[0], n[0], n[0], n[0]], H: [x, x, n[0], n[0]], V: [x, x, x, x], C: [x, n[0], n[2], n[4]] }[
      command
    ];
    const ys = { M: [n[1], n[1], n[1], n[1]], H: [y, y, y, y], V: [y, y, n[0], n[0]], C: [y, n[1], n[3], n[5]] }[
      command
    ];
    [x, y] = [xs[3], ys[3]];
    const at = ([a, b, c, d], t) => (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t * t * c + t ** 3 * d;
    return Array.from({ length: 31 }, (_, step) => [at(xs, step / 30), at(ys, step / 30)]);
  });
}

/** A node's shape, or a text at Inter's mean width. */
function boxOf({ x, y, width, height, text, anchor }) {
  if (width) return { text, left: x + 0.1, right: x + width - 0.1, top: y, bottom: y + height };
  const length = text.length * 5.6;
  const left = x - (anchor === 'end' ? length : length / 2);
  return { text, left, right: left + length, top: y - 6, bottom: y + 6 };
}

function expectClear(project, layout, viewport) {
  const geometry = networkGeometry(project, layout, viewport);
  const marks = networkMarks(geometry);
  const texts = marks.filter(({ path }) => !path).map(boxOf);
  const points = marks.filter(({ role }) => role === 'arc').flatMap(({ path }) => pointsOn(path));
  expect(points.length).toBeGreaterThan(30 * layout.arcs.length);
  const crossed = (box) => points.some(([x, y]) => x > box.left && x < box.right && y > box.top && y < box.bottom);
  const overlaps = (a) =>
    texts.some((b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom);
  const outside = (box) => box.left < 0 || box.top < 0 || box.right > geometry.width || box.bottom > geometry.height;
  expect(texts.filter((box) => crossed(box) || overlaps(box) || outside(box))).toEqual([]);
  if (project.activities.length > 12) return;
  expect(marks.filter(({ fontSize = 12, text }) => fontSize < 12 || text?.includes('…'))).toEqual([]);
}

test.each([12, 32])('no arc crosses a node or a text, in random projects of up to %i activities', (activities) => {
  fc.assert(
    fc.property(randomProjects({ activities }), boxes, (project, box) => {
      for (const viewport of [box, PRESENTED]) expectClear(project, layoutOf(project), viewport);
    }),
    { numRuns: 40 },
  );
});

test.each([8, 24])('every link that is not plain has a clear label, with up to %i activities', (activities) => {
  fc.assert(
    fc.property(randomLinkedProjects({ activities }), boxes, (whole, box) => {
      const project = rescaled(whole, 0.5);
      const layout = layoutOf(project);
      for (const viewport of [box, PRESENTED]) expectClear(project, layout, viewport);
      const labels = textsOf(project, box).filter((text) => /^(SS|FF|SF|FS.)/.test(text));
      const links = project.activities.flatMap(({ links = [] }) => links);
      expect(labels).toHaveLength(links.filter(({ type, lag }) => type !== 'FS' || lag !== 0).length);
    }),
    { numRuns: 25 },
  );
});

const linked = (count, linksOf) =>
  createProject({
    name: 'Linked',
    resources: [{ name: 'Crew', capacity: 2 }],
    activities: Array.from({ length: count }, (_, j) => ({
      id: `T${j}`,
      duration: 2.5,
      demands: [0.5],
      predecessors: [],
      release: j * 1.5,
      links: linksOf(j),
    })),
  });

test("the picture and its table are in the file's unit", () => {
  const project = linked(2, (j) => (j ? [{ predecessor: 'T0', type: 'FF', lag: -0.5 }] : []));
  expect(textsOf(project, { width: 900, height: 400 })).toEqual(
    expect.arrayContaining(['FF−0.5', '2.5 / 0.5', 'release 1.5']),
  );
  expect(networkTable(project, undefined, {}).rows[1]).toEqual(['T1', 2.5, 0.5, 'T0 FF−0.5', 1.5]);
});

test('a network too large to route lists the links under their successors', () => {
  const project = linked(60, (j) => (j ? [0, j - 1].map((i) => ({ predecessor: `T${i}`, type: 'SS', lag: 1 })) : []));
  expect(textsOf(project, PRESENTED)).toContain('T58 SS+1');
});

test.each(EXAMPLES)('no arc crosses a name in $project.name', ({ project }) => {
  const layout = layoutOf(project);
  fc.assert(
    fc.property(boxes, (box) => expectClear(project, layout, box)),
    { numRuns: 8 },
  );
});

test('the small examples fit a presented panel, and show their names where there is room', () => {
  for (const { project } of EXAMPLES.filter(({ project }) => project.activities.length <= 12)) {
    expect(networkGeometry(project, layoutOf(project), PRESENTED)).toMatchObject(PRESENTED);
    const { nodes } = networkGeometry(project, layoutOf(project), { width: 900, height: 400 });
    for (const [j, { name }] of project.activities.entries()) expect(nodes[j].caption.join(' ')).toContain(name);
  }
  expect(networkGeometry(chapterExample, layoutOf(chapterExample), PRESENTED).nodes[0].caption).toEqual(['3 / 2']);
});

test('a small network with long ids is folded to fit a slide', () => {
  const slide = { width: 706, height: 310 };
  const chain = (j) => (j ? [j - 1] : []);
  const branching = (j) => [[], [0], [0], [1, 2], [3], [4], [4], [4], [5, 6], [8], [3], [7, 9, 10]][j];
  for (const predecessorsOf of [chain, branching]) {
    const id = (j) => `Installation ${j}`;
    const activities = Array.from({ length: 12 }, (_, j) => ({
      id: id(j),
      duration: 1,
      demands: [],
      predecessors: predecessorsOf(j).map(id),
    }));
    const project = createProject({ name: 'Long ids', resources: [], activities });
    const geometry = networkGeometry(project, layoutOf(project), slide);
    expect(geometry).toMatchObject(slide);
    expect(geometry.returns.size).toBeGreaterThan(0);
    expectClear(project, layoutOf(project), slide);
  }
});
