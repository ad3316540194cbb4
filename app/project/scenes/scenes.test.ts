import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { leavesScene } from './clicker';
import { readScenesFile, restoreScenes, storeScenes } from './format';
import { isScenesFile } from './recognise';

const text = readFileSync(new URL('../fixtures/scenes-v1.json', import.meta.url), 'utf8');
const stored = JSON.parse(text);
const [first] = stored.scenes;

describe('version 1', () => {
  test('still opens, whatever the file is called', async () => {
    const file = new File([text], 'lecture.txt');
    expect(await isScenesFile(file)).toBe(true);
    expect(await readScenesFile(file)).toMatchObject([
      { name: 'The wait', caption: 'Why does <B> wait?', view: 'step', step: 1, draft: { name: 'Café' } },
      { name: 'The data', view: 'edit', stepping: false, draft: { name: 'Café' } },
    ]);
  });

  test('is written as it was read', () => expect(storeScenes(restoreScenes(stored))).toEqual(stored));
});

test.each([
  [{ version: 2 }, 'newer Makespan Lab, in format version 2'],
  [{ scenes: 3 }, 'scenes must be a list.'],
  [{ scenes: [{ ...first, caption: 'x'.repeat(121) }] }, 'scenes[0].caption must have at most 120 characters.'],
  [{ scenes: [{ ...first, view: undefined }] }, 'scenes[0].view is missing.'],
  [{ scenes: [{ ...first, project: 1 }] }, 'scenes[0] shows projects[1], which is missing.'],
  [{ scenes: [first, first] }, 'scenes[1].id is used twice.'],
  [{ scenes: Array(201).fill(first) }, '201 scenes; the limit is 200.'],
  [{ projects: [{ ...stored.projects[0], name: 7 }] }, 'projects[0]: name must be text, but is 7.'],
  [{ projects: ['x'.repeat(1e6)] }, 'the limit is 1,000,000.'],
])('a refusal names the place and the cause (%#)', (change, message) => {
  expect(() => restoreScenes({ ...stored, ...change })).toThrow(message);
});

describe('the clicker', () => {
  const [scene, other] = restoreScenes(stored);
  const leavesAt = (direction, current, next) =>
    [1, 2, 3, 4, 5].filter((step) => leavesScene(direction, current, next, { step, last: 5 }));

  test('steps to the end of the run, and back to the scene’s own step', () => {
    expect([leavesAt(1, scene, other), leavesAt(-1, scene, other)]).toEqual([[5], [1]]);
  });

  test('passes a still scene in one click', () => {
    expect(leavesAt(1, { ...scene, stepping: false }, other)).toEqual([1, 2, 3, 4, 5]);
  });

  test('hands over to a later step of the same run', () => {
    const later = { ...scene, step: 3, settings: { step: { ...first.settings.step, cursor: { row: 3 } } } };
    expect(leavesAt(1, scene, later)[0]).toBe(2);
  });
});
