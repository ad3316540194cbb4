import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { chapterExample } from '../../project/chapter-example';
import { createProject, toProjectData } from '../../project/project';
import { randomProjects } from '../../testing/projects';
import { readProject } from '../read';
import { writeCsv } from './write-csv';

const AWKWARD = [
  ...['capacity', 'duration', 'id', 'Total', 'Crew (4)', 'Start', 'lag', '-', '0', '1', '1FS', '1.0', 'a', 'A', 'a A'],
  ...['=1+1', "'", '"', ',', ';', '|', ' ', '\n', '\r', '\t', '@', '+', 'é', '# ', '---', '__proto__', 'sep=;'],
];
const texts = fc.oneof(
  fc.array(fc.constantFrom(...AWKWARD), { maxLength: 3 }).map((pieces) => pieces.join('')),
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const ids = texts.filter((text) => text.trim() !== '');

const namedProjects = fc
  .tuple(
    randomProjects({ activities: 6 }),
    fc.uniqueArray(ids, { minLength: 6, maxLength: 6 }),
    fc.array(texts, { minLength: 9, maxLength: 9 }),
  )
  .map(([project, newIds, names]) =>
    createProject({
      name: 'Test',
      resources: project.resources.map(({ capacity }, k) => ({ capacity, name: names[6 + k] })),
      activities: project.activities.map((activity, j) => ({
        ...activity,
        id: newIds[j],
        name: names[j],
        predecessors: activity.predecessors.map((i) => newIds[i]),
      })),
    }),
  );

it('writes a header, a capacity row and a row per activity', () => {
  expect(writeCsv(chapterExample)).toMatch(/^id,name,duration,predecessors,[^\n]+\ncapacity,,,,4\n1,,3,,2\n/);
});

it('reads back every text exactly, and writes no formula', () =>
  fc.assert(
    fc.asyncProperty(namedProjects, async (project) => {
      const text = writeCsv(project);
      expect(toProjectData(await readProject(Buffer.from(text), 'Test.csv'))).toEqual(toProjectData(project));
      for (const cell of Papa.parse(text, { delimiter: ',' }).data.flat()) expect(cell).not.toMatch(/^\s*[=+\-@]/);
    }),
    { numRuns: 200 },
  ));
