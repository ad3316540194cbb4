import { Chip } from '@app/charts/prose/Chip';
import { chips, named, say, strong } from '@app/charts/prose/sentence';
import { countProgress } from '@app/project/progress';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import { range } from '@core/numbers';
import { UNSCHEDULED } from '@core/project/model';
import { formatTime, timeInTicks, timeInUnits } from '@core/project/ticks';
import clsx from 'clsx';
import { type ReactNode, useMemo } from 'react';
import { useKeptState } from '../kept-state';
import { Board } from './Board';
import { Feedback, type Remark } from './Feedback';
import { type Cell, type Entries, NEW_SHEET, type Sheet, sheetSchema, type TableTask } from './table-task';

export interface ExerciseProps {
  /** The work is kept under this name. */
  readonly name: string;
  readonly onFinish: () => void;
  /** The buttons that lead on, shown at the end. */
  readonly next: ReactNode;
}

const nameOf = ({ activity, column }: Cell) => `${activity} ${column.id}`;

interface TableExerciseProps extends ExerciseProps {
  readonly task: TableTask;
  readonly onRestart?: () => void;
}

export function TableExercise({ task, name, onFinish, onRestart, next }: TableExerciseProps) {
  const { project, cells } = task;
  const [sheet, setSheet] = useKeptState(`table:${name}`, sheetSchema, NEW_SHEET);
  const { typed, checked, hinted } = sheet;
  const shown = cells.find((cell) => nameOf(cell) === sheet.shown);

  const mistakeIn = (entries: Entries | undefined, cell: Cell) => {
    const text = entries?.[nameOf(cell)];
    return text ? cell.column.diagnose(cell.activity, timeInTicks(project, Number(text))) : undefined;
  };
  const isRight = (entries: Entries | undefined, cell: Cell) =>
    Boolean(entries?.[nameOf(cell)]) && !mistakeIn(entries, cell);
  // Later errors often follow from the first, so that is the one to explain.
  const firstWrong = (entries?: Entries) => cells.find((cell) => mistakeIn(entries, cell));
  const wrong = firstWrong(checked);
  const mistake = wrong && mistakeIn(checked, wrong);
  const target = wrong ?? cells.find((cell) => !isRight(checked, cell));
  const rightCount = cells.filter((cell) => isRight(checked, cell)).length;

  const check = (all: Entries, more?: Partial<Sheet>) => {
    const entries = Object.fromEntries(Object.entries(all).filter(([, text]) => !Number.isNaN(Number(text))));
    const cell = firstWrong(entries);
    const made = cell && mistakeIn(entries, cell)?.kind;
    if (made && (cell !== wrong || made !== mistake?.kind)) countProgress(`practice:mistake:${made}`);
    if (target && cells.every((each) => isRight(entries, each))) onFinish();
    setSheet({ typed: entries, checked: entries, hinted: cell !== undefined && cell === wrong, ...more });
  };
  const help = (cell: Cell) => {
    if (!hinted) return check(typed, { hinted: true });
    const answer = String(timeInUnits(project, cell.column.times[cell.activity]));
    check({ ...typed, [nameOf(cell)]: answer }, { shown: nameOf(cell), hinted: false });
  };

  const starts = useMemo(
    () =>
      task.starts.map((start, activity) => {
        const isFound = task.revealedBy.every((column) => {
          const text = checked?.[nameOf({ activity, column })];
          return text && timeInTicks(task.project, Number(text)) === column.times[activity];
        });
        return isFound ? start : UNSCHEDULED;
      }),
    [task, checked],
  );

  const remarks: Remark[] = [];
  if (shown) {
    const { activity, column } = shown;
    const sentence = say`The ${column.name.toLowerCase()} of ${named(activity)} is ${strong(formatTime(project, column.times[activity]))}.`;
    remarks.push({ tone: 'answer', title: 'Answer', sentence });
  }
  if (mistake) remarks.push({ tone: 'bad', title: mistake.title, sentence: mistake.sentence });
  else if (!target) remarks.push({ tone: 'good', title: 'Finished', sentence: task.result });
  else if (checked && !hinted && !shown && rightCount > 0) {
    remarks.push({ tone: 'good', title: 'Right so far', sentence: say`${cells.length - rightCount} to go.` });
  }
  if (hinted && target) {
    const { activity, column } = target;
    const sentence = say`Next, the ${column.name.toLowerCase()} of ${chips([activity])}. ${column.hint(activity)}`;
    remarks.push({ tone: 'hint', title: 'Hint', sentence });
  }

  const input = (cell: Cell) => {
    const name = nameOf(cell);
    const marks = typed[name] === checked?.[name] ? checked : undefined;
    return (
      <input
        inputMode={project.ticks ? 'decimal' : 'numeric'}
        autoComplete="off"
        maxLength={12}
        // On a phone, the network may cover the column headings.
        placeholder={cell.column.heading}
        aria-label={`${cell.column.name} of ${project.activities[cell.activity].id}`}
        aria-invalid={Boolean(mistakeIn(marks, cell))}
        className={clsx(
          'field h-6.5 w-full max-w-18 scroll-mt-60 rounded-md px-1.5 text-right placeholder:text-[11px] desk:scroll-mt-0 desk:placeholder:text-transparent aria-invalid:border-2 aria-invalid:border-dashed aria-invalid:bg-bad-tint',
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
  const restart = () => {
    setSheet(NEW_SHEET);
    onRestart?.();
  };

  return (
    <Board
      {...{ project, starts }}
      title={task.chartTitle}
      highlight={{ activity: wrong?.activity, ...mistake?.highlight }}
      inSight="network"
    >
      <Panel
        title={task.title}
        note={`${rightCount} of ${cells.length} right`}
        className="max-h-128 desk:max-h-none desk:min-h-44"
      >
        <form
          className="flex min-h-0 flex-col"
          onSubmit={(event) => {
            event.preventDefault();
            check(typed);
          }}
        >
          <p className="px-3.5 pb-1 text-[13px] leading-4.5 text-soft">{task.instruction}</p>
          <ScrollTable
            label={task.title}
            className="flex-auto"
            rows={range(starts.length)}
            rowHeight={30}
            scrollTo={wrong?.activity}
            columns={[
              {
                heading: 'Activity',
                align: 'left',
                rowHeader: true,
                cell: (j) => <Chip project={project} activity={j} />,
              },
              ...task.given.map(({ heading, times }) => ({
                heading,
                cell: (j: number) => formatTime(project, times[j]),
              })),
              ...task.asked.map((column) => ({
                heading: column.heading,
                cell: (activity: number) => input({ activity, column }),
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
            <Button look="quiet" className="ml-auto self-center" onClick={restart}>
              Start over
            </Button>
          </div>
        </form>
      </Panel>
      <Feedback project={project} remarks={remarks} />
    </Board>
  );
}
