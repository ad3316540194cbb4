import { Chip } from '@app/charts/prose/Chip';
import { chips, say, strong } from '@app/charts/prose/sentence';
import { countProgress } from '@app/project/progress';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import { memoize } from '@core/memo';
import { range } from '@core/numbers';
import { cellsInOrder, markTime, TIME_FIELDS, type TimeCell } from '@core/practice/path-times';
import { criticalPath } from '@core/project/critical-path';
import { type Project, UNSCHEDULED } from '@core/project/model';
import { formatTime, timeInTicks, timeInUnits } from '@core/project/ticks';
import clsx from 'clsx';
import { useMemo } from 'react';
import { Board } from './Board';
import { Feedback, type Remark } from './Feedback';
import { useKeptState } from './kept-state';
import type { ExerciseProps } from './SchemeExercise';
import { explainTimeMistake, FIELD_NAMES, TIME_MISTAKE_TITLES, timeHintOf, timeSolutionOf } from './time-words';

type Entries = Readonly<Record<string, string>>;

interface Sheet {
  readonly typed: Entries;
  /** The entries as they stood at the last check. */
  readonly checked?: Entries;
  readonly hinted?: boolean;
  readonly shown?: TimeCell;
}

const NEW_SHEET: Sheet = { typed: {} };
const nameOf = ({ activity, field }: TimeCell) => `${activity} ${field}`;

/** The critical path ignores resources, so the charts show none. */
const withoutResources = memoize(
  (project: Project): Project => ({
    ...project,
    resources: [],
    activities: project.activities.map((activity) => ({ ...activity, demands: [], holds: [] })),
  }),
);

