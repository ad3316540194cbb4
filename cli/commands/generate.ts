import { readProject } from '@core/formats/read';
import { WRITABLE_FORMATS, writableFormatOf, writeProject } from '@core/formats/write';
import { inFile } from '@core/input-error';
import { generateProject } from '@core/project/generator/generate';
import { DEFAULT_SETTINGS, type GeneratorSettings } from '@core/project/generator/settings';
import { type Command, InvalidArgumentError } from 'commander';
import { saveProject } from '../files';
import { infoLines, projectInfo } from '../project-info';
import { printLines, toJson } from '../terminal';

const MEANINGS: Readonly<Record<keyof GeneratorSettings, string>> = {
  activities: 'the number of activities, without dummies',
  networkComplexity: 'arcs per activity, none redundant',
  resources: 'the number of resources',
  resourceFactor: 'the share of the resources that an activity uses, 0 to 1',
  resourceStrength: 'from 0 (the largest demand just fits) to 1 (nothing waits)',
  minDuration: 'the shortest duration',
  maxDuration: 'the longest duration',
  minDemand: 'the smallest demand for a resource that is used',
  maxDemand: 'the largest demand',
  typeShare: 'the share of the arcs that are SS, FF or SF links, 0 to 1',
  lagShare: 'the share of the arcs that have a lag, 0 to 1',
  minLag: 'the smallest lag; a lead is negative',
  maxLag: 'the largest lag',
  releaseShare: 'the share of the activities that have a release time, 0 to 1',
  maxRelease: 'the latest release time',
  seed: 'the seed of all random choices',
};

function decimal(text: string): number {
  if (/^-?(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a number, such as 30 or 0.5.');
}

export function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .description('write a random project, and print the indicators it reached')
    .argument('<out>', `the file to write: ${WRITABLE_FORMATS.map(({ ending }) => ending).join(', ')}`);
  for (const [setting, meaning] of Object.entries(MEANINGS) as [keyof GeneratorSettings, string][]) {
    const flag = setting.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    command.option(`--${flag} <n>`, meaning, decimal, DEFAULT_SETTINGS[setting]);
  }
  command
    .option('--json', 'print JSON')
    .action(async (file: string, { json, ...settings }: GeneratorSettings & { json?: boolean }) => {
      const format = writableFormatOf(file);
      const project = inFile(file, () => generateProject(settings));
      await saveProject(file, project, format);
      // Formats with dummies number the activities anew, and the report must use the file's numbers.
      const written = format.writeOnly
        ? project
        : await readProject(Buffer.from(writeProject(project, format.id)), file);
      const info = projectInfo(file, written);
      await printLines(json ? [toJson(info)] : infoLines(info));
    });
}
