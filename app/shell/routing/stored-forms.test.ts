import './view-stores';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { fragmentOf, readLink, writeBody } from '@app/project/links/link';
import { applySettings, readSettings } from '@app/project/links/linked-stores';
import { checkSave, readRecord } from '@app/project/saving/record';
import { useStep } from '@app/views/step/store';
import { readDraft } from '@core/formats/json';
import { restoreDraft, storeDraft } from '@core/formats/restore';
import { describe, expect, test } from 'vitest';

const fixture = (name) => readFileSync(new URL(`../../project/fixtures/${name}`, import.meta.url), 'utf8').trim();
const record = JSON.parse(fixture('record-v1.json'));
const link = fixture('link-v1.txt');

const cafe = {
  name: 'Café "Süd"',
  resources: [{ name: 'Crew', capacity: 3 }],
  activities: [
    { id: 'A', name: '=Plan, draw', duration: 2, demands: [2], predecessors: [], position: { x: 40, y: -12.5 } },
    { id: 'B', duration: 3, demands: [2], predecessors: [] },
    { id: 'C', name: 'Open', duration: 1, demands: [1], predecessors: ['A', 'B'] },
  ],
};

describe('version 1 still opens', () => {
  test('as a file', () => expect(readDraft(fixture('file-v1.json'))).toEqual(cafe));

  test('as a record', () => expect(readRecord('id', record).draft).toEqual(cafe));

  test('as a link', async () => {
    const { view, draft, settings } = await readLink(link);
    expect([view, draft, applySettings(settings)]).toEqual(['step', cafe, true]);
    expect(useStep.getState()).toEqual({
      pass: { scheme: 'parallel', rule: 'LFT', overrides: [{ decision: 0, id: 'B' }] },
      cursor: { row: 2 },
      granularity: 'line',
    });
  });
});

describe('version 2', () => {
  const [a, b, c] = cafe.activities;
  const links = [{ predecessor: 'A', type: 'SS', lag: -0.5 }];
  const linked = { ...cafe, activities: [a, { ...b, duration: 2.5, links, release: 1 }, c] };

  test('opens as a file', () => expect(readDraft(fixture('file-v2.json'))).toEqual(linked));

  test('opens as a record', () =>
    expect(readRecord('id', JSON.parse(fixture('record-v2.json'))).draft).toEqual(linked));

  test('opens as a link', async () =>
    expect(await readLink(fixture('link-v2.txt'))).toMatchObject({ draft: linked, notes: [] }));

  test.each([{ links }, { release: 1 }, { release: 'x' }, { duration: 0.5 }, { demands: [0.5] }])(
    'is written for %j',
    (change) => {
      const draft = { ...cafe, activities: [a, { ...b, ...change }, c] };
      expect([storeDraft(draft).version, restoreDraft(storeDraft(draft))]).toEqual([2, draft]);
    },
  );

  test('is not written for a plain project', () => {
    const stored = storeDraft({ ...cafe, activities: [a, { ...b, links: [], release: 0 }, c] });
    expect(stored).toEqual(JSON.parse(fixture('file-v1.json')));
  });
});

describe('restoring', () => {
  test.each([
    [{ version: 3 }, 'newer Makespan Lab, in format version 3'],
    [{ format: 'other' }, 'format must be "makespan-lab"'],
    [{ resources: [{ name: 'Crew' }] }, 'resources[0].capacity is missing.'],
    [
      { activities: [{ id: 'A', duration: null, demands: [] }] },
      'activities[0].duration must be a number, but is null.',
    ],
    [{ resources: Array(65).fill(cafe.resources[0]) }, '65 resources; the limit is 64'],
  ])('names the place and the cause (%#)', (change, message) => {
    expect(() => restoreDraft({ ...storeDraft(cafe), ...change })).toThrow(message);
  });
});

describe('a link', () => {
  test("keeps a draft's faults", async () => {
    const faulty = { ...cafe, activities: [{ id: '', duration: 'three', demands: [-1], predecessors: ['__proto__'] }] };
    expect((await readLink(fragmentOf('edit', await writeBody(faulty, {})))).draft).toEqual(faulty);
  });

  test('is refused wherever it is cut', async () => {
    for (let end = 3; end < link.length; end++) await expect(readLink(link.slice(0, end))).rejects.toThrow('cut short');
  });

  test('is refused with a letter changed', async () => {
    const changed = link.slice(0, -30) + (link.at(-30) === 'A' ? 'B' : 'A') + link.slice(-29);
    await expect(readLink(changed)).rejects.toThrow('damaged');
  });

  test('opens with the full stop of its sentence', async () =>
    expect((await readLink(`${link}).`)).draft).toEqual(cafe));

  test('made by hand has its links read and its unknown fields named', async () => {
    const activities = [cafe.activities[0], { ...cafe.activities[1], predecessors: ['A SS+1'], due: 4 }];
    const project = deflateSync(JSON.stringify({ ...storeDraft(cafe), activities })).toString('base64url');
    const { draft, notes } = await readLink(link.replace(/[^/]+$/, project));
    expect(draft.activities[1].links).toEqual([{ predecessor: 'A', type: 'SS', lag: 1 }]);
    expect(notes).toEqual(['Left out 1 unknown field: "due" in activities[1].']);
  });

  test('of a newer version says so', () => expect(readLink('#v2/anything')).rejects.toThrow('newer Makespan Lab'));

  test('is not unpacked beyond the size of a file', async () => {
    const huge = deflateSync(Buffer.alloc(21 * 2 ** 20, ' ')).toString('base64url');
    await expect(readLink(link.replace(/[^/]+$/, huge))).rejects.toThrow('limit of 20 MB');
  });

  test('may lack entries and fields, and hold unknown ones', () => {
    expect(applySettings({ later: 1, step: { cursor: { row: 4 }, later: 1 } })).toBe(true);
    expect(useStep.getState()).toEqual({ ...useStep.getInitialState(), cursor: { row: 4 } });
    expect(applySettings({})).toBe(true);
    expect(readSettings().step).toEqual(useStep.getInitialState());
  });

  test('with an unknown rule falls back to the defaults', () => {
    expect(applySettings({ step: { pass: { scheme: 'serial', rule: 'NONE' } } })).toBe(false);
    expect(useStep.getState()).toEqual(useStep.getInitialState());
  });
});

describe('a save', () => {
  const { writer, edit } = record.revision;
  const other = { writer: 'other', edit: 1 };
  const project = storeDraft({ ...cafe, name: 'Changed' });
  test.each([
    ['takes an empty place', { revision: other }, undefined, 'write'],
    ["replaces its writer's earlier one", { revision: { writer, edit: edit + 1 } }, record, 'write'],
    ["leaves its writer's later one", { revision: { writer, edit: edit - 1 } }, record, 'held'],
    ['replaces the revision it was edited from', { revision: other, base: record.revision }, record, 'write'],
    ['leaves what was changed since', { revision: other, base: { writer, edit: edit - 1 } }, record, 'taken'],
    ['finds its own content', { revision: other, project: storeDraft(cafe) }, record, 'held'],
    ['leaves a damaged record', { revision: other, base: record.revision }, { ...record, project: 7 }, 'taken'],
  ])('%s', (_, save, stored, verdict) => expect(checkSave({ id: 'id', project, ...save }, stored)).toBe(verdict));
});
