import { explain } from '@app/explain/pass/explain';
import { frameAt } from '@app/explain/pass/frame';
import { explainPath } from '@app/explain/pass/path/explain';
import { pathFrame } from '@app/explain/pass/path/frame';
import { networkSvg } from '@app/export/network-svg';
import { range } from '@core/numbers';
import { type ClozeQuestion, clozeText, numberField, PICTURE_SOURCE } from '@core/practice/course/moodle-xml';
import { criticalPath } from '@core/project/critical-path';
import { featuresOf, linkLabel, linksInto } from '@core/project/links';
import type { Link, Project } from '@core/project/model';
import { phaseStarts } from '@core/project/path-events';
import { formatAmount, formatTime, timeInUnits } from '@core/project/ticks';
import { type Pass, runPass, startsOf } from '@core/rules/pass';
import { schemeName } from '@core/rules/pass-name';
import { findRule } from '@core/rules/registry';
import { describeTies } from '@core/rules/ties';
import { makespanOf } from '@core/schedule/schedule';
import { listWords } from '@core/text';
import { listHtml, notationHtml, sentenceHtml, tableHtml } from './html';

export type Content = Omit<ClozeQuestion, 'name'>;

const COUNTING = 'Time counts from 0, and an activity may start at the time at which its last predecessor finishes.';
const BACKWARD =
  'Work back from the unknown end T: an activity is eligible once its successors are scheduled, and finishes as late as they and the resources allow. The rule’s values are those of the reversed project, in which every arc points the other way. At last, move the whole schedule so that it starts at 0.';
const LINKS =
  'A link’s letters name the predecessor’s end and then the activity’s: S for start, F for finish. So SS+2 lets the activity start no sooner than 2 after its predecessor starts. A link without letters is FS+0. No activity starts before 0 or finishes after the makespan.';
const FLOATS =
  'Total float is how far an activity can slip without delaying the project. Free float is how far it can slip without delaying the project or any other activity’s earliest start.';
export const PICTURE = `<p><img src="${PICTURE_SOURCE}" alt="The project’s network. The table holds the same data." style="max-width:100%;height:auto"></p>`;

const field = (project: Project, time: number) => numberField(timeInUnits(project, time));

/** The project's data, and a column of fields for each entry of `answers`. */
function dataTable(project: Project, answers: Readonly<Record<string, readonly number[]>>): string {
  const { activities, resources } = project;
  const headings = ['Activity', 'Duration', 'Predecessors', ...resources.map(({ name }) => `Demand for ${name}`)];
  const linkText = ({ predecessor, type, lag }: Link) => {
    const label = linkLabel(type, timeInUnits(project, lag));
    return `${activities[predecessor].id}${label && ` (${label})`}`;
  };
  const rows = activities.map(({ id, duration, demands }, j) => [
    ...[
      id,
      formatTime(project, duration),
      linksInto(project, j).map(linkText).join(', ') || '–',
      ...demands.map((demand) => formatAmount(project, demand)),
    ].map(clozeText),
    ...Object.values(answers).map((times) => field(project, times[j])),
  ]);
  return tableHtml([...headings, ...Object.keys(answers)].map(clozeText), rows);
}

function ruleHtml({ rule: id }: Pass): string {
  const { title, takes, quantity, formula, meaning, basis, timing } = findRule(id);
  const choice = `The rule ${id} (${title}) takes the eligible activity with the ${takes === 'min' ? 'smallest' : 'largest'} ${quantity}: `;
  const source =
    basis === 'time' && timing === 'static'
      ? 'Work out these values once, by the critical path method without resources.'
      : '';
  return `${clozeText(choice)}${notationHtml(formula)}. ${notationHtml(meaning ?? source)}`;
}

/** Asks for each start time and the makespan of a pass over a project with plain links. */
export function passQuestion(project: Project, pass: Pass): Content {
  const run = { project, pass, stages: [...runPass(project, pass)], complete: true };
  const starts = startsOf(project, run.stages);
  const capacities = project.resources.map(
    ({ name, capacity }) => `${name} has a capacity of ${formatAmount(project, capacity)}`,
  );
  const step = (row: number) => sentenceHtml(project, explain(frameAt(run, { row }, 'stage'), { onPaper: true }));
  return {
    svg: networkSvg(project),
    text: [
      `<p>Schedule this project with the <strong>${schemeName(pass)} schedule generation scheme</strong> and the priority rule <strong>${clozeText(pass.rule)}</strong>. Give each start time and the makespan.</p>`,
      listHtml('ul', [...(pass.direction ? [BACKWARD] : []), ruleHtml(pass), clozeText(describeTies(pass)), COUNTING]),
      PICTURE,
      `<p><strong>${clozeText(listWords(capacities))}.</strong></p>`,
      dataTable(project, { Start: starts }),
      `<p>Makespan: ${field(project, makespanOf(project, starts))}</p>`,
    ].join('\n'),
    feedback: [
      '<p><strong>Worked solution</strong></p>',
      listHtml(
        'ol',
        run.stages.map((_, place) => step(place + 1)),
      ),
      `<p>${step(run.stages.length + 1)}</p>`,
    ].join('\n'),
  };
}

/** Asks for each activity's earliest and latest start and its floats, and for the makespan. */
export function pathQuestion(project: Project): Content {
  const { earliestStart, latestStart, slack, freeFloat, length } = criticalPath(project);
  const { forward, backward, total, free, path } = phaseStarts(project);
  const step = (row: number) => sentenceHtml(project, explainPath(pathFrame(project, { row })));
  const phase = (title: string, from: number, to: number) =>
    `<p><strong>${title}</strong></p>${listHtml(
      'ul',
      range(to - from).map((place) => step(from + place)),
    )}`;
  return {
    svg: networkSvg(project),
    text: [
      '<p>Apply the <strong>critical path method</strong> to this project. Give each activity’s earliest start, latest start, total float and free float, and the makespan.</p>',
      listHtml('ul', [
        featuresOf(project).lags ? LINKS : COUNTING,
        FLOATS,
        'The latest times count back from the shortest makespan. Resources are not limited.',
      ]),
      PICTURE,
      dataTable(project, {
        'Earliest start': earliestStart,
        'Latest start': latestStart,
        'Total float': slack,
        'Free float': freeFloat,
      }),
      `<p>Makespan: ${field(project, length)}</p>`,
    ].join('\n'),
    feedback: [
      phase('Forward pass', forward, backward),
      phase('Backward pass', backward, total),
      phase('Total float', total, free),
      phase('Free float', free, path),
      `<p>${step(path)}</p>`,
    ].join('\n'),
  };
}
