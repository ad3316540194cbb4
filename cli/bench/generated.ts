import { writeProject } from '@core/formats/write';
import { inFile } from '@core/input-error';
import { generateProject } from '@core/project/generator/generate';
import { type Design, designProjects } from '@core/study/design';
import type { Instance } from '../instances';

/** The projects that Study generates for `design`, under the same names. Each is made when it is needed. */
export function generatedInstances(design: Design): Instance[] {
  return designProjects(design).map(({ name, settings }) => ({
    file: name,
    load: async () => Buffer.from(inFile(name, () => writeProject(generateProject(settings), 'json'))),
  }));
}
