import { InputError } from '../../input-error';
import { withFormat } from '../read';
import { planInExport } from '../table/ms-project/read-export';
import { previewPlan } from './plan';
import type { Choices, Preview } from './preview';
import { previewTable } from './table';

/** Whether the file is a table or a plan, which can be read in more than one way. */
export const hasPreview = (bytes: Uint8Array, fileName: string) =>
  withFormat(bytes, fileName, (format) => Boolean(format.readSheets ?? format.readPlan));

/** Parses a table or a plan once, and returns a function that reads it with any choices. */
export function previewerOf(bytes: Uint8Array, fileName: string): Promise<(choices: Choices) => Preview> {
  return withFormat(bytes, fileName, async (format, source) => {
    const plan = await format.readPlan?.(source);
    if (plan) return (choices: Choices) => previewPlan(plan, choices);
    if (!format.readSheets) throw new InputError('This is neither a task table nor a plan.');
    const sheets = await format.readSheets(source);
    const exported = planInExport(source.name, sheets);
    if (exported) return (choices: Choices) => previewPlan(exported, choices);
    return (choices: Choices) => previewTable(source.name, sheets, choices);
  });
}
