import { activityMark, textWidth } from '@app/charts/activity-mark';
import { useIsSlide } from '@app/project/present';
import { editDraft, useProjectStore } from '@app/project/store';
import { Button, IconButton } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import type { Column } from '@app/ui/Table';
import { parseAmount } from '@core/formats/table/cells';
import { readPredecessors } from '@core/formats/table/predecessors-cell';
import { LIMITS } from '@core/limits';
import { clamp, maxOf, sumOf } from '@core/numbers';
import { type CriticalPath, criticalPath } from '@core/project/critical-path';
import type { Draft, DraftActivity, DraftResource } from '@core/project/draft';
import { timeInUnits } from '@core/project/ticks';
import type { Fault } from '@core/project/validate';
import { Plus, X } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef } from 'react';
import { Cell } from './Cell';
import { COLUMN, cellText, columnOfFault, pointIn, setCell } from './columns';
import { appendActivity, CAPACITY_ROW, focusCell, RESOURCE_NAME_ROW, toggled, useEditor } from './editor';
import { addResource, changeResource, removeResource, setPredecessors } from './edits';
import { EstimateKey, estimateColumns } from './estimate-columns';
import { cellAt, SELECT_COLUMN, useGridKeys, usePaste } from './use-grid-keys';

type TimeField = Exclude<keyof CriticalPath, 'length'>;

const TIMES: readonly [heading: string, meaning: string, field: TimeField][] = [
  ['ES', 'Earliest start', 'earliestStart'],
  ['EF', 'Earliest finish', 'earliestFinish'],
  ['LS', 'Latest start', 'latestStart'],
  ['LF', 'Latest finish', 'latestFinish'],
  ['Slack', 'How long it can wait without delaying the end', 'slack'],
];

/** Lower than usual, since a row of text fields is slow to lay out. */
const MAX_UNWINDOWED_ROWS = 40;

interface ActivityTableProps {
  /** A slide has room for one of the project's data, its estimates and its times. By default all are shown. */
  readonly part?: 'table' | 'estimates' | 'times';
  readonly className?: string;
}

/** What a slide leaves for the rows, and for the names, predecessors and demands. */
const SLIDE_ROOM = { height: 336, width: 540 };

