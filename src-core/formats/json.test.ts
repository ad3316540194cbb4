import { describe, expect, it } from 'vitest';
import { chapterExample } from '../project/chapter-example';
import { toProjectData } from '../project/project';
import { readDraft, writeDraft } from './json';
import { readProject } from './read';

const TEXT = writeDraft(toProjectData(chapterExample));
const read = (text) => readProject(Buffer.from(text), 'a.json');

describe('our JSON', () => {
  it("keeps a draft's faults and positions", () => {
    const draft = {
      name: '=Café, "new"',
      resources: [{ name: '__proto__', capacity: 'many' }],
      activities: [{ id: 'A', duration: '', demands: [-1], predecessors: ['A', '?'], position: { x: 1.5, y: -2 } }],
    };
    expect(readDraft(writeDraft(draft))).toEqual(draft);
  });

  it.each([
    [
      'a lost comma',
      TEXT.replace('"version": 1,', '"version": 1'),
      'line 4: This is not valid JSON: a comma is missing',
    ],
    [
      'a bare word',
      TEXT.replace('"duration":4', '"duration":four'),
      'line 10: This is not valid JSON: it cannot hold "four"',
    ],
    ['a cut', TEXT.slice(0, -8), 'line 14: The file ends too early'],
    ['a fault of the project', TEXT.replace('"duration":4', '"duration":4.5'), 'line 10: The duration of "2" is 4.5'],
    ['a wrong shape', TEXT.replace('"demands":[3]', '"demands":3'), 'activities[1].demands must be a list'],
    ["another program's data", '{"tasks": []}', 'not a Makespan Lab project'],
    ['endless nesting', '['.repeat(100_000), 'line 1: The JSON is nested more than 64 deep'],
  ])('names %s', (_, text, message) => expect(read(text)).rejects.toThrow(message));
});
