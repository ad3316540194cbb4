import { Prose } from '@app/charts/prose/Prose';
import { say, strong } from '@app/charts/prose/sentence';
import { openInStep } from '@app/explain/pass/open-in-view';
import { useRun } from '@app/explain/pass/use-run';
import { countProgress } from '@app/project/progress';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { markAnswer } from '@core/practice/marking';
import type { Mistake } from '@core/practice/mistake';
import { type Answer, questionsOf, situationAt } from '@core/practice/questions';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { choicesOf, type Pass, startsOf } from '@core/rules/pass';
import { passName } from '@core/rules/pass-name';
import { makespanOf } from '@core/schedule/schedule';
import type { Stage } from '@core/sgs/stage';
import { type ReactNode, useMemo } from 'react';
import { Term } from '../glossary/Term';
import { AnswerForm } from './AnswerForm';
import { Board } from './Board';
import { DataPanel } from './DataPanel';
import { Feedback, type Remark } from './Feedback';
import { useKeptState } from './kept-state';
import { highlightOf } from './mistake-highlight';
import { explainMistake, MISTAKE_TITLES } from './mistake-words';
import { hintOf, promptOf, solutionOf } from './question-words';

export interface ExerciseProps {
  readonly project: Project;
  readonly onFinish: () => void;
  /** The button that opens another exercise, shown at the end. */
  readonly next: ReactNode;
}

interface SchemeExerciseProps extends ExerciseProps {
  readonly pass: Pass;
  /** Whether this is the project that Step shows. */
  readonly isCurrent: boolean;
}

interface ExerciseState {
  /** How many questions are done. */
  readonly done: number;
  readonly rightFirstTry: number;
  readonly picked: readonly number[];
  readonly mistake?: Mistake;
  readonly hinted?: boolean;
  /** The feedback on the previous question. */
  readonly last?: Remark;
}

const INITIAL_STATE: ExerciseState = { done: 0, rightFirstTry: 0, picked: [] };

export function SchemeExercise(props: SchemeExerciseProps) {
  const { run, error, stale } = useRun(props.project, props.pass);
  if (error) return <p className="m-auto p-4 text-bad">{error}</p>;
  if (stale || !run.complete) return <p className="m-auto text-faint">Setting the questions…</p>;
  return <Questions {...props} stages={run.stages} />;
}

function Questions(props: SchemeExerciseProps & { stages: readonly Stage[] }) {
  const { project, pass, stages, isCurrent, onFinish, next } = props;
  const [state, setState] = useKeptState(project, passName(pass), INITIAL_STATE);
  const { done, rightFirstTry, picked, mistake, hinted, last } = state;
  const questions = useMemo(() => questionsOf(stages), [stages]);
  const question = questions.at(done);
  const { situation, starts, order } = useMemo(() => {
    const situation = question && situationAt(project, stages, question);
    const past = question ? stages.slice(0, question.row + Number(question.placed ?? false)) : stages;
    return { situation, starts: startsOf(project, past), order: choicesOf(past) };
  }, [project, stages, question]);

  if (!situation) {
    const sentence = say`The ${pass.scheme} scheme with ${pass.rule} gives ${strong(`makespan ${formatTime(project, makespanOf(project, starts))}`)}. You had ${rightFirstTry} of ${questions.length} answers right at the first try.`;
    return (
      <Board {...{ project, starts, order }}>
        <Feedback project={project} remarks={[last, { tone: 'good', title: 'Finished', sentence }]} />
        <div className="flex flex-wrap gap-2">
          {next}
          <Button autoFocus onClick={() => setState(INITIAL_STATE)}>
            Do it again
          </Button>
          {isCurrent && <Button onClick={() => openInStep(pass)}>Open in Step</Button>}
        </div>
      </Board>
    );
  }

  const { kind } = situation.question;
  const advance = (tone: Remark['tone'], title: string) => {
    const firstTry = tone === 'good' && !mistake && !hinted;
    countProgress('practice:questions');
    if (firstTry) countProgress('practice:right-at-once');
    if (done + 1 === questions.length) onFinish();
    const outcome = { tone, title, sentence: solutionOf(situation, pass) };
    setState({ done: done + 1, rightFirstTry: rightFirstTry + Number(firstTry), picked: [], last: outcome });
  };
  const onAnswer = (answer: Answer) => {
    const made = markAnswer(situation, answer);
    if (!made) return advance('good', 'Right');
    if (made.kind !== mistake?.kind) countProgress(`practice:mistake:${made.kind}`);
    setState({ ...state, mistake: made, hinted: hinted || mistake !== undefined, last: undefined });
  };
  const onPick = (j: number) => {
    if (kind === 'choice' && situation.eligible.includes(j)) setState({ ...state, picked: [j] });
    if (kind !== 'eligible' || order.includes(j)) return;
    setState({ ...state, picked: picked.includes(j) ? picked.filter((i) => i !== j) : [...picked, j] });
  };
  const highlight = mistake && highlightOf(situation, mistake);

  return (
    <Board
      {...{ project, starts, order, highlight, onPick }}
      time={situation.time}
      eligible={kind === 'eligible' ? picked : kind === 'choice' ? situation.eligible : []}
      chosen={kind === 'start' ? situation.stage.placement?.choice.activity : kind === 'choice' ? picked[0] : undefined}
    >
      <Panel
        title={`Stage ${situation.stage.stage}`}
        note={
          <>
            {kind === 'eligible' && (
              <>
                <Term id="eligible-set">eligible set</Term> ·{' '}
              </>
            )}
            {kind === 'choice' && (
              <>
                <Term id="priority-rule">priority rule</Term> ·{' '}
              </>
            )}
            {order.length} of {starts.length} scheduled
          </>
        }
        className="shrink-0"
      >
        <div className="px-3.5 pb-3">
          <AnswerForm
            key={done}
            {...{ situation, picked, onPick, onAnswer }}
            prompt={<Prose project={project} sentence={promptOf(situation, pass)} />}
            takesFocus={done > 0}
          >
            <Button
              onClick={() =>
                hinted ? advance('answer', 'Answer') : setState({ ...state, hinted: true, last: undefined })
              }
            >
              {hinted ? 'Show the answer' : 'Hint'}
            </Button>
            {done > 0 && (
              <Button look="quiet" className="ml-auto self-center" onClick={() => setState(INITIAL_STATE)}>
                Start over
              </Button>
            )}
          </AnswerForm>
        </div>
      </Panel>
      <Feedback
        project={project}
        remarks={[
          last,
          mistake && {
            tone: 'bad',
            title: MISTAKE_TITLES[mistake.kind],
            sentence: explainMistake(situation, pass, mistake),
          },
          hinted && { tone: 'hint', title: 'Hint', sentence: hintOf(situation, pass) },
        ]}
      />
      <DataPanel situation={situation} pass={pass} wrong={highlight?.activity} />
    </Board>
  );
}
