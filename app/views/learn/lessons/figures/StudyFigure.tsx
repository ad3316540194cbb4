import { Button } from '@app/ui/Button';
import { Segmented } from '@app/ui/Segmented';
import { Table } from '@app/ui/Table';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { maxOf } from '@core/numbers';
import { formatNumber } from '@core/text';
import { type ReactNode, useCallback, useState } from 'react';
import { deviation, estimate, type SampleSize, STUDY, type StudiedProject } from '../study-design';
import { Figure } from './Figure';

const REFERENCES = { optimum: 'Optimum', criticalPath: 'Critical path' };
const BUDGETS = Object.fromEntries(STUDY.budgets.map((budget, place) => [place, formatNumber(budget)]));

export function StudyFigure({ task }: { task: ReactNode }) {
  const [seed, setSeed] = useState(1);
  const [reference, setReference] = useState<keyof typeof REFERENCES>('optimum');
  const [budget, setBudget] = useState(1);
  const [size, setSize] = useState<SampleSize>(STUDY.projects);
  const job: WorkerJob<StudiedProject[]> = useCallback((api) => api.runStudy(seed), [seed]);
  const { value: results, error, done } = useWorkerResult(job);

  const summary = (makespanOf: (result: StudiedProject) => number) =>
    estimate(
      (results ?? []).map((result) => deviation(makespanOf(result), result[reference])),
      size,
    );
  const rows = [
    ...STUDY.methods.map(({ title }, method) => ({ title, ...summary(({ makespans }) => makespans[method][budget]) })),
    {
      title: results?.some(({ optimal }) => !optimal) ? 'Best found' : 'Proven optimum',
      ...summary(({ optimum }) => optimum),
    },
  ];
  const end = maxOf(rows, ({ mean, margin }) => mean + margin, 1);
  const percent = (value: number) => `${(100 * Math.max(0, value)) / end}%`;
  const bar = ({ mean, margin }: (typeof rows)[number]) => (
    <div aria-hidden className="relative h-5 border-l border-edge">
      <div className="h-full rounded-r bg-accent/30 transition-[width]" style={{ width: percent(mean) }} />
      {margin > 0 && (
        <div
          className="absolute inset-y-1 flex items-center border-x-2 border-accent"
          style={{ left: percent(mean - margin), right: percent(end - mean - margin) }}
        >
          <div className="h-0.5 flex-1 bg-accent" />
        </div>
      )}
    </div>
  );
  const controls = (
    <>
      <Segmented label="Reference" value={reference} options={REFERENCES} onChange={setReference} />
      <span className="flex items-center gap-2 text-soft sm:ml-2">
        Schedules
        <Segmented
          label="Schedules"
          value={String(budget)}
          options={BUDGETS}
          onChange={(place) => setBudget(Number(place))}
        />
      </span>
      <span className="flex items-center gap-2 text-soft sm:ml-2">
        Projects
        <Segmented
          label="Projects"
          value={`${size}` as const}
          options={{ '10': '10', '40': '40' }}
          onChange={(count) => setSize(Number(count) as SampleSize)}
        />
      </span>
      <Button className="ml-auto" onClick={() => setSeed(seed + 1)}>
        Another seed
      </Button>
    </>
  );
  return (
    <Figure task={task} controls={controls}>
      <div aria-busy={!done} className="card min-h-60 px-3.5 py-2.5">
        <p role="status" className="text-[13px] text-soft">
          {error ??
            (done
              ? `Mean deviation from the ${REFERENCES[reference].toLowerCase()}, with its 95% confidence interval. Seed ${seed}.`
              : 'Running the study…')}
        </p>
        {results && (
          <Table
            plain
            label="Results of the study"
            className="mt-1 w-full tabular-nums [&_tr]:h-10"
            rows={rows}
            columns={[
              {
                rowHeader: true,
                className: 'w-28 text-left leading-4 font-medium sm:w-44',
                cell: ({ title }) => title,
              },
              { cell: bar },
              {
                className: 'w-28 text-right whitespace-nowrap',
                cell: ({ mean, margin }) => (
                  <>
                    <strong>{mean.toFixed(1)}%</strong> <span className="text-soft">± {margin.toFixed(1)}</span>
                  </>
                ),
              },
            ]}
          />
        )}
      </div>
    </Figure>
  );
}
