import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { Chip } from '@app/charts/prose/Chip';
import { useIsSlide } from '@app/project/present';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import { range } from '@core/numbers';
import { PATH_FIGURES, type PertProblem } from '@core/practice/pert-problem';
import { ESTIMATE_POINTS, POINT_SYMBOLS } from '@core/project/estimate';
import { formatNumber } from '@core/text';
import clsx from 'clsx';
import { Feedback } from '../Feedback';
import type { ExerciseProps } from '../TableExercise';
import { NormalTable } from './NormalTable';
import { readPath } from './questions';
import { usePertSheet } from './use-pert-sheet';
import { FIGURE_NAMES } from './words';

export function PertExercise({ problem, name, onFinish, next }: ExerciseProps & { problem: PertProblem }) {
  const { project, likelyProject, estimates, deadline } = problem;
  const sheet = usePertSheet(problem, name, onFinish);
  const isSlide = useIsSlide();
  const drawn = sheet.hasMeans ? project : likelyProject;
  const path = readPath(sheet.typed.path);
  const pathField = sheet.fieldOf('path');
  const toggle = (j: number) =>
    sheet.type('path', (path.includes(j) ? path.filter((i) => i !== j) : [...path, j]).join(' '));

  const input = (id: string) => {
    const { label, isRight, isWrong } = sheet.fieldOf(id);
    return (
      <input
        // A phone's number pad has no minus sign.
        inputMode={id === 'z' ? 'text' : 'decimal'}
        autoComplete="off"
        maxLength={12}
        aria-label={label}
        aria-invalid={isWrong}
        className={clsx(
          'field h-6.5 w-full max-w-20 min-w-12 rounded-md px-1.5 text-right presenting:h-5.5 aria-invalid:border-2 aria-invalid:border-dashed aria-invalid:bg-bad-tint',
          isRight && 'border-good bg-good-tint',
        )}
        value={sheet.typed[id] ?? ''}
        onChange={({ target: { value } }) => /^[-−]?\d*[.,]?\d*%?$/.test(value) && sheet.type(id, value)}
      />
    );
  };

  return (
    <form
      className="flex min-h-0 flex-1 flex-col gap-2.5 p-2.5 desk:grid desk:grid-cols-[minmax(0,28rem)_minmax(0,1fr)] desk:grid-rows-[minmax(0,1fr)] presenting:h-92 presenting:flex-none presenting:grid-cols-[22rem_minmax(0,1fr)]! presenting:gap-1.5 presenting:p-1.5"
      onSubmit={(event) => {
        event.preventDefault();
        sheet.check();
      }}
    >
      <Panel title="Each activity" note={sheet.score} className="max-h-128 shrink-0 desk:max-h-none">
        <p className="px-3.5 pb-1 text-[13px] leading-4.5 text-soft presenting:hidden">
          From the optimistic, most likely and pessimistic times a, m and b, give each mean and variance to two
          decimals. Then tick the critical path.
        </p>
        <ScrollTable
          label="Means and variances"
          className="flex-auto"
          rows={range(estimates.length)}
          rowHeight={isSlide ? 24 : 30}
          scrollTo={sheet.wrong?.activity}
          columns={[
            {
              heading: 'Activity',
              align: 'left',
              rowHeader: true,
              cell: (j) => <Chip project={project} activity={j} />,
            },
            ...ESTIMATE_POINTS.map((point) => ({
              heading: POINT_SYMBOLS[point],
              cell: (j: number) => formatNumber(estimates[j][point]),
            })),
            { heading: 'Mean', cell: (j) => input(`mean ${j}`) },
            { heading: 'Variance', cell: (j) => input(`variance ${j}`) },
            {
              heading: 'Critical',
              cell: (j) => (
                <input
                  type="checkbox"
                  aria-label={`${project.activities[j].id} is on the critical path`}
                  aria-invalid={pathField.isWrong}
                  className={clsx(
                    'mr-3 size-4.5 align-middle',
                    pathField.isRight ? 'accent-good' : 'accent-accent aria-invalid:accent-bad',
                  )}
                  checked={path.includes(j)}
                  onChange={() => toggle(j)}
                />
              ),
            },
          ]}
        />
      </Panel>
      <div className="flex min-w-0 flex-col gap-2.5 desk:min-h-0 desk:overflow-y-auto presenting:gap-1 presenting:text-[13px] presenting:[&_[role=status]_p]:py-0.5 presenting:[&_[role=status]_p]:leading-4.5">
        <NetworkPanel
          title={sheet.hasMeans ? 'Network, with your means' : 'Network, with the most likely times'}
          project={drawn}
          layout={useNetworkLayout(drawn)}
          states={estimates.map((_, j) => (path.includes(j) ? 'chosen' : 'scheduled'))}
          legend={path.length > 0 ? { chosen: 'ticked' } : {}}
          onPick={toggle}
          className={clsx(
            'h-56 shrink-0 desk:h-auto desk:min-h-32 desk:flex-1',
            sheet.remarks.length > 1 && 'presenting:hidden',
          )}
        />
        <Panel title={`Critical path, and the deadline ${deadline}`} tools={<NormalTable />} className="shrink-0">
          <div className="flex flex-wrap gap-x-5 gap-y-1.5 px-3.5 pb-2 presenting:flex-nowrap presenting:items-end presenting:gap-x-2 presenting:pb-0">
            {PATH_FIGURES.map((figure) => (
              // biome-ignore lint/a11y/noLabelWithoutControl: `input` makes the control
              <label
                key={figure}
                className="flex flex-col gap-0.5 text-[13px] presenting:flex-1 presenting:text-xs presenting:leading-3.5"
              >
                <span className="text-soft">{FIGURE_NAMES[figure]}</span>
                {input(figure)}
              </label>
            ))}
          </div>
          <div className="flex flex-wrap gap-2 px-3.5 pt-1 pb-3 presenting:pb-1.5">
            {sheet.isFinished ? (
              next
            ) : (
              <>
                <Button type="submit" look="primary">
                  Check
                </Button>
                <Button onClick={sheet.help}>{sheet.hinted ? 'Show the answer' : 'Hint'}</Button>
              </>
            )}
            <Button look="quiet" className="ml-auto self-center" onClick={sheet.restart}>
              Start over
            </Button>
          </div>
        </Panel>
        <Feedback project={project} remarks={sheet.remarks} />
      </div>
    </form>
  );
}