export function ActivityTable({ part, className }: ActivityTableProps) {
  const { draft, project, faults } = useProjectStore();
  const { rows: selected, wantedCell, keepsRelease, keepsEstimates } = useEditor();
  const showsData = !part || part === 'table';
  const showsRelease = keepsRelease || draft.activities.some(({ release }) => release);
  const showsEstimates = part
    ? part === 'estimates'
    : keepsEstimates || draft.activities.some(({ estimate }) => estimate);
  const shown = useMemo(
    () => ({ predecessors: showsData, release: showsData && showsRelease, estimates: showsEstimates }),
    [showsData, showsRelease, showsEstimates],
  );
  const hasLinks = draft.activities.some(({ links }) => links);
  const hasNames = draft.activities.some(({ name }) => name);
  const hasShortIds = draft.activities.every(({ id }) => id.length <= 2);
  const box = useRef<HTMLDivElement>(null);
  const times = project && criticalPath(project);
  const timeAt = (field: TimeField, row: number) => project && timeInUnits(project, criticalPath(project)[field][row]);
  const faultsByRow = useMemo(() => {
    const byRow = new Map<number | undefined, Fault[]>();
    for (const fault of faults) byRow.set(fault.activity, [...(byRow.get(fault.activity) ?? []), fault]);
    return byRow;
  }, [faults]);
  usePaste(draft.activities.length, shown);

  useLayoutEffect(() => {
    if (!wantedCell) return;
    const find = () => box.current?.querySelector<HTMLElement>(`[data-cell="${wantedCell.row} ${wantedCell.column}"]`);
    const focus = () => {
      find()?.focus();
      useEditor.setState({ wantedCell: undefined });
    };
    if (find()) return focus();
    // In a long table the row is rendered only once it has been scrolled to.
    const timer = setTimeout(focus, 100);
    return () => clearTimeout(timer);
  }, [wantedCell]);

  const inputColumn = (column: number, name: string, headingClass?: string): Column<DraftActivity> => {
    const numeric = column === COLUMN.duration || column >= COLUMN.release;
    return {
      heading: name,
      headingClass,
      headingProps: part && { style: { minWidth: widthOf(column) } },
      cell: (activity, row) => (
        <Cell
          {...cellAt(row, column)}
          label={column === COLUMN.id ? `Id of row ${row + 1}` : `${name} of ${rowName(activity, row)}`}
          value={cellText(draft, activity, column)}
          fault={faultsByRow.get(row)?.find((fault) => columnOfFault(fault) === column)?.message}
          inputMode={numeric ? 'decimal' : undefined}
          className={numeric ? 'text-right' : column === COLUMN.id ? 'font-semibold' : undefined}
          apply={(draft, text) => setCell(draft, row, column, text)}
          {...(column === COLUMN.predecessors && predecessorTyping(row))}
          {...(column === COLUMN.release && { onInput: keepRelease })}
          {...(pointIn(column) && { onInput: keepEstimates })}
          placeholder={column === COLUMN.duration && showsEstimates ? 'mean' : undefined}
        />
      ),
    };
  };
  const widthOf = (column: number) =>
    part ? maxOf(draft.activities, (activity) => textWidth(cellText(draft, activity, column), 13), 0) + 14 : 0;
  const resourceWidth = (resource: DraftResource) => Math.min(headingWidth(resource), part ? 84 : Infinity);
  const namesFit =
    widthOf(COLUMN.name) + Math.max(112, widthOf(COLUMN.predecessors)) + sumOf(draft.resources, resourceWidth) <=
    SLIDE_ROOM.width - (showsRelease ? 64 : 0);
  const columns: (Column<DraftActivity> | false)[] = [
    {
      heading: <span className="sr-only">Selected</span>,
      headingClass: 'w-6',
      cell: (activity, row) => (
        <input
          type="checkbox"
          {...cellAt(row, SELECT_COLUMN)}
          aria-label={`Select ${rowName(activity, row)}`}
          tabIndex={-1}
          className="swatch"
          checked={selected.has(row)}
          onChange={({ target }) => useEditor.setState(({ rows }) => ({ rows: toggled(rows, row, target.checked) }))}
        />
      ),
    },
    inputColumn(COLUMN.id, 'Id', showsEstimates && hasShortIds ? 'w-9 min-w-9 text-left' : 'w-14 min-w-14 text-left'),
    (part !== 'table' || namesFit) &&
      inputColumn(COLUMN.name, 'Name', hasLinks && !hasNames ? 'min-w-14 text-left' : 'min-w-28 text-left'),
    inputColumn(COLUMN.duration, 'Duration', 'w-16'),
    showsData &&
      inputColumn(COLUMN.predecessors, 'Predecessors', hasLinks ? 'w-44 min-w-32 text-left' : 'w-28 text-left'),
    showsData && showsRelease && inputColumn(COLUMN.release, 'Release', 'w-16'),
    ...(showsEstimates ? estimateColumns(inputColumn, Boolean(part)) : []),
    ...(showsData ? draft.resources : []).map((resource, index) => {
      const fault = faultsByRow.get(undefined)?.find(({ resource }) => resource === index)?.message;
      const width = resourceWidth(resource);
      return {
        ...inputColumn(COLUMN.firstDemand + index, `${resource.name} demand`),
        heading: <ResourceHeading {...{ index, resource, fault }} />,
        headingProps: { className: 'resource', style: { width, minWidth: width } },
      };
    }),
    ...(!part || part === 'times' ? TIMES : []).map(
      ([heading, meaning, field]): Column<DraftActivity> => ({
        key: heading,
        heading: (
          <abbr title={meaning} className="no-underline">
            {heading}
          </abbr>
        ),
        headingClass: 'w-8',
        cell: (_, row) => timeAt(field, row) ?? '·',
        cellProps: (_, row) => ({
          className: times?.slack[row] === 0 ? 'time font-semibold text-ink' : 'time text-soft',
        }),
      }),
    ),
  ];
  return (
    <Panel
      title="Activities"
      note={<span className="max-md:hidden">Enter adds a row · cells paste · type a lag as A SS+1</span>}
      className={className}
      tools={
        <>
          <Button
            look="quiet"
            className="text-accent"
            aria-label="Add activity"
            disabled={draft.activities.length >= LIMITS.activities}
            onClick={() => appendActivity(COLUMN.name, shown)}
          >
            <Plus aria-hidden /> Activity
          </Button>
          <Button
            look="quiet"
            className="text-accent"
            aria-label="Add resource"
            disabled={draft.resources.length >= LIMITS.resources}
            onClick={() => {
              editDraft(addResource);
              focusCell(RESOURCE_NAME_ROW, COLUMN.firstDemand + draft.resources.length);
            }}
          >
            <Plus aria-hidden /> Resource
          </Button>
          {showsData && !showsRelease && (
            <Button
              look="quiet"
              className="text-accent"
              aria-label="Add release times"
              title="A column for the time before which an activity may not start"
              onClick={() => {
                keepRelease();
                focusCell([...selected].at(-1) ?? 0, COLUMN.release);
              }}
            >
              <Plus aria-hidden /> Release
            </Button>
          )}
          {!part && !showsEstimates && (
            <Button
              look="quiet"
              className="text-accent"
              aria-label="Add estimates"
              title="Columns for the optimistic, most likely and pessimistic time"
              onClick={() => {
                keepEstimates();
                focusCell([...selected].at(-1) ?? 0, COLUMN.optimistic);
              }}
            >
              <Plus aria-hidden /> Estimates
            </Button>
          )}
        </>
      }
    >
      <div ref={box} {...useGridKeys(draft, shown)} className="sheet flex min-h-0 flex-1 flex-col">
        <ScrollTable
          label="Activities"
          className="scroll-pt-14"
          rows={draft.activities}
          columns={columns}
          maxUnwindowedRows={MAX_UNWINDOWED_ROWS}
          rowHeight={
            part
              ? clamp(Math.floor((SLIDE_ROOM.height - (showsEstimates ? 24 : 0)) / draft.activities.length), 26, 60)
              : 26
          }
          scrollTo={wantedCell && wantedCell.row >= 0 ? wantedCell.row : [...selected].at(-1)}
          rowProps={(_, row) => ({ ...activityMark(row), 'data-selected': selected.has(row) || undefined })}
          rowDeps={(activity, row) => [
            activity,
            shown,
            selected.has(row),
            faultsByRow.get(row),
            ...draft.resources.map(({ name }) => name),
            ...TIMES.map(([, , field]) => timeAt(field, row)),
          ]}
        />
      </div>
      {showsEstimates && <EstimateKey />}
    </Panel>
  );
}

