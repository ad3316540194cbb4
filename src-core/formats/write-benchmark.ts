import { sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import type { Project } from '../project/model';
import { numberedJobs } from './numbered-jobs';

const fileOf = (lines: readonly string[]) => `${lines.join('\n')}\n`;

/** Right-aligned in `width` columns, with at least one space before it. */
const cell = (value: number | string, width: number) => ` ${value}`.padStart(width);
const cells = (values: readonly (number | string)[], width: number) =>
  values.map((value) => cell(value, width)).join('');

/** Keeps every line and column of PSPLIB's layout, because other programs find their data by counting them. */
export function writePsplib(project: Project): string {
  const { activities, resources } = project;
  const jobs = numberedJobs(project);
  const { length } = criticalPath(project);
  const divider = '*'.repeat(72);
  const resourceTitles = resources.map((_, k) => `  R ${k + 1}`).join('');
  return fileOf([
    divider,
    'file with basedata            : makespan-lab',
    'initial value random generator: 0',
    divider,
    'projects                      :  1',
    `jobs (incl. supersource/sink ):  ${jobs.length}`,
    `horizon                       :  ${sumOf(jobs, ({ duration }) => duration)}`,
    'RESOURCES',
    `  - renewable                 :  ${resources.length}   R`,
    '  - nonrenewable              :  0   N',
    '  - doubly constrained        :  0   D',
    divider,
    'PROJECT INFORMATION:',
    'pronr.  #jobs rel.date duedate tardcost  MPM-Time',
    `${cell(1, 5)}${cells([activities.length, 0], 7)}${cells([length, 0, length], 9)}`,
    divider,
    'PRECEDENCE RELATIONS:',
    'jobnr.    #modes  #successors   successors',
    ...jobs.map(({ label, successors }) =>
      `${cell(label, 4)}${cell(1, 9)}${cell(successors.length, 11)}        ${cells(successors, 4)}`.trimEnd(),
    ),
    divider,
    'REQUESTS/DURATIONS:',
    `jobnr. mode duration${resourceTitles}`,
    '-'.repeat(72),
    ...jobs.map(({ label, duration, demands }) =>
      `${cell(label, 3)}${cell(1, 7)}${cell(duration, 6)}   ${cells(demands, 5)}`.trimEnd(),
    ),
    divider,
    'RESOURCEAVAILABILITIES:',
    resourceTitles,
    cells(
      resources.map(({ capacity }) => capacity),
      5,
    ),
    divider,
  ]);
}

export function writePatterson(project: Project): string {
  const jobs = numberedJobs(project);
  const rows = [
    [jobs.length, project.resources.length],
    project.resources.map(({ capacity }) => capacity),
    ...jobs.map(({ duration, demands, successors }) => [duration, ...demands, successors.length, ...successors]),
  ];
  return fileOf(rows.map((row) => row.join(' ')));
}

/** Holds the model's six parameters and no more: MiniZinc refuses data that its model does not declare. */
export function writeDzn({ activities, resources }: Project): string {
  const rows = resources.map((_, k) => activities.map(({ demands }) => demands[k]).join(', '));
  const sets = activities.map(({ successors }) => `{${successors.map((j) => j + 1).join(', ')}}`);
  return fileOf([
    `n_res = ${resources.length};`,
    `rc = [${resources.map(({ capacity }) => capacity).join(', ')}];`,
    `n_tasks = ${activities.length};`,
    `d = [${activities.map(({ duration }) => duration).join(', ')}];`,
    rows.length > 0 ? `rr = [| ${rows.join('\n      | ')} |];` : `rr = array2d(1..0, 1..${activities.length}, []);`,
    `suc = [${sets.join(',\n       ')}];`,
  ]);
}
