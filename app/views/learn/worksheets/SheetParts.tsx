import { HeadingCells } from '@app/explain/pass/print/StageCells';
import { Notation } from '@app/ui/Notation';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { idsOf } from '@core/project/project';
import type { Rule } from '@core/rules/rule';
import { shorten } from '@core/text';
import type { Sheet } from './use-sheets';

export interface SheetProps {
  readonly sheet: Sheet;
  readonly title: string;
}

export const DEFAULT_TITLE = 'Project scheduling';

const TIMES = { ES_j: 'earliestStart', EF_j: 'earliestFinish', LS_j: 'latestStart', LF_j: 'latestFinish' } as const;

export const needsTimes = ({ formula }: Rule) => /[EL][SF]_/.test(formula);

/** Whether the tables are narrow enough to stand side by side. */
export const isSmall = ({ activities, resources }: Project) =>
  activities.length <= 12 && resources.length <= 2 && activities.every(({ id }) => id.length <= 3);

export function SheetHeader({ title, sheet }: SheetProps) {
  return (
    <header className="flex items-baseline justify-between gap-4 border-b-2 border-ink pb-1">
      <h3 className="text-lg leading-6 font-bold">{title}</h3>
      <p className="max-w-1/2 shrink-0 text-right text-soft">{sheet.label}</p>
    </header>
  );
}

/** A row per activity: its data, and blanks for its critical path times. */
export function DataTable({ project, withTimes }: { project: Project; withTimes: boolean }) {
  const blanks = withTimes ? Object.keys(TIMES) : [];
  return (
    <table aria-label="Activities">
      <thead>
        <tr>
          <HeadingCells headings={['j', 'After', 'p_j']} />
          {project.resources.map(({ name }) => (
            <th key={name}>{shorten(name, 10)}</th>
          ))}
          <HeadingCells headings={blanks} />
        </tr>
      </thead>
      <tbody>
        {project.activities.map(({ id, predecessors, duration, demands }) => (
          <tr key={id}>
            <th scope="row">{shorten(id, 16)}</th>
            <td>{idsOf(project, predecessors).join(', ') || '–'}</td>
            <td>{duration}</td>
            {project.resources.map(({ name }, k) => (
              <td key={name}>{demands[k]}</td>
            ))}
            {blanks.map((time) => (
              <td key={time} className="w-9" />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A column per activity, in as many tables as the page's width asks for. */
export function TimesTables({ project }: { project: Project }) {
  const times = criticalPath(project);
  const activities = [...project.activities.keys()];
  const columns = project.activities.every(({ id }) => id.length <= 3) ? 16 : 6;
  return activities
    .filter((first) => first % columns === 0)
    .map((first) => {
      const shown = activities.slice(first, first + columns);
      return (
        <table key={first} aria-label="Critical path times" className="mb-1 table-fixed break-inside-avoid">
          <thead>
            <tr>
              <HeadingCells headings={['j']} />
              {shown.map((j) => (
                <th key={j}>{shorten(project.activities[j].id, 12)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Object.entries(TIMES).map(([symbol, time]) => (
              <tr key={time}>
                <th scope="row">
                  <Notation>{symbol}</Notation>
                </th>
                {shown.map((j) => (
                  <td key={j}>{times[time][j]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      );
    });
}
