import { Segmented } from '@app/ui/Segmented';
import { Table } from '@app/ui/Table';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { maxOf } from '@core/numbers';
import { formatNumber, plural } from '@core/text';
import { scaleLinear } from 'd3';
import { useCallback, useState } from 'react';
import { FIRST_REPORT, type Report, rowsOf, STUDY, type StudiedProject } from '../study-design';
import { Figure } from './Figure';

type Choices = Readonly<Record<string, Partial<Report>>>;

const CHOICES: Record<keyof Report, { label: string; choices: Choices }> = {
  reference: {
    label: 'Reference',
    choices: { Optimum: { reference: 'optimum' }, 'Critical path': { reference: 'criticalPath' } },
  },
  budget: {
    label: 'Schedules',
    choices: Object.fromEntries(STUDY.budgets.map((count, budget) => [formatNumber(count), { budget }])),
  },
  projects: {
    label: 'Projects',
    choices: Object.fromEntries([STUDY.fewProjects, STUDY.projects].map((projects) => [projects, { projects }])),
  },
};

const named = (names: readonly (string | number)[]) => Object.fromEntries(names.map((name) => [name, String(name)]));

/** The study's results. The reader changes one thing about the report, and the seed. */
export function StudyFigure({ varies }: { varies: keyof Report }) {
  const { label, choices } = CHOICES[varies];
  const names = Object.keys(choices);
  const [seed, setSeed] = useState<number>(STUDY.seeds[0]);
  const [picked, setPicked] = useState('');
  const name = picked in choices ? picked : names[0];
  const reportOf = (choice: string) => ({ ...FIRST_REPORT, ...choices[choice] });
  const report = reportOf(name);
  const job: WorkerJob<StudiedProject[]> = useCallback((api) => api.runStudy(seed), [seed]);
  const { value: results, error, done } = useWorkerResult(job, { queue: true });

  // One scale for all choices, so that a larger number is always a longer bar.
  const allRows = results ? names.flatMap((choice) => rowsOf(results, reportOf(choice))) : [];
  const scale = scaleLinear([0, maxOf(allRows, ({ mean, margin }) => mean + margin, 1)], [0, 100])
    .nice(4)
    .clamp(true);
  const bar = ({ mean, margin }: (typeof allRows)[number]) => (
    <div aria-hidden className="relative h-7 border-l border-edge">
      <div className="h-full rounded-r bg-accent/30 transition-[width]" style={{ width: `${scale(mean)}%` }} />
      {margin > 0 && (
        <div
          className="absolute inset-y-1.5 flex items-center border-x-2 border-accent"
          style={{ left: `${scale(mean - margin)}%`, right: `${100 - scale(mean + margin)}%` }}
        >
          <div className="h-0.5 flex-1 bg-accent" />
        </div>
      )}
    </div>
  );
  const axis = (
    <div aria-hidden className="relative h-5 border-b border-edge text-xs font-normal text-soft">
      {scale.ticks(3).map((tick) => (
        <span key={tick} className="absolute -translate-x-1/2" style={{ left: `${scale(tick)}%` }}>
          {tick}%
        </span>
      ))}
    </div>
  );
  const controls = (
    <>
      <span className="mr-auto flex items-center gap-2 text-soft">
        {label}
        <Segmented label={label} value={name} options={named(names)} onChange={setPicked} />
      </span>
      <span className="flex items-center gap-2 text-soft">
        Seed
        <Segmented
          label="Seed"
          value={String(seed)}
          options={named(STUDY.seeds)}
          onChange={(value) => setSeed(Number(value))}
        />
      </span>
    </>
  );
  const reference = report.reference === 'optimum' ? 'optimum' : 'critical path';
  const caption = `Mean deviation from the ${reference} on ${report.projects} projects after ${plural(STUDY.budgets[report.budget], 'schedule')}, with its 95% confidence interval.`;
  return (
    <Figure controls={controls}>
      <div
        aria-busy={!done && !error}
        className="card flex max-h-120 min-h-72 flex-1 desk:min-h-0 flex-col gap-1 px-3.5 py-2.5"
      >
        <p role="status" className="text-[13px] text-soft @max-md:min-h-10">
          {error ?? (done ? caption : 'Running the study…')}
        </p>
        {results && (
          <Table
            plain
            label="Results of the study"
            className="w-full flex-1 tabular-nums [&_tbody_tr]:h-11 presenting:[&_tbody_tr]:h-8 [&_thead_tr]:h-6"
            rows={rowsOf(results, report)}
            columns={[
              {
                heading: <span className="sr-only">Method</span>,
                rowHeader: true,
                className: 'w-26 text-left leading-4 font-medium @md:w-44',
                cell: ({ title }) => title,
              },
              { heading: axis, cell: bar },
              {
                heading: <span className="sr-only">Deviation</span>,
                className: 'w-25 text-right whitespace-nowrap @md:w-28',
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