export function TimesExercise({ project: original, onFinish, next }: ExerciseProps) {
  const project = withoutResources(original);
  const times = criticalPath(project);
  const cells = useMemo(() => cellsInOrder(project), [project]);
  const [sheet, setSheet] = useKeptState(project, 'times', NEW_SHEET);
  const { typed, checked, hinted, shown } = sheet;

  const timeOf = (text?: string) => timeInTicks(project, Number(text));
  const mistakeIn = (entries: Entries | undefined, cell: TimeCell) =>
    entries?.[nameOf(cell)] ? markTime(project, cell, timeOf(entries[nameOf(cell)])) : undefined;
  const isRight = (entries: Entries | undefined, cell: TimeCell) =>
    Boolean(entries?.[nameOf(cell)]) && !mistakeIn(entries, cell);
  // Later errors often follow from the first, so that is the one to explain.
  const firstWrong = (entries?: Entries) => cells.find((cell) => mistakeIn(entries, cell));
  const wrong = firstWrong(checked);
  const mistake = wrong && mistakeIn(checked, wrong);
  const target = wrong ?? cells.find((cell) => !isRight(checked, cell));
  const rightCount = cells.filter((cell) => isRight(checked, cell)).length;

  const check = (entries: Entries, more?: Partial<Sheet>) => {
    const cell = firstWrong(entries);
    const made = cell && mistakeIn(entries, cell);
    if (made && (cell !== wrong || made !== mistake)) countProgress(`practice:mistake:${made}`);
    if (target && cells.every((each) => isRight(entries, each))) onFinish();
    setSheet({ typed: entries, checked: entries, hinted: cell !== undefined && cell === wrong, ...more });
  };
  const help = (cell: TimeCell) => {
    if (!hinted) return check(typed, { hinted: true });
    check(
      { ...typed, [nameOf(cell)]: String(timeInUnits(project, times[cell.field][cell.activity])) },
      { shown: cell, hinted: false },
    );
  };

  const starts = useMemo(
    () =>
      times.earliestStart.map((start, activity) => {
        const entry = checked?.[nameOf({ activity, field: 'earliestFinish' })];
        const first = checked?.[nameOf({ activity, field: 'earliestStart' })];
        return first &&
          entry &&
          timeInTicks(project, Number(first)) === start &&
          timeInTicks(project, Number(entry)) === times.earliestFinish[activity]
          ? start
          : UNSCHEDULED;
      }),
    [project, times, checked],
  );

  const remarks: Remark[] = [];
  if (shown) remarks.push({ tone: 'answer', title: 'Answer', sentence: timeSolutionOf(project, shown) });
  const answer = wrong && timeOf(checked?.[nameOf(wrong)]);
  if (wrong && mistake && answer !== undefined) {
    const sentence = explainTimeMistake(project, wrong, mistake, answer);
    remarks.push({ tone: 'bad', title: TIME_MISTAKE_TITLES[mistake], sentence });
  } else if (!target) {
    const critical = range(starts.length).filter((j) => times.slack[j] === 0);
    const sentence = say`The critical path has ${strong(`length ${formatTime(project, times.length)}`)}. Without slack: ${chips(critical, 12)}.`;
    remarks.push({ tone: 'good', title: 'Finished', sentence });
  } else if (checked && !hinted && !shown && rightCount > 0) {
    remarks.push({ tone: 'good', title: 'Right so far', sentence: say`${cells.length - rightCount} to go.` });
  }
  if (hinted && target) {
    const sentence = say`Next, the ${FIELD_NAMES[target.field].long.toLowerCase()} of ${chips([target.activity])}. ${timeHintOf(project, target)}`;
    remarks.push({ tone: 'hint', title: 'Hint', sentence });
  }

  const input = (cell: TimeCell) => {
    const name = nameOf(cell);
    const marks = typed[name] === checked?.[name] ? checked : undefined;
    return (
      <input
        inputMode={project.ticks ? 'decimal' : 'numeric'}
        autoComplete="off"
        maxLength={12}
        aria-label={`${FIELD_NAMES[cell.field].long} of ${project.activities[cell.activity].id}`}
        aria-invalid={Boolean(mistakeIn(marks, cell))}
        className={clsx(
          'field h-6.5 w-full rounded-md px-1.5 text-right aria-invalid:border-2 aria-invalid:border-dashed aria-invalid:bg-bad-tint',
          isRight(marks, cell) && 'border-good bg-good-tint',
        )}
        value={typed[name] ?? ''}
        onChange={({ target: { value } }) =>
          (project.ticks ? /^-?\d*\.?\d*$/ : /^-?\d*$/).test(value) &&
          setSheet({ ...sheet, typed: { ...typed, [name]: value } })
        }
      />
    );
  };
  const activity = wrong?.activity;
  const start = wrong?.field === 'earliestStart' ? answer : undefined;
  const { predecessors, successors } = project.activities[activity ?? 0];
  const culprits = wrong?.field === 'earliestStart' ? predecessors : wrong?.field === 'latestFinish' ? successors : [];

  return (
    <Board {...{ project, starts }} title="Earliest times, as you find them" highlight={{ activity, start, culprits }}>
      <Panel
        title="Fill in the times"
        note={`${rightCount} of ${cells.length} right`}
        className="max-h-112 desk:max-h-none desk:min-h-44"
      >
        <form
          className="flex min-h-0 flex-col"
          onSubmit={(event) => {
            event.preventDefault();
            check(Object.fromEntries(Object.entries(typed).filter(([, text]) => !Number.isNaN(Number(text)))));
          }}
        >
          <ScrollTable
            label="Critical path times"
            className="flex-auto"
            rows={range(starts.length)}
            rowHeight={30}
            scrollTo={activity}
            columns={[
              {
                heading: 'Activity',
                align: 'left',
                rowHeader: true,
                cell: (j) => <Chip project={project} activity={j} />,
              },
              { heading: 'Duration', cell: (j) => formatTime(project, project.activities[j].duration) },
              ...TIME_FIELDS.map((field) => ({
                heading: FIELD_NAMES[field].short,
                cell: (j: number) => input({ activity: j, field }),
              })),
            ]}
          />
          <div className="flex shrink-0 flex-wrap gap-2 px-3.5 pt-1 pb-3">
            {target ? (
              <>
                <Button type="submit" look="primary">
                  Check
                </Button>
                <Button onClick={() => help(target)}>{hinted ? 'Show the answer' : 'Hint'}</Button>
              </>
            ) : (
              next
            )}
            <Button look="quiet" className="ml-auto self-center" onClick={() => setSheet(NEW_SHEET)}>
              Start over
            </Button>
          </div>
        </form>
      </Panel>
      <Feedback project={project} remarks={remarks} />
    </Board>
  );
}
