import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';

const sample = readFileSync(new URL('../fixtures/backup-v1.jsonl', import.meta.url), 'utf8');
const browser = vi.hoisted(() => ({ records: new Map(), full: false, downloaded: undefined }));

vi.mock('@app/ui/download', () => ({ download: (_, blob) => (browser.downloaded = blob) }));
vi.mock('../saving/database', async () => {
  const { checkSave, recordOf } = await import('../saving/record');
  return {
    inDatabase: async () => [...browser.records],
    async writeRecord(save) {
      if (browser.full) throw new Error('full');
      if (checkSave(save, browser.records.get(save.id)) === 'taken') return undefined;
      browser.records.set(save.id, recordOf(save));
      return save.revision;
    },
  };
});

const local = new Map();
beforeEach(() => {
  vi.resetModules();
  Object.assign(browser, { records: new Map(), full: false });
  local.clear();
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('window', {
    localStorage: { getItem: (key) => local.get(key), setItem: (key, text) => local.set(key, text) },
  });
});

const lastNotice = async () => (await import('@app/ui/notices')).useNotices.getState().notices.at(-1).text;
const names = () => [...browser.records.values()].map(({ project }) => project.name);

async function restore(text) {
  await (await import('./restore')).restoreBackup(new File([text], 'mine.backup.jsonl'));
  return lastNotice();
}

async function download() {
  await (await import('./download')).downloadBackup();
  return browser.downloaded.text();
}

test('version 1 is restored whole, once, and written back the same', async () => {
  expect(await restore(sample)).toBe('Restored 2 projects, 2 scenes and your progress in Learn.');
  expect(await restore(sample.replaceAll('\n', '\r\n'))).toBe('Nothing was added. 2 projects were here already.');
  // Revisions and the ids of scenes are made anew.
  const content = (text) =>
    text
      .trim()
      .split('\n')
      .map((line) =>
        JSON.parse(line, (key, value) => (key === 'revision' ? undefined : value?.view ? { ...value, id: '' } : value)),
      );
  expect(content(await download())).toEqual(expect.arrayContaining(content(sample)));
});

test('later work is never overwritten', async () => {
  await restore(sample);
  browser.records.get('m7q2').project.resources[0].capacity = 9;
  (await import('../progress')).countProgress('lesson:serial');
  expect(await restore(sample)).toContain('both are kept');
  await restore(sample);
  expect(names()).toEqual(['Café "Süd"', 'Café with lags', 'Café with lags (restored)']);
  expect(browser.records.get('m7q2').project.resources[0].capacity).toBe(9);
  expect(JSON.parse(local.get('makespan-lab:progress')).counts).toContainEqual(['lesson:serial', 2]);
});

test.each([
  [
    'a line',
    (text) => text.replace('with lags",', 'with lags"'),
    /1 project, 2 scenes.*Line 3 \("Café with lags"\) is damaged/,
  ],
  ['a record', (text) => text.replace('"version":2', '"version":99'), /1 project, 2 scenes.*Café with lags.*newer/],
  [
    'a scene',
    (text) => text.replace('"stepping":false', '"stepping":0'),
    /2 projects, 1 scene .*Scene 2 \(.The data.\)/,
  ],
  ['the progress', (text) => text.replace('"counts"', '"c"'), /2 projects and 2 scenes\. The progress: It is damaged/],
  ['the header', (text) => text.slice(5), /2 projects, 2 scenes.*Line 1 is damaged/],
  ['the end', (text) => text.split('\n', 3).join('\n'), /2 projects\. The file was cut short: it has 2 of its 4/],
])('damage to %s is named, and the rest is restored', async (_, damage, message) => {
  expect(await restore(damage(sample))).toMatch(message);
});

test('a newer backup, or another file, is refused', async () => {
  await expect(restore(sample.replace('"version":1', '"version":2'))).rejects.toThrow('newer Makespan Lab');
  await expect(restore('')).rejects.toThrow('mine.backup.jsonl: It is not a backup');
  expect(names()).toEqual([]);
});

test('a project that storage refuses is not counted as restored', async () => {
  browser.full = true;
  expect(await restore(sample)).toMatch(/^Restored 2 scenes.*Café with lags.: The browser's storage is full/);
});

test('an unreadable record is named, goes into the backup as it is, and is not overwritten', async () => {
  browser.records.set('k3x9', 'garbled');
  await restore(sample);
  expect(await download()).toContain('{"kind":"project","id":"k3x9","data":"garbled"}');
  expect(await lastNotice()).toMatch(/The record .k3x9. cannot be read/);
  expect(browser.records.size).toBe(3);
});
