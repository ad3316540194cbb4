import { chapterExample } from '../project/chapter-example';
import type { Project } from '../project/model';
import { applyChanges, type Change, capacityChange } from '../project/variant';
import type { Pass } from '../rules/pass';
import { apartments } from './apartments';
import { cafe } from './cafe';
import type { Example, ExampleRun } from './example';
import { festival } from './festival';
import { dinner, flatMove, garden, overhaul, shortFilm, stand, website } from './small-projects';
import { waterMain } from './water-main';

export type { Example, ExampleRun } from './example';

const SERIAL: Pass = { scheme: 'serial', rule: 'LFT' };
const PARALLEL: Pass = { scheme: 'parallel', rule: 'LFT' };

const serialRun = (project: Project) => ({ label: 'Serial LFT', project, pass: SERIAL });
const parallelRun = (project: Project) => ({ label: 'Parallel LFT', project, pass: PARALLEL });

function variantRun(label: string, project: Project, pass: Pass, change: Change): ExampleRun {
  return { label, project: applyChanges(project, [change]), pass, changes: [change] };
}

/** The chapter's example, and then ours, from small to large. */
export const EXAMPLES: readonly Example[] = [
  {
    id: 'chapter',
    title: "The chapter's example",
    point: 'Figure 1 of Kolisch & Hartmann. With the LFT rule, only the parallel scheme finds a shortest schedule.',
    ...parallelRun(chapterExample),
    contrast: serialRun(chapterExample),
  },
  {
    id: 'waiting-pays',
    title: 'No non-delay schedule is optimal',
    point: 'The oven should stand idle until the cake is mixed. The parallel scheme never waits, whatever the rule.',
    ...parallelRun(dinner),
    contrast: serialRun(dinner),
  },
  {
    id: 'earlier-gap',
    title: 'An earlier gap gets used',
    point: 'The serial scheme takes the poster last, yet starts it at time 0. One period longer, and it would not fit.',
    label: 'Poster takes 3',
    project: shortFilm,
    pass: SERIAL,
    contrast: variantRun('Poster takes 4', shortFilm, SERIAL, { kind: 'duration', id: 'F', duration: 4 }),
  },
  {
    id: 'serial-wins',
    title: 'Serial beats parallel',
    point: 'The parallel scheme starts painting as soon as hands are free, and the van has to wait for it.',
    ...serialRun(flatMove),
    contrast: parallelRun(flatMove),
  },
  {
    id: 'parallel-wins',
    title: 'Parallel beats serial',
    point: 'The serial scheme leaves gaps too short for the counter. The parallel scheme puts idle fitters to work.',
    ...parallelRun(stand),
    contrast: serialRun(stand),
  },
  {
    id: 'tie-break',
    title: 'The tie-break decides',
    point: 'Four jobs share one latest finish time, so LFT cannot tell them apart. The second rule sets the makespan.',
    label: 'Ties to SPT',
    project: overhaul,
    pass: { ...SERIAL, tieRule: 'SPT' },
    contrast: { label: 'Ties to LPT', project: overhaul, pass: { ...SERIAL, tieRule: 'LPT' } },
  },
  {
    id: 'more-capacity',
    title: 'More capacity, a longer schedule',
    point: 'Raise the gardeners from 4 to 5, and parallel LFT finishes later than before.',
    label: '4 gardeners',
    project: garden,
    pass: PARALLEL,
    contrast: variantRun('5 gardeners', garden, PARALLEL, capacityChange(garden, 0, 5)),
  },
  {
    id: 'shorter-activity',
    title: 'A shorter activity, a longer schedule',
    point: 'Set up the servers in 2 periods instead of 3, and parallel LFT goes live later: lesser work gets in first.',
    label: 'Servers take 3',
    project: website,
    pass: PARALLEL,
    contrast: variantRun('Servers take 2', website, PARALLEL, { kind: 'duration', id: 'B', duration: 2 }),
  },
  {
    id: 'links',
    title: 'Links with lags and leads',
    point: 'Pipe laying must end after the digging (FF). Done faster, it starts later, and so does the filling (SS).',
    label: 'Laying takes 3',
    project: waterMain,
    pass: SERIAL,
    contrast: variantRun('Laying takes 2', waterMain, SERIAL, { kind: 'duration', id: 'C', duration: 2 }),
  },
  {
    id: 'uncertain',
    title: 'Uncertain durations',
    point: 'The ovens have a day of slack, yet a day late they keep the fitters from the bar. Risk shows the odds.',
    label: 'Ovens take 4',
    project: cafe,
    pass: PARALLEL,
    contrast: variantRun('Ovens take 5', cafe, PARALLEL, { kind: 'duration', id: 'E', duration: 5 }),
  },
  {
    id: 'rules-differ',
    title: 'Rules differ widely',
    point: 'Taking the shortest activity first ignores what waits behind it, and takes over a third longer than LFT.',
    label: 'Serial SPT',
    project: festival,
    pass: { scheme: 'serial', rule: 'SPT' },
    contrast: serialRun(festival),
  },
  {
    id: 'full-size',
    title: 'A project of real size',
    point: 'Six floors share three trades and one crane. Here the choice of scheme is worth about 20 working days.',
    ...parallelRun(apartments),
    contrast: serialRun(apartments),
  },
];
