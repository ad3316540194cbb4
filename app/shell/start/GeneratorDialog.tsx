import { openDraft } from '@app/project/store';
import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import type { Jobs } from '@app/worker/jobs';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { DEFAULT_SETTINGS, findSettingFault, type GeneratorSettings } from '@core/project/generator/settings';
import { toProjectData } from '@core/project/project';
import { formatNumber } from '@core/text';
import clsx from 'clsx';
import { useEffect, useId, useMemo, useState } from 'react';

type Setting = keyof GeneratorSettings;
type Preview = Awaited<ReturnType<Jobs['generateProject']>>;

interface Row {
  readonly title: string;
  readonly meaning: string;
  /** The row's settings. Each has a label of its own if the row has more than one. */
  readonly fields: readonly (readonly [Setting, string?])[];
  readonly step?: number;
}

const ROWS: readonly Row[] = [
  { title: 'Activities', meaning: 'Up to 5,000.', fields: [['activities']] },
  {
    title: 'Network complexity',
    meaning: 'Arcs per activity, none redundant. More arcs leave fewer choices.',
    fields: [['networkComplexity']],
    step: 0.1,
  },
  { title: 'Resources', meaning: 'Up to 64, all renewable.', fields: [['resources']] },
  {
    title: 'Resource factor',
    meaning: 'The share of the resources that an activity uses, from 0 to 1.',
    fields: [['resourceFactor']],
    step: 0.05,
  },
  {
    title: 'Resource strength',
    meaning: 'At 0 the largest demand just fits; at 1 nothing has to wait.',
    fields: [['resourceStrength']],
    step: 0.05,
  },
  {
    title: 'Durations',
    meaning: 'Drawn evenly from this range.',
    fields: [
      ['minDuration', 'Shortest duration'],
      ['maxDuration', 'Longest duration'],
    ],
  },
  {
    title: 'Demands',
    meaning: 'Units of each resource that is used.',
    fields: [
      ['minDemand', 'Smallest demand'],
      ['maxDemand', 'Largest demand'],
    ],
  },
  { title: 'Seed', meaning: 'The same settings and seed give the same project.', fields: [['seed']] },
];

const LINK_ROWS: readonly Row[] = [
  {
    title: 'Other link types',
    meaning: 'The share of the arcs that are SS, FF or SF, from 0 to 1.',
    fields: [['typeShare']],
    step: 0.1,
  },
  { title: 'Links with a lag', meaning: 'The share of the arcs, from 0 to 1.', fields: [['lagShare']], step: 0.1 },
  {
    title: 'Lags',
    meaning: 'Drawn evenly from this range. A lead is negative.',
    fields: [
      ['minLag', 'Smallest lag'],
      ['maxLag', 'Largest lag'],
    ],
  },
  {
    title: 'Release times',
    meaning: 'The share of the activities that have one, from 0 to 1.',
    fields: [['releaseShare']],
    step: 0.1,
  },
  { title: 'Latest release time', meaning: 'They are drawn evenly from 1 to this.', fields: [['maxRelease']] },
];

const REACHED = [
  ['networkComplexity', 'Network complexity'],
  ['orderStrength', 'Order strength'],
  ['resourceFactor', 'Resource factor'],
  ['resourceStrength', 'Resource strength'],
  ['criticalPath', 'Critical path'],
] as const;

export function GeneratorDialog({ onClose }: { readonly onClose: () => void }) {
  const [settings, setSettings] = useState(DEFAULT_SETTINGS);
  const [isWanted, setWanted] = useState(false);
  const prefix = useId();
  const fault = findSettingFault(settings);
  const job = useMemo<WorkerJob<Preview> | undefined>(
    () => (findSettingFault(settings) ? undefined : (api) => api.generateProject(settings)),
    [settings],
  );
  const { value, error, done } = useWorkerResult(job);
  const message = fault?.message ?? error;

  // Enter may come before the worker has caught up with the last keystroke.
  useEffect(() => {
    if (!isWanted || !done || !value) return;
    openDraft(toProjectData(value.project));
    onClose();
  }, [isWanted, done, value, onClose]);

  const change = (setting: Setting, amount: number) => {
    setWanted(false);
    setSettings({ ...settings, [setting]: amount });
  };

  const row = ({ title, meaning, fields, step }: Row) => (
    <div key={title} className="flex items-center gap-2 border-t border-line py-1.5">
      <div className="min-w-0 grow">
        <div className="font-medium">{title}</div>
        <div id={`${prefix}${fields[0][0]}`} className="text-xs text-soft">
          {meaning}
        </div>
      </div>
      {fields.map(([setting, label = title], place) => (
        <span key={setting} className="flex shrink-0 items-center gap-2 text-soft">
          {place > 0 && 'to'}
          <input
            type="number"
            min={setting === 'minLag' || setting === 'maxLag' ? undefined : 0}
            step={step}
            aria-label={label}
            aria-describedby={clsx(`${prefix}${fields[0][0]}`, fault?.setting === setting && `${prefix}fault`)}
            aria-invalid={fault?.setting === setting}
            data-autofocus={setting === 'activities' ? '' : undefined}
            defaultValue={DEFAULT_SETTINGS[setting]}
            onChange={({ target }) => change(setting, target.valueAsNumber)}
            className="field w-20 tabular-nums sm:w-24"
          />
        </span>
      ))}
    </div>
  );

  return (
    <Dialog title="Generate a project" onClose={onClose} className="w-2xl">
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          setWanted(!message);
        }}
      >
        {ROWS.map(row)}
        <details className="border-t border-line">
          <summary className="cursor-pointer py-1.5 font-medium">Links, lags and release times</summary>
          {LINK_ROWS.map(row)}
        </details>
        <section aria-label="Reached" aria-busy={!done && !message} className="mt-2 rounded-lg bg-well p-3">
          <dl className="grid grid-cols-2 gap-2 sm:grid-cols-5">
            {REACHED.map(([key, title]) => (
              <div key={key}>
                <dt className="text-xs whitespace-nowrap text-soft">{title}</dt>
                <dd className={clsx('text-lg font-semibold tabular-nums', !done && 'text-faint')}>
                  {value && !message ? formatNumber(value[key]) : '–'}
                </dd>
              </div>
            ))}
          </dl>
        </section>
        <div className="mt-3 flex items-center gap-3">
          <p
            id={`${prefix}fault`}
            role="status"
            className={clsx('grow text-[13px]', message ? 'text-bad' : 'text-soft')}
          >
            {message ?? 'Arcs and capacities are whole numbers, so the figures reached can differ a little.'}
          </p>
          <Button type="submit" look="primary" aria-disabled={message !== undefined}>
            Create project
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
