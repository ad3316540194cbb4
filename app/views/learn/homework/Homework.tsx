import { END } from '@app/explain/pass/cursor';
import { openInStep } from '@app/explain/pass/open-in-view';
import { RuleOptions } from '@app/explain/pass/RuleOptions';
import { RuleSelect } from '@app/explain/pass/RuleSelect';
import { SchemeToggle } from '@app/explain/pass/SchemeControls';
import { withScheme } from '@app/explain/pass/with-scheme';
import { Button } from '@app/ui/Button';
import { Select } from '@app/ui/Select';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { isInputError } from '@core/input-error';
import type { Homework as SubmittedHomework, Verdict } from '@core/practice/homework';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { parsePassName, passName } from '@core/rules/pass-name';
import { emptySchedule } from '@core/schedule/schedule';
import { useMemo } from 'react';
import { Board } from '../practice/Board';
import { DataPanel } from '../practice/DataPanel';
import { Feedback } from '../practice/Feedback';
import { keyOf, useKeptState } from '../practice/kept-state';
import { highlightOf } from '../practice/mistake-highlight';
import type { SectionProps } from '../section';
import { EntryForm } from './EntryForm';
import type { Entry } from './entry';
import { remarksOn } from './remarks';

const DEFAULT_PASS: Pass = { scheme: 'serial', rule: 'LFT' };

/** The page is a pass's name, such as `parallel:LFT,SPT`. */
function passOf(page: string): Pass {
  try {
    const pass = parsePassName(page);
    return pass && !pass.list && !pass.direction ? pass : DEFAULT_PASS;
  } catch (error) {
    if (isInputError(error)) return DEFAULT_PASS;
    throw error;
  }
}

export function Homework({ project, page, onPage }: SectionProps) {
  const pass = useMemo(() => passOf(page), [page]);
  const setPass = (next: Pass) => onPage(passName(next));
  if (!project) return <p className="m-auto p-4 text-soft">Your project has faults. Mend them first.</p>;
  return (
    <>
      <div className="toolbar">
        <SchemeToggle value={pass.scheme} onChange={(scheme) => setPass(withScheme(pass, scheme))} />
        <RuleSelect
          label="Priority rule"
          className="w-52"
          scheme={pass.scheme}
          value={pass.rule}
          onChange={(rule) => setPass({ ...pass, rule })}
        />
        <span className="flex min-w-0 items-center gap-1.5 whitespace-nowrap text-soft">
          Ties by
          <Select
            label="Ties by"
            className="w-52"
            value={pass.tieRule ?? ''}
            onChange={(tieRule) => setPass({ ...pass, tieRule: tieRule || undefined })}
          >
            <option value="">project order</option>
            <RuleOptions scheme={pass.scheme} />
          </Select>
        </span>
      </div>
      <Check key={keyOf(project)} project={project} pass={pass} />
    </>
  );
}

function Check({ project, pass }: { project: Project; pass: Pass }) {
  const [{ entry, submitted }, setWork] = useKeptState<{ entry: Entry; submitted?: SubmittedHomework }>(
    project,
    'homework',
    {
      entry: { form: 'starts', starts: project.activities.map(() => ''), list: '' },
    },
  );
  const job = useMemo<WorkerJob<Verdict> | undefined>(
    () => submitted && ((api) => api.checkHomework(project, pass, submitted)),
    [project, pass, submitted],
  );
  const { value, error, done } = useWorkerResult(job);
  const verdict = submitted && done ? value : undefined;
  const { situation, mistake } = verdict?.firstMistake ?? {};
  const starts = useMemo(
    () => situation?.starts ?? (verdict ? verdict.starts : emptySchedule(project)),
    [project, verdict, situation],
  );
  const highlight = situation && mistake && highlightOf(situation, mistake);
  return (
    <Board
      {...{ project, starts, highlight }}
      time={situation?.time}
      eligible={situation?.eligible}
      title={situation ? 'Schedule, as far as yours agrees' : 'Schedule'}
    >
      <EntryForm
        {...{ project, entry }}
        onChange={(entry) => setWork({ entry })}
        onCheck={(submitted) => setWork({ entry, submitted })}
      />
      <Feedback
        project={project}
        remarks={
          verdict
            ? remarksOn(project, pass, verdict)
            : [!!error && { tone: 'bad', title: 'Not checked', sentence: [error] }]
        }
      />
      {verdict ? (
        <Button
          className="self-start"
          onClick={() => openInStep(pass, situation ? { row: situation.question.row + 1 } : END)}
        >
          {situation ? `Open stage ${situation.stage.stage} in Step` : 'Open in Step'}
        </Button>
      ) : (
        <p className="px-3.5 text-soft">
          Open the project of your homework, choose its scheme and rule, and enter your result. You get the first stage
          where it goes another way, and why.
        </p>
      )}
      {situation && <DataPanel {...{ situation, pass }} wrong={highlight?.activity} />}
    </Board>
  );
}
