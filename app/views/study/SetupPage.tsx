import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { Panel } from '@app/ui/Panel';
import { Segmented } from '@app/ui/Segmented';
import { isInputError } from '@core/input-error';
import { CHAPTER_STUDY, designSize } from '@core/study/design';
import { formatNumber, plural } from '@core/text';
import { ArrowLeft, FlaskConical } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { start } from './actions';
import { InstancesForm } from './InstancesForm';
import { MethodsForm } from './methods/MethodsForm';
import { useStudy } from './runner';
import { SETUP_VERDICT_ID, SetupField } from './SetupField';
import { attempt, CHAPTER_FORM, type Form, readSetup, useSetup } from './setup';

const UNITS = { schedules: 'Schedules', seconds: 'Time' };

export function SetupPage() {
  const setup = useSetup();
  const record = useStudy((study) => study.record);
  const [pending, setPending] = useState<Form>();
  const request = attempt(() => readSetup(setup));
  const ask = (wanted: Form) => !setup.busy && (record ? setPending(wanted) : start(wanted));
  const { design, plan } = CHAPTER_STUDY;
  return (
    <div className="min-h-0 flex-1 overflow-y-auto">
      <div className="mx-auto flex max-w-6xl flex-col gap-3 p-3 desk:p-5 presenting:gap-1.5 presenting:p-1.5">
        {record && (
          <Button className="self-start" onClick={() => useSetup.setState({ editing: false })}>
            <ArrowLeft aria-hidden /> Back to the results
          </Button>
        )}
        <section className="card flex flex-wrap items-center justify-between gap-x-8 gap-y-3 border-accent/40 bg-tint p-5 presenting:gap-x-3 presenting:px-3.5 presenting:py-2">
          <div className="min-w-0 flex-1 basis-96 presenting:basis-60">
            <h2 className="text-xl font-semibold">Which heuristic is best?</h2>
            <p className="mt-1 text-soft">
              Repeat the chapter's comparison: {plan.methods.length} methods, {formatNumber(plan.budgets[0])} schedules
              each, on {designSize(design)} generated projects of {design.activities} activities. It takes about half a
              minute on two cores, and the results fill in as it runs.
            </p>
          </div>
          <Button look="primary" className="h-10 px-4 text-base" onClick={() => ask(CHAPTER_FORM)}>
            <FlaskConical aria-hidden /> Run the chapter's study
          </Button>
        </section>
        <h2 className="mt-2 text-base font-semibold presenting:sr-only">Or design your own</h2>
        <div className="grid gap-3 lg:grid-cols-[6fr_6fr_5fr] presenting:grid-cols-[8fr_7fr_5fr] presenting:gap-1.5 presenting:text-[13px]">
          <Part title="1. Instances">
            <InstancesForm />
          </Part>
          <Part title="2. Methods">
            <MethodsForm />
          </Part>
          <Part title="3. Effort">
            <div>
              <Segmented
                label="Kind of budget"
                value={setup.unit}
                options={UNITS}
                onChange={(unit) => useSetup.setState({ unit })}
              />
            </div>
            {setup.unit === 'seconds' ? (
              <SetupField field="seconds" hint="for each trial" />
            ) : (
              <SetupField field="budgets" />
            )}
            <SetupField field="seeds" hint="such as 1, 2 or 1-10" />
            <p id={SETUP_VERDICT_ID} aria-live="polite" className="mt-auto text-[13px] text-soft wrap-anywhere">
              {isInputError(request) ? (
                <span className="text-bad">{request.message}</span>
              ) : (
                <>
                  <strong className="block text-lg font-semibold text-ink">{plural(request.trials, 'trial')}</strong>
                  {plural(request.instances, 'instance')} × {plural(request.plan.methods.length, 'method')} ×{' '}
                  {plural(request.plan.budgets.length, 'budget')} × {plural(request.plan.seeds.length, 'seed')}
                </>
              )}
            </p>
            <Button
              aria-disabled={isInputError(request) || setup.busy !== undefined}
              aria-describedby={SETUP_VERDICT_ID}
              className="border-accent text-accent"
              onClick={() => !isInputError(request) && ask(setup)}
            >
              Start the study
            </Button>
          </Part>
        </div>
      </div>
      {pending && record && (
        <Dialog title="Replace the current study?" onClose={() => setPending(undefined)}>
          <p className="text-soft">
            This browser keeps one study. The results on {record.title} will be lost, unless you export them first.
          </p>
          <div className="mt-4 flex justify-end gap-2">
            <Button data-autofocus onClick={() => setPending(undefined)}>
              Keep it
            </Button>
            <Button
              look="primary"
              onClick={() => {
                setPending(undefined);
                start(pending);
              }}
            >
              Replace it
            </Button>
          </div>
        </Dialog>
      )}
    </div>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Panel title={title}>
      <div className="flex flex-1 flex-col gap-3 px-3.5 pt-1 pb-3.5 presenting:gap-1.5 presenting:px-2.5 presenting:pb-2">
        {children}
      </div>
    </Panel>
  );
}