// A column must not vanish while its last value is being retyped.
const keepRelease = () => useEditor.setState({ keepsRelease: true });
const keepEstimates = () => useEditor.setState({ keepsEstimates: true });

const rowName = ({ id }: DraftActivity, row: number) => id || `row ${row + 1}`;

const headingWidth = ({ name, capacity }: DraftResource) =>
  Math.min(150, Math.max(62, name.length * 7.2 + 34, String(capacity).length * 9 + 42));

function ResourceHeading({ index, resource, fault }: { index: number; resource: DraftResource; fault?: string }) {
  const isSlide = useIsSlide();
  const column = COLUMN.firstDemand + index;
  return (
    <>
      <p className="hidden px-1.5 whitespace-normal text-ink wrap-anywhere presenting:block">{resource.name}</p>
      <div className="flex items-center presenting:hidden">
        <Cell
          {...cellAt(RESOURCE_NAME_ROW, column)}
          label={`Name of resource ${index + 1}`}
          value={resource.name}
          className="pr-0 text-ink"
          apply={(draft, name) => changeResource(draft, index, { name: name.trim() })}
        />
        <IconButton
          icon={X}
          look="quiet"
          label={`Remove ${resource.name}`}
          className="[&_svg]:size-3"
          onClick={() => editDraft((draft) => removeResource(draft, index))}
        />
      </div>
      <div className="flex items-center pl-1.5 text-xs font-normal">
        {headingWidth(resource) > String(resource.capacity).length * 9 + 72 && !isSlide ? 'capacity' : 'cap.'}
        <Cell
          {...cellAt(CAPACITY_ROW, column)}
          label={`Capacity of ${resource.name}`}
          value={String(resource.capacity)}
          fault={fault}
          inputMode="decimal"
          className="pl-0 text-right text-[13px] font-semibold text-ink"
          apply={(draft, text) => changeResource(draft, index, { capacity: parseAmount(text) })}
        />
      </div>
    </>
  );
}

/** A typed arc that would close a cycle is left out, and its cycle is shown. */
function predecessorTyping(row: number) {
  const result = (draft: Draft, text: string) => setPredecessors(draft, row, readPredecessors(text, draft.activities));
  return {
    apply: (draft: Draft, text: string) => result(draft, text).draft,
    onTyped: (draft: Draft, text: string) => useEditor.setState({ refusedCycle: result(draft, text).cycle }),
  };
}
