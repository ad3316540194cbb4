import { withNotes } from '@core/formats/preview/parts';
import type { Choices, Preview } from '@core/formats/preview/preview';
import { hasPreview, previewerOf } from '@core/formats/preview/previewer';
import { checkFileSize, openProject } from '@core/formats/read';
import { checkDraft } from '@core/project/draft';

const bytesOf = async (file: File) => new Uint8Array(await file.arrayBuffer());

/** `opened` is absent if the user has questions to answer. `file` is present for a table or a plan. */
export async function readFile(chosen: File) {
  checkFileSize(chosen.size, chosen.name);
  const bytes = await bytesOf(chosen);
  const result = await openProject(bytes, chosen.name);
  // A copy, since the browser refuses to read a file again once it has changed on disk.
  const file = (await hasPreview(bytes, chosen.name)) ? new File([bytes], chosen.name) : undefined;
  if (!('draft' in result)) return { file };
  const draft = file ? withNotes(result.draft, result.notes) : result.draft;
  const remarks = file ? [] : result.notes;
  return { file, opened: { draft, checked: checkDraft(draft), faults: result.faults, remarks } };
}

let parsed: { key: number; preview: (choices: Choices) => Preview } | undefined;

/** Keeps the last file parsed, so that typing a capacity does not parse it again. */
export async function previewFile(file: File, key: number, choices: Choices): Promise<Preview> {
  if (parsed?.key !== key) parsed = { key, preview: await previewerOf(await bytesOf(file), file.name) };
  return parsed.preview(choices);
}
