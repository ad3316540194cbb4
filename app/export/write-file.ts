import { writeDraft } from '@core/formats/json';
import { startDateIn } from '@core/formats/plan/working-time';
import { type FormatId, WRITABLE_FORMATS, type WritableFormat, writeProject } from '@core/formats/write';
import { type Draft, draftToData } from '@core/project/draft';
import { createProject } from '@core/project/project';

/** Only JSON can hold a draft with faults. For any other format the first fault is thrown. */
export function writeFile(draft: Draft, formatId: FormatId): { ending: string; blob: Blob } {
  const { ending } = WRITABLE_FORMATS.find(({ id }) => id === formatId) as WritableFormat;
  const text =
    formatId === 'json'
      ? writeDraft(draft)
      : writeProject(createProject(draftToData(draft)), formatId, { startDate: startDateIn(draft.notes) });
  return { ending, blob: new Blob([text], { type: 'application/octet-stream' }) };
}
