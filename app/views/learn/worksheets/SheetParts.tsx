import { paperColumn } from '@app/explain/pass/print/paper-columns';
import { Notation } from '@app/ui/Notation';
import { Table } from '@app/ui/Table';
import { criticalPath } from '@core/project/critical-path';
import { featuresOf } from '@core/project/links';
import type { Activity, Project } from '@core/project/model';
import { formatAmount, formatTime } from '@core/project/ticks';
import type { Rule } from '@core/rules/rule';
import { shorten } from '@core/text';
import { predecessorsText } from '../link-words';
import type { Sheet } from './use-sheets';

export interface SheetProps {
  readonly sheet: Sheet;
  readonly title: string;
}

export const DEFAULT_TITLE = 'Project scheduling';

const TIMES = { ES_j: 'earliestStart', EF_j: 'earliestFinish', LS_j: 'latestStart', LF_j: 'latestFinish' } as const;
type TimeSymbol = keyof typeof TIMES;
const TIME_SYMBOLS = Object.keys(TIMES) as TimeSymbol[];

export const needsTimes = ({ formula }: Rule) => /[EL][SF]_/.test(formula);

/** Whether the tables are narrow enough to stand side by side. */
export const isSmall = ({ activities, resources }: Project) =>
  activities.length <= 12 &&
  resources.length <= 2 &&
  activities.every(({ id, links, release }) => id.length <= 3 && !links && !release);

export function SheetHeader({ title, sheet }: SheetProps) {
  return (
    <header className="flex items-baseline justify-between gap-4 border-b-2 border-ink pb-1">
      <h3 className="text-lg leading-6 font-bold">{title}</h3>
      <p className="max-w-1/2 shrink-0 text-right text-soft">{sheet.label}</p>
    </header>
  );
}

/** A row per activity: its data, and blanks for its critical path times and its priority value. */
export function DataTable({ project, rule }: { project: Project; rule: Rule }) {
  const blanks = [...(needsTimes(rule) ? TIME_SYMBOLS : []), ...(rule.timing === 'dynamic' ? [] : ['v(j)'])];
  return (
    <Table
      plain
      label="Activities"
      rows={project.activities}
      columns={[
        { ...paperColumn<Activity>('j', ({ id }) => shorten(id, 16)), rowHeader: true },
        paperColumn<Activity>('After', (_, j) => predecessorsText(project, j) || '–'),
        ...(featuresOf(project).releaseTimes
          ? [paperColumn<Activity>('Release', ({ release = 0 }) => formatTime(project, release))]
          : []),
        paperColumn<Activity>('p_j', ({ duration }) => formatTime(project, duration)),
        ...project.resources.map(({ name }, k) => ({
          heading: shorten(name, 10),
          cell: ({ demands }: Activity) => formatAmount(project, demands[k]),
        })),
        ...blanks.map((symbol) => paperColumn(symbol, undefined, 'w-9')),
      ]}
    />
  );
}

/** A column per activity, split over several tables if one would be wider than the page. */
export function TimesTables({ project }: { project: Project }) {
  const times = criticalPath(project);
  const activities = [...project.activities.keys()];
  const columns = project.activities.every(({ id }) => id.length <= 3) ? 16 : 6;
  return activities
    .filter((first) => first % columns === 0)
    .map((first) => {
      const shown = activities.slice(first, first + columns);
      return (
        <Table
          plain
          key={first}
          label="Critical path times"
          className="mb-1 table-fixed break-inside-avoid"
          rows={TIME_SYMBOLS}
          columns={[
            { ...paperColumn<TimeSymbol>('j', (symbol) => <Notation>{symbol}</Notation>), rowHeader: true },
            ...shown.map((j) => ({
              heading: shorten(project.activities[j].id, 12),
              cell: (symbol: TimeSymbol) => formatTime(project, times[TIMES[symbol]][j]),
            })),
          ]}
        />
      );
    });
}
