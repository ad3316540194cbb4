import { networkSvg } from '@app/export/network-svg';
import { clozeText, numberField } from '@core/practice/course/moodle-xml';
import { TERM_TOLERANCE, tolerancesOf } from '@core/practice/pert-marking';
import { PATH_FIGURES, type PertProblem } from '@core/practice/pert-problem';
import { ESTIMATE_POINTS } from '@core/project/estimate';
import { idsOf } from '@core/project/project';
import { pertQuestions } from '../practice/pert/questions';
import { FIGURE_NAMES, pertResult } from '../practice/pert/words';
import { type Content, PICTURE } from './cloze';
import { listHtml, sentenceHtml, tableHtml } from './html';

const field = (answer: number, tolerance: number) =>
  numberField(Number(answer.toFixed(4)), Math.ceil(1000 * tolerance) / 1000);

/** Asks for each mean and variance, and for the figures along the critical path. The tolerances are those of Practice. */
export function pertQuestion(problem: PertProblem): Content {
  const { project, likelyProject, estimates, means, variances, deadline, figures } = problem;
  const tolerances = tolerancesOf(problem);
  const rows = project.activities.map(({ id, predecessors }, j) => [
    clozeText(id),
    clozeText(idsOf(project, predecessors).join(', ') || '–'),
    ...ESTIMATE_POINTS.map((point) => String(estimates[j][point])),
    field(means[j], TERM_TOLERANCE),
    field(variances[j], TERM_TOLERANCE),
  ]);
  return {
    svg: networkSvg(likelyProject),
    text: [
      `<p>Use <strong>PERT</strong> to find the chance that this project ends by the <strong>deadline ${deadline}</strong>. Work to two decimals. The network shows the most likely times.</p>`,
      PICTURE,
      tableHtml(['Activity', 'Predecessors', 'Optimistic', 'Most likely', 'Pessimistic', 'Mean', 'Variance'], rows),
      '<p>Along the critical path:</p>',
      listHtml(
        'ul',
        PATH_FIGURES.map((figure) => `${FIGURE_NAMES[figure]}: ${field(figures[figure], tolerances[figure])}`),
      ),
    ].join('\n'),
    feedback: [
      '<p><strong>Worked solution</strong></p>',
      listHtml(
        'ul',
        pertQuestions(problem).map(({ solution }) => sentenceHtml(project, solution)),
      ),
      `<p>${sentenceHtml(project, pertResult(problem))}</p>`,
    ].join('\n'),
  };
}
