import type { Project, Starts } from '../project/model';
import { startsOf } from '../rules/pass';
import type { Stage } from '../sgs/stage';

export interface Question {
  readonly kind: 'clock' | 'eligible' | 'choice' | 'start';
  /** An index into the run's stages. */
  readonly row: number;
  /** Asked after the row's activity has started. */
  readonly placed?: boolean;
}

/** Activities for an eligible set, one activity for a choice, and otherwise a time. */
export type Answer = number | readonly number[];

/** The state of the run when a question is asked. */
export interface Situation {
  readonly project: Project;
  readonly question: Question;
  readonly stage: Stage;
  readonly starts: Starts;
  /** Where the parallel scheme's clock stands. A clock question is asked before it moves. */
  readonly time: number | null;
  readonly eligible: readonly number[];
}

/** The questions for a whole run. No choice is asked for when only one activity is eligible. */
export function questionsOf(stages: readonly Stage[]): Question[] {
  return stages.flatMap((stage, row) => {
    const parallel = stage.scheme === 'parallel';
    const questions: Question[] = [];
    if (parallel && stage.opensStage && row > 0) questions.push({ kind: 'clock', row });
    questions.push({ kind: 'eligible', row });
    if (stage.eligible.length > 1) questions.push({ kind: 'choice', row });
    if (stage.placement) questions.push({ kind: 'start', row });
    // Ask for the eligible set again: asking for the next clock time would give away that nothing more fits.
    if (parallel && stage.placement && stage.closesStage && row < stages.length - 1) {
      questions.push({ kind: 'eligible', row, placed: true });
    }
    return questions;
  });
}

export function situationAt(project: Project, stages: readonly Stage[], question: Question): Situation {
  const { kind, row, placed } = question;
  const clocked = stages[kind === 'clock' ? row - 1 : row];
  return {
    project,
    question,
    stage: stages[row],
    starts: startsOf(project, stages.slice(0, placed ? row + 1 : row)),
    time: clocked.scheme === 'parallel' ? clocked.time : null,
    eligible: placed ? [] : stages[row].eligible,
  };
}

export function placementOf({ stage }: Situation) {
  if (!stage.placement) throw new Error(`Stage ${stage.stage} places no activity.`);
  return stage.placement;
}

export function rightAnswer(situation: Situation): Answer {
  const { question, stage, eligible } = situation;
  if (question.kind === 'eligible') return eligible;
  if (question.kind === 'clock' && stage.scheme === 'parallel') return stage.time;
  const { choice, start } = placementOf(situation);
  return question.kind === 'choice' ? choice.activity : start;
}
