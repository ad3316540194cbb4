import { layOutNetwork } from '@app/charts/network/layout';
import { chapterExample } from '@core/project/chapter-example';
import { createProject } from '@core/project/project';
import { runPass } from '@core/rules/pass';
import { rescaled, smallProject } from '@core/testing/projects';
import { expect, test } from 'vitest';
import { beamerParts } from './beamer';

function slides(project, granularity, scheme = 'serial', rule = 'LFT') {
  const pass = { scheme, rule };
  const layout = layOutNetwork(project.activities.map(({ predecessors }) => predecessors));
  return [...beamerParts({ project, pass, stages: [...runPass(project, pass)], complete: true }, layout, granularity)];
}

const queue = (length) =>
  smallProject(
    [1],
    Array.from({ length }, (_, j) => [`a${j}`, 1, [1], '']),
  );

test('each step is a frame; tries are hatched, and the result is clean', () => {
  const [preamble, ...frames] = slides(chapterExample, 'stage');
  expect(preamble).toContain('{beamer}');
  expect(frames.pop()).toContain('\\end{document}');
  expect(frames.map((frame) => /\[t\]\{(.*?)\\hskip/.exec(frame)[1])).toEqual([
    'Before the first stage',
    ...[1, 2, 3, 4, 5, 6].map((stage) => `Stage ${stage} of 6`),
    'Result',
  ]);
  expect(frames[0]).not.toContain('Press');
  const tries = slides(chapterExample, 'try');
  expect(tries.length).toBeGreaterThan(frames.length + 2);
  expect(tries.join('')).toContain('\\clip');
  expect(tries.at(-2)).toContain('makespan 16');
  expect(tries.at(-2)).not.toMatch(/\\clip|red!/);
});

test.each(['serial LFT', 'parallel LFT', 'parallel WCS'])(
  'pdfLaTeX has every sign in the sentences of %s',
  (method) => {
    expect(slides(chapterExample, 'line', ...method.split(' ')).join('')).not.toContain('[U+');
  },
);

test('users’ text stays text', () => {
  const name = '50% & $x\n\\input #1';
  const activities = ['%&', '\\end{frame}'].map((id) => ({ id, name, duration: 2, demands: [1], predecessors: [] }));
  const project = createProject({ name, resources: [{ name, capacity: 1 }], activities });
  const frames = slides(project, 'line').slice(1, -1);
  expect(frames.join('')).toContain('\\%\\&');
  for (const frame of frames) expect(frame).not.toMatch(/\\input|[^\\][%#&$]x?\d|[^\\]%|NaN|\\end\{frame\}./);
});

test('a run that is too long is refused, with its size and the limit', () => {
  expect(() => slides(queue(141), 'stage')).toThrow('at most 140 activities, and this project has 141');
  expect(() => slides(queue(50), 'try')).toThrow(/has 1277 steps.* at most 400\. Choose a larger step size/);
});

test.each(['serial', 'parallel'])('slides of the %s scheme print the unit of the file, not ticks', (scheme) => {
  const row = { demands: [2], predecessors: [] };
  const activities = [
    { ...row, id: 'A', duration: 4, release: 1 },
    { ...row, id: 'B', duration: 2, links: [{ predecessor: 'A', type: 'FF', lag: -1 }] },
  ];
  const project = rescaled(
    createProject({ ...queue(1), resources: [{ name: 'R', capacity: 3 }], activities }),
    1.001,
    1.001,
  );
  const text = slides(project, 'line', scheme).join('');
  expect(text).toContain('release 1.001');
  expect(text).toContain('makespan 7.007');
  expect(text).not.toMatch(/(?<![.\d])[1-9],?00\d/);
});
