import { END } from '@app/explain/pass/cursor';
import { openInStep } from '@app/explain/pass/open-in-view';
import type { Verdict } from '@core/practice/homework';
import type { Project } from '@core/project/model';
import { type Pass, runPass } from '@core/rules/pass';

/** Shows the pass in Step at the first mistake, with the student's tie-breaks up to there as overrides. */
export function replayInStep(project: Project, pass: Pass, { steps, firstMistake }: Verdict): void {
  const wrong = firstMistake?.situation.question.row;
  const overrides = steps
    .slice(0, wrong)
    .flatMap(({ activity, verdict }, decision) =>
      verdict === 'own-tie' ? [{ decision, id: project.activities[activity].id }] : [],
    );
  const replayed = overrides.length > 0 ? { ...pass, overrides } : pass;
  if (wrong === undefined) {
    openInStep(replayed, END);
    return;
  }
  // The parallel scheme also has rows that place nothing, and a mistake may lie in a stage before the next choice.
  let [rows, placed] = [0, 0];
  for (const { stage, placement } of runPass(project, replayed)) {
    if (placed > wrong || stage > steps[wrong].stage.stage) break;
    rows++;
    if (placement) placed++;
  }
  openInStep(replayed, { row: rows });
}
