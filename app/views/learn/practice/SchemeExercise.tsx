import { Prose } from '@app/charts/prose/Prose';
import { say, strong } from '@app/charts/prose/sentence';
import { openInStep } from '@app/explain/pass/open-in-view';
import { useRun } from '@app/explain/pass/use-run';
import { countSchema } from '@app/project/links/linked-stores';
import { countProgress } from '@app/project/progress';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { markAnswer } from '@core/practice/marking';
import { type Answer, questionsOf, situationAt } from '@core/practice/questions';
import type { Project } from '@core/project/model';
import { reversed } from '@core/project/reversed';
import { formatTime } from '@core/project/ticks';
import { choicesOf, type Pass, startsOf } from '@core/rules/pass';
import { makespanOf } from '@core/schedule/schedule';
import type { Stage } from '@core/sgs/stage';
import { useMemo } from 'react';
import * as v from 'valibot';
import { Term } from '../glossary/Term';
import { useKeptState } from '../kept-state';
import { openFromLearn } from '../open-from-learn';
import { AnswerForm } from './AnswerForm';
import { Board } from './Board';
import { DataPanel } from './DataPanel';
import { Feedback, type Remark } from './Feedback';
import { mirrorTask } from './mirror-task';
import { highlightOf } from './mistake-highlight';
import { explainMistake, MISTAKE_TITLES } from './mistake-words';
import { factsOf, hintOf, promptOf, solutionOf } from './question-words';
import { type ExerciseProps, TableExercise } from './TableExercise';

interface SchemeExerciseProps extends ExerciseProps {
  readonly project: Project;
  /** A forward pass. With `isBackward` it is played on the reversed project, and its schedule is then mirrored. */
  readonly pass: Pass;
  readonly isBackward: boolean;
}

const indicesSchema = v.array(countSchema);

/** It holds the student's answers, from which the feedback is worked out again after a reload. */
const stateSchema = v.object({
  /** How many questions are done. */
  done: countSchema,
  rightFirstTry: countSchema,
  picked: indicesSchema,
  typed: v.optional(v.string()),
  wrongAnswer: v.optional(v.union([v.number(), v.pipe(indicesSchema, v.readonly())])),
  hinted: v.optional(v.boolean()),
  /** How the previous question ended. */
  last: v.optional(v.picklist(['good', 'answer'])),
});

const INITIAL_STATE: v.InferOutput<typeof stateSchema> = { done: 0, rightFirstTry: 0, picked: [] };

export function SchemeExercise(props: SchemeExerciseProps) {
  const { run, error, stale } = useRun(props.isBackward ? reversed(props.project) : props.project, props.pass);
  if (error) return <p className="m-auto p-4 text-bad">{error}</p>;
  if (stale || !run.complete) return <p className="m-auto text-faint">Setting the questions…</p>;
  return <Questions {...props} stages={run.stages} />;
}

function Questions(props: SchemeExerciseProps & { stages: readonly Stage[] }) {
  const { project: original, pass, stages, name, isBackward, onFinish } = props;
  const project = isBackward ? reversed(original) : original;
  const [state, setState] = useKeptState(`scheme:${name}`, stateSchema, INITIAL_STATE);
  const { done, rightFirstTry, picked, typed = '', wrongAnswer, hinted } = state;
  const questions = useMemo(() => questionsOf(stages), [stages]);
  const question = questions.at(done);
  const { situation, starts, order } = useMemo(() => {
    const situation = question && situationAt(project, stages, question);
    const past = question ? stages.slice(0, question.row + Number(question.placed ?? false)) : stages;
    return { situation, starts: startsOf(project, past), order: choicesOf(past) };
  }, [project, stages, question]);

  const mirror = useMemo(
    () => (isBackward && !situation ? mirrorTask(original, starts) : undefined),
    [isBackward, situation, original, starts],
  );
  const previous = questions[done - 1];
  const last: Remark | undefined = state.last &&
    previous && {
      tone: state.last,
      title: state.last === 'good' ? 'Right' : 'Answer',
      sentence: solutionOf(situationAt(project, stages, previous), pass),
    };
  const show = () => openInStep(isBackward ? { ...pass, direction: 'backward' } : pass);
  const next = (
    <>
      {props.next}
      <Button onClick={() => openFromLearn(original, show)}>Open in Step</Button>
    </>
  );

  if (mirror)
    return <TableExercise task={mirror} {...{ name, onFinish, next }} onRestart={() => setState(INITIAL_STATE)} />;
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
        </div>
      </Board>
    );
  }

  const { kind } = situation.question;
  const mistake = wrongAnswer === undefined ? undefined : markAnswer(situation, wrongAnswer);
  const advance = (tone: 'good' | 'answer') => {
    const firstTry = tone === 'good' && !mistake && !hinted;
    countProgress('practice:questions');
    if (firstTry) countProgress('practice:right-at-once');
    if (done + 1 === questions.length && !isBackward) onFinish();
    setState({ done: done + 1, rightFirstTry: rightFirstTry + Number(firstTry), picked: [], last: tone });
  };
  const onAnswer = (answer: Answer) => {
    const made = markAnswer(situation, answer);
    if (!made) return advance('good');
    if (made.kind !== mistake?.kind) countProgress(`practice:mistake:${made.kind}`);
    setState({ ...state, wrongAnswer: answer, hinted: hinted || mistake !== undefined, last: undefined });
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
      title={isBackward ? 'Reversed schedule' : undefined}
      networkTitle={isBackward ? 'Reversed network' : undefined}
      inSight="charts"
      data={<DataPanel situation={situation} pass={pass} wrong={highlight?.activity} />}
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
          {isBackward && done === 0 && (
            <p className="pb-1.5 text-[13px] leading-4.5 text-soft">
              A backward pass turns every arrow round and counts time from the end. Play the serial scheme on that
              network, then mirror the schedule.
            </p>
          )}
          <AnswerForm
            key={done}
            {...{ situation, picked, typed, onPick, onAnswer }}
            onType={(typed) => setState({ ...state, typed })}
            facts={<Prose project={project} sentence={factsOf(situation, pass)} />}
            prompt={<Prose project={project} sentence={promptOf(situation, pass)} />}
            takesFocus={done > 0}
          >
            <Button
              onClick={() => (hinted ? advance('answer') : setState({ ...state, hinted: true, last: undefined }))}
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
    </Board>
  );
}
