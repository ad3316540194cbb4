import './view-stores';
import { fragmentOf, readLink, writeBody } from '@app/project/links/link';
import { applySettings, readSettings } from '@app/project/links/linked-stores';
import { storeDraft } from '@core/formats/restore';
import { chapterExample } from '@core/project/chapter-example';
import { checkDraft } from '@core/project/draft';
import { toProjectData } from '@core/project/project';
import { fuzz } from '@core/testing/fuzz';
import { zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';

const draft = toProjectData(chapterExample);
const settings = readSettings();
const fragment = fragmentOf('step', await writeBody(draft, settings));

/** The link with one part replaced, under a checksum that fits. */
const withPart = (index, bytes) =>
  fragment
    .split('/')
    .with(index, Buffer.from(zlibSync(bytes)).toString('base64url'))
    .join('/');

function expectUsable(link) {
  const { project, faults } = checkDraft(link.draft);
  expect(project === undefined).toBe(faults.length > 0);
  applySettings(link.settings);
  expect(applySettings(readSettings())).toBe(true);
}

describe('a damaged link opens whole or is refused in plain words', { timeout: 3_600_000 }, () => {
  test('in its text', () => fuzz([fragment], (_, text) => readLink(text), expectUsable));
  test('in its settings', () =>
    fuzz([JSON.stringify(settings)], (bytes) => readLink(withPart(2, bytes)), expectUsable));
  test('in its project', () =>
    fuzz([JSON.stringify(storeDraft(draft))], (bytes) => readLink(withPart(3, bytes)), expectUsable));
});
