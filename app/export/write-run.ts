import { planSchedule } from '@app/charts/schedule/plan';
import { startDateIn } from '@core/formats/plan/working-time';
import { writeMsProject } from '@core/formats/plan/write-ms-project';
import { TABLE_FORMATS, type TableFormat, type TextColumn, type TextTable } from '@core/formats/text-tables';
import type { Project } from '@core/project/model';
import { choicesOf, type Pass, runPass, startsOf } from '@core/rules/pass';
import { placedLabel, rowsOfRun, timeLabel } from '@core/rules/stage-table';
import { describePass } from './describe-pass';
import { networkTikz } from './network-tikz';
import { scheduleTikz } from './schedule-tikz';

export type RunExport = 'network' | 'schedule' | 'plan' | TableFormat;

const captionOf = (project: Project, pass: Pass) => `${project.name}: ${describePass(pass)}`;

export function stageTable(project: Project, pass: Pass): TextTable {
  const timed = pass.scheme === 'parallel';
  const columns: TextColumn[] = [
    { title: 'Stage', latexTitle: '$g$' },
    ...(timed ? [{ title: 'Time', latexTitle: '$t_g$' }] : []),
    { title: 'Eligible', latexTitle: 'Eligible $D_g$', align: 'wrap' },
    { title: 'Chosen', latexTitle: 'Chosen $j$', align: 'wrap' },
    ...(pass.direction ? [{ title: 'Placed' }] : []),
    { title: 'Start' },
    { title: 'Finish', latexTitle: 'Finish $F_j$' },
  ];
  const rows = Array.from(rowsOfRun(project, runPass(project, pass), pass.direction), (row) => {
    const { stage, time, eligible, chosen, start, finish, fromEnd } = row;
    const clock = fromEnd ? timeLabel(time ?? 0, true, '-') : time;
    // The braces also keep a spreadsheet from reading "1, 2" as a number or a date.
    return [
      stage,
      ...(timed ? [clock] : []),
      `{${eligible.join(', ')}}`,
      chosen,
      ...(pass.direction ? [placedLabel(row)] : []),
      start,
      finish,
    ];
  });
  return { caption: captionOf(project, pass), columns, rows };
}

/** Exports part of a run. Returns the file's text and the suffix of its name. `notes` are the project's. */
export function writeRun(
  project: Project,
  pass: Pass,
  what: RunExport,
  notes?: readonly string[],
): { ending: string; text: string } {
  if (what === 'network') return { ending: 'network.tex', text: networkTikz(project) };
  if (what === 'plan') {
    const starts = startsOf(project, runPass(project, pass));
    return { ending: 'schedule.xml', text: writeMsProject(project, { starts, startDate: startDateIn(notes) }) };
  }
  if (what === 'schedule') {
    const stages = [...runPass(project, pass)];
    const plan = planSchedule(project, startsOf(project, stages), choicesOf(stages));
    return { ending: 'schedule.tex', text: scheduleTikz(plan, captionOf(project, pass)) };
  }
  const { ending, write } = TABLE_FORMATS[what];
  return { ending: `stages${ending}`, text: write(stageTable(project, pass)) };
}
