import fc from 'fast-check';
import { expect, it } from 'vitest';
import { criticalPath } from '../../project/critical-path';
import { createProject, toProjectData } from '../../project/project';
import { solve } from '../../search/solve';
import { randomLinkedProjects, rescaled, smallProject } from '../../testing/projects';
import { readProject } from '../read';
import { lossesOf, writeProject } from '../write';
import { startDateIn } from './working-time';

const roundTrip = (project, options, onNote) =>
  readProject(Buffer.from(writeProject(project, 'xml', options)), 'other.xml', { onNote });

const awkwardText = fc
  .array(fc.constantFrom('<b>', '&amp;', ']]>', '"', "'", 'é', '🚧', '&#x1F6A7;', 'a b', '=1', '\n', '\r', ' '), {
    maxLength: 3,
  })
  .map((pieces) => pieces.join(''));

/** With one link between two activities, which is all that MS Project allows. */
const projects = fc
  .tuple(
    randomLinkedProjects(),
    fc.constantFrom(1, 0.125, 1.001, 1 / 3, 1 / 7),
    fc.constantFrom(1, 0.1, 1 / 3),
    fc.array(awkwardText, { minLength: 12 }),
  )
  .map(([whole, time, amount, texts]) => {
    const { resources, activities } = toProjectData(rescaled(whole, time, amount));
    const idOf = (id) => `${id}${texts[0]}`;
    return createProject({
      name: `Plan ${texts[1]}.`,
      resources: resources.map((resource, k) => ({ ...resource, name: `${texts[k]}${k}` })),
      activities: activities.map(({ id, predecessors, links = [], ...activity }, j) => ({
        ...activity,
        id: idOf(id),
        name: j === 0 ? idOf(id) : texts[j],
        predecessors: predecessors.map(idOf),
        links: links
          .filter(
            ({ predecessor }, place) =>
              !predecessors.includes(predecessor) && links[place - 1]?.predecessor !== predecessor,
          )
          .map((link) => ({ ...link, predecessor: idOf(link.predecessor) })),
      })),
    });
  });

it('reads back equal, with lags, release times, fractions and any text', () =>
  fc.assert(
    fc.asyncProperty(projects, fc.constantFrom(undefined, '2025-03-05', '1999-12-25'), async (project, startDate) => {
      expect(await roundTrip(project, { startDate })).toEqual(project);
    }),
  ));

it('holds a schedule, so that a tool without levelling finds the same starts', () =>
  fc.assert(
    fc.asyncProperty(randomLinkedProjects(), async (project) => {
      const { starts } = solve(project);
      expect(criticalPath(await roundTrip(project, { starts })).earliestStart).toEqual([...starts]);
      expect(solve(await roundTrip(project), 'serial:SPT').starts).toEqual(solve(project, 'serial:SPT').starts);
    }),
  ));

it('puts tasks on working days, from the start date that a plan was read with', async () => {
  const project = smallProject(
    [1],
    [
      ['a', 2, [1]],
      ['b', 1.5, [1]],
      ['c', 0, [0], 'a'],
    ],
  );
  const options = { starts: [0, 4, 4], startDate: '2025-03-06' };
  const dates = writeProject(project, 'xml', options).matchAll(
    /<Start>2025-03-(.*?):00<\/Start><Finish>2025-03-(.*?):00</g,
  );
  expect([...dates].map(([, start, finish]) => `${start} ${finish}`)).toEqual([
    '06T08:00 07T17:00',
    '10T08:00 11T12:00',
    '07T17:00 07T17:00',
  ]);
  const notes = [];
  await roundTrip(project, options, (note) => notes.push(note));
  expect(startDateIn(notes)).toBe('2025-03-06');
});

it('says what it writes differently', () => {
  const links = [{ predecessor: 'a', type: 'SS', lag: 1 }];
  const activities = [
    { id: 'a', name: 'bell\x07', duration: 1 / 997, demands: [], predecessors: [] },
    { id: 'b', duration: 1, demands: [], predecessors: ['a'], links },
  ];
  expect(lossesOf(createProject({ name: '', resources: [], activities }), 'xml').join('\n')).toMatch(
    /rounded.*\n.*one link.*"b".\nControl/,
  );
});
