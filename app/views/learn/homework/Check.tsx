import { Button } from '@app/ui/Button';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { situationOf, type Verdict } from '@core/practice/homework';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { describeTies } from '@core/rules/ties';
import { emptySchedule } from '@core/schedule/schedule';
import { useMemo, useState } from 'react';
import { projectKey, useKeptState } from '../kept-state';
import { Board } from '../practice/Board';
import { DataPanel } from '../practice/DataPanel';
import { Feedback } from '../practice/Feedback';
import { highlightOf } from '../practice/mistake-highlight';
import { EntryForm } from './EntryForm';
import { type Entry, entrySchema, readEntry } from './entry';
import { Marks } from './Marks';
import { readingComesFirst, remarksOn } from './remarks';
import { replayInStep } from './replay';

interface CheckProps {
  readonly project: Project;
  readonly pass: Pass;
  readonly onPass: (pass: Pass) => void;
}

/** The typed homework, its marks, and one of its steps on the charts. */
export function Check({ project, pass, onPass }: CheckProps) {
  const blank = useMemo(
    (): Entry => ({ form: 'starts', starts: project.activities.map(() => ''), list: '' }),
    [project],
  );
  const [entry, setEntry] = useKeptState(`homework:${projectKey(project)}`, entrySchema, blank);
  const job = useMemo<WorkerJob<Verdict> | undefined>(
    () => (entry.checked ? async (api) => api.checkHomework(project, pass, readEntry(project, entry)) : undefined),
    [project, pass, entry],
  );
  const { value, error, done } = useWorkerResult(job);
  const verdict = job && done ? value : undefined;

  const [picked, setPicked] = useState<{ verdict: Verdict; row?: number }>();
  const firstWrong = verdict?.firstMistake?.situation;
  const blamed = verdict && !readingComesFirst(verdict) ? firstWrong?.question.row : undefined;
  const row = picked && picked.verdict === verdict ? picked.row : blamed;
  const step = row === undefined ? undefined : verdict?.steps[row];
  const situation = useMemo(
    () => (verdict && row !== undefined ? situationOf(project, verdict.steps, row) : undefined),
    [project, verdict, row],
  );
  const starts = useMemo(() => {
    if (!situation || !step) return verdict?.starts ?? emptySchedule(project);
    return step.mistake ? situation.starts : situation.starts.with(step.activity, step.start);
  }, [project, verdict, situation, step]);
  const highlight = situation && step?.mistake && highlightOf(situation, step.mistake);

  const reading = verdict && (!firstWrong || readingComesFirst(verdict)) ? verdict.reading : undefined;
  const recounted = entry.form === 'starts' && entry.fromOne;
  return (
    <Board
      {...{ project, starts, highlight }}
      time={situation?.time}
      eligible={step?.mistake && situation?.eligible}
      chosen={step?.mistake ? undefined : step?.activity}
      title={`Your schedule${step ? ` at stage ${step.stage.stage}` : ''}${recounted ? ', from 0' : ''}`}
    >
      <EntryForm {...{ project, entry }} onChange={setEntry} />
      {verdict && <Marks {...{ project, verdict, row }} onPick={(row) => setPicked({ verdict, row })} />}
      <Feedback
        project={project}
        remarks={
          verdict
            ? remarksOn(project, pass, verdict, row)
            : [!!job && !!error && { tone: 'bad', title: 'Not checked', sentence: [error] }]
        }
      />
      {verdict ? (
        <div className="flex flex-wrap gap-2">
          {reading && (
            <Button
              look="primary"
              onClick={() => {
                setEntry({ ...entry, ...(entry.form === 'starts' && reading.counting) });
                onPass(reading.pass);
              }}
            >
              Mark it that way
            </Button>
          )}
          <Button onClick={() => replayInStep(project, pass, verdict)}>
            {firstWrong ? `Open stage ${firstWrong.stage.stage} in Step` : 'Open in Step'}
          </Button>
        </div>
      ) : (
        <p className="px-3.5 text-soft">
          Open the project of your homework, choose its scheme and rule, and enter your result. Each activity is worth
          one mark, and a slip costs only its own. {describeTies(pass)}
        </p>
      )}
      {situation && <DataPanel {...{ situation, pass }} wrong={highlight?.activity} />}
    </Board>
  );
}
