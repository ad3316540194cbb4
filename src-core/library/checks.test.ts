import { expect, it } from 'vitest';
import * as library from '../index';

const { createProject, findViolations, generateProject, readProject, solve, trace, writeProject } = library;
const functions = { ...library };
const project = generateProject({ resourceFactor: 1, resourceStrength: 0.1 });
const data = library.toProjectData(project);
const bytes = Buffer.from('id,duration,Crew\nA,1,1');
const refusal = (message) => expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) });

it.each([
  ...['schedules', 'seconds'].flatMap((name) =>
    [0, -1, Number.NaN, null, '', 'many', true, {}].map((value) => [name, value]),
  ),
  ['seed', Number.NaN],
  ['seed', 'abc'],
  ['justify', 'false'],
  ['parameters', null],
  ['stopped', true],
  ['thread', { index: 2, count: 2 }],
])('solve refuses %s: %o', (name, value) =>
  expect(() => solve(project, 'ga:activity-list', { [name]: value })).toThrow(refusal(`^The option ${name} must be`)),
);

it('solve takes what the first release took', () => {
  const { starts } = solve(project, 'rs:serial', { schedules: 20, seed: 3 });
  const loose = { schedules: '20', seconds: Infinity, seed: '3', justify: 0, stopped: null, label: 'mine' };
  expect(solve(project, 'rs:serial', loose).starts).toEqual(starts);
  expect(solve(project, 'rs:serial', { schedules: 2.5, seed: -1 }).schedules).toBe(3);
});

const OF_A_PROJECT =
  'solve trace simulate createToolkit criticalPath lowerBounds indicators findViolations writeProject toProjectData';

it.each(OF_A_PROJECT.split(' '))('%s refuses what is no project', (name) => {
  for (const value of [undefined, null, 'plan.sm', {}, data])
    expect(() => functions[name](value)).toThrow(refusal('must come from createProject'));
  expect(() => functions[name](Promise.resolve(project))).toThrow(refusal('await'));
});

it('checks a changed copy of a project', () => {
  const withCapacity = (capacity) => ({
    ...project,
    resources: project.resources.map(({ name }) => ({ name, capacity })),
  });
  expect(() => solve(withCapacity(1), 'rs:parallel')).toThrow(refusal(/"R\d"/));
  expect(solve(withCapacity(1000)).makespan).toBe(library.criticalPath(project).length);
});

it.each([
  [() => solve(project, { schedules: 5 }), /The method must be/],
  [() => solve(project, 'best', 1000), /The options must be an object, not 1000/],
  [() => solve(project, 'best', { schedule: 5 }), /Did you mean schedules/],
  [() => solve(project, 'best', {}, 'log'), /onIteration must be a function/],
  [() => solve(project, 'ga:activity-list', { parameters: { mutation: null } }), /parameter mutation/],
  [() => trace(project), /The method must be/],
  [() => trace(project, 'serial:RAND', Number.NaN), /The seed must be/],
  [() => writeProject(project, 'pdf'), /The format must be one of/],
  [() => findViolations(project, { starts: [] }), /The starts must be/],
  [() => generateProject(30), /The options must be/],
  [() => generateProject({ resourceFactor: [] }), /option resourceFactor/],
  [() => generateProject({ activities: 0 }), /number of activities/],
  [() => createProject(), /project data must be an object/],
  [() => createProject({ ...data, resources: undefined }), /resources must be an array/],
  [() => createProject({ ...data, activities: [{ id: 1 }] }), /activities\[0\].id must be text, not 1/],
  [() => createProject({ ...data, activities: [{ id: 'A', demands: [] }] }), /activities\[0\].predecessors/],
  [() => readProject('id,duration', 'a.csv'), /bytes must be a Uint8Array/],
  [() => readProject(bytes), /name must be text/],
  [() => readProject(bytes, 'a.csv', { capacities: { Crew: -1 } }), /option capacities/],
  [() => readProject(bytes, 'a.csv', { columns: { Crew: 'people' } }), /option columns/],
  [() => readProject(bytes, 'a.csv', { sheet: 1 }), /option sheet/],
  [() => readProject(bytes, 'a.csv', { onNote: [] }), /option onNote/],
])('refuses %s', (use, message) => expect((async () => use())()).rejects.toEqual(refusal(message)));
