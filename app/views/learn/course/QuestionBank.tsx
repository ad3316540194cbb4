import { Pager } from '@app/export/print/Pager';
import { Button } from '@app/ui/Button';
import { download } from '@app/ui/download';
import { callbackUntil } from '@app/worker/callback';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { type BankSettings, DEFAULT_BANK } from '@core/practice/course/bank-settings';
import { type Category, moodleXml, previewHtml } from '@core/practice/course/moodle-xml';
import { plural } from '@core/text';
import clsx from 'clsx';
import { Download } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { BankForm } from './BankForm';

interface QuestionBankProps {
  readonly settings: BankSettings;
  readonly onChange: (change: Partial<BankSettings>) => void;
  readonly tasks: ReactNode;
}

export function QuestionBank({ settings, onChange, tasks }: QuestionBankProps) {
  const { kinds, count } = settings;
  const title = settings.title.trim() || DEFAULT_BANK.title;
  const [made, setMade] = useState(0);
  // The title changes no question, so typing it must not start the work again.
  const wanted = JSON.stringify({ ...settings, title: '' });
  const job: WorkerJob<Category[]> = useCallback(
    (api, _, signal) => {
      setMade(0);
      return api.questionBank(
        JSON.parse(wanted),
        callbackUntil(signal, (questions: number) => setMade(questions)),
      );
    },
    [wanted],
  );
  const { value: categories = [], error, done } = useWorkerResult(job);
  const questions = error ? [] : categories.flatMap((category) => category.questions);
  const [previewIndex, setPreviewIndex] = useState(0);
  const index = Math.min(previewIndex, questions.length - 1);
  const ready = done && !error;
  const save = () => download(`${title}.xml`, new Blob([moodleXml(title, categories)], { type: 'application/xml' }));

  return (
    <>
      <section aria-label="Question bank settings" className="card flex flex-col gap-3 overflow-y-auto p-4">
        <div className="flex">{tasks}</div>
        <BankForm {...{ settings, onChange }} />
        <p role="status" className="mt-auto text-soft">
          {!done && `Preparing… ${made} of ${count * kinds.length}`}
          {ready &&
            `${plural(questions.length, 'question')}. In Moodle, import the file as “Moodle XML format”, then add a random question from each category to your quiz.`}
        </p>
        <Button look="primary" className="shrink-0" disabled={!ready} onClick={save}>
          <Download aria-hidden />
          Download Moodle XML
        </Button>
      </section>
      <div className="flex min-h-0 min-w-0 flex-col gap-2 presenting:not-has-[[role=alert]]:hidden">
        {error && (
          <p role="alert" className="card m-auto max-w-md p-4 text-bad">
            {error}
          </p>
        )}
        {questions.length > 1 && (
          <Pager noun="question" index={index} count={questions.length} onChange={setPreviewIndex} />
        )}
        {questions.length > 0 && (
          <section
            aria-label="Preview"
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
            tabIndex={0}
            className={clsx(
              'card min-h-0 flex-1 overflow-y-auto p-4 [&_:is(p,ol,ul)]:mb-3 [&_:is(ol,ul)]:pl-6 [&_li]:mb-1 [&_ol]:list-decimal [&_ul]:list-disc',
              !done && 'opacity-60',
            )}
            // This is the generated question, whose text is all escaped.
            dangerouslySetInnerHTML={{ __html: previewHtml(questions[index]) }}
          />
        )}
      </div>
    </>
  );
}
