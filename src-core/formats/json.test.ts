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

  it('reads hand-written links and release times in version 1, and names the unknown fields', () => {
    const notes = [];
    const activities = [
      { id: 'A', duration: 4, demands: [], cost: 3 },
      { id: 'B', duration: 1, demands: [], cost: 1, release: 2, predecessors: ['A SS+50%', 'A FS'] },
      { id: 'C', duration: 1, demands: [], links: [{ predecessor: 'B', type: 'ff', maxLag: 3 }] },
    ];
    const text = JSON.stringify({
      format: 'makespan-lab',
      version: 1,
      name: '',
      deadline: 9,
      resources: [],
      activities,
    });
    expect(readDraft(text, (note) => notes.push(note)).activities.slice(1)).toMatchObject([
      { release: 2, predecessors: ['A'], links: [{ predecessor: 'A', type: 'SS', lag: 2 }] },
      { predecessors: [], links: [{ predecessor: 'B', type: 'FF', lag: 0 }] },
    ]);
    expect(notes).toEqual([
      'Left out 3 unknown fields: "deadline", "cost" in activities[0] and "maxLag" in activities[2].links[0].',
    ]);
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
    ['a fault of the project', TEXT.replace('"duration":4', '"duration":-4'), 'line 10: The duration of "2" is -4'],
    ['a wrong shape', TEXT.replace('"demands":[3]', '"demands":3'), 'activities[1].demands must be a list'],
    ["another program's data", '{"tasks": []}', 'not a Makespan Lab project'],
    ['endless nesting', '['.repeat(100_000), 'line 1: The JSON is nested more than 64 deep'],
  ])('names %s', (_, text, message) => expect(read(text)).rejects.toThrow(message));
});

it('notes are stored with a plain project, which stays version 1', () => {
  const draft = { name: 'Shed', notes: ['Left out the column "<b>Cost</b>".'], resources: [], activities: [] };
  expect(JSON.parse(writeDraft(draft)).version).toBe(1);
  expect(readDraft(writeDraft(draft))).toEqual(draft);
  expect(writeDraft({ ...draft, notes: [] })).not.toContain('notes');
});

it('a field "notes" of another shape is left out, and the file still opens', () => {
  const file = { format: 'makespan-lab', version: 1, name: 'Shed', notes: { by: 'me' }, resources: [], activities: [] };
  const remarks = [];
  expect(readDraft(JSON.stringify(file), (note) => remarks.push(note)).notes).toBeUndefined();
  expect(remarks).toEqual(['Left out 1 unknown field: "notes".']);
});
