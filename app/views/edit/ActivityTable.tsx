import { activityMark } from '@app/charts/activity-mark';
import { editDraft, useProjectStore } from '@app/project/store';
import { Button, IconButton } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import { parseAmount } from '@core/formats/table/cells';
import { LIMITS } from '@core/limits';
import { range } from '@core/numbers';
import { type CriticalPath, criticalPath } from '@core/project/critical-path';
import type { Draft, DraftActivity, DraftResource } from '@core/project/draft';
import type { Fault } from '@core/project/validate';
import { Plus, X } from 'lucide-react';
import { memo, useLayoutEffect, useMemo, useRef } from 'react';
import { Cell } from './Cell';
import { COLUMN, cellText, columnOfFault, readPredecessors, setCell } from './columns';
import { appendActivity, CAPACITY_ROW, focusCell, RESOURCE_NAME_ROW, toggled, useEditor } from './editor';
import { addResource, changeResource, removeResource, setPredecessors } from './edits';
import { cellAt, SELECT_COLUMN, useGridKeys, usePaste } from './use-grid-keys';

const TIMES: readonly [heading: string, meaning: string, field: Exclude<keyof CriticalPath, 'length'>][] = [
  ['ES', 'Earliest start', 'earliestStart'],
  ['EF', 'Earliest finish', 'earliestFinish'],
  ['LS', 'Latest start', 'latestStart'],
  ['LF', 'Latest finish', 'latestFinish'],
  ['Slack', 'How long it can wait without delaying the end', 'slack'],
];

export function ActivityTable({ className }: { className?: string }) {
  const { draft, project, faults } = useProjectStore();
  const { rows: selected, wantedCell } = useEditor();
  const box = useRef<HTMLDivElement>(null);
  const times = project && criticalPath(project);
  const faultsByRow = useMemo(() => {
    const byRow = new Map<number | undefined, Fault[]>();
    for (const fault of faults) byRow.set(fault.activity, [...(byRow.get(fault.activity) ?? []), fault]);
    return byRow;
  }, [faults]);
  usePaste(draft.activities.length);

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

  const resourceNames = JSON.stringify(draft.resources.map(({ name }) => name));
  return (
    <Panel
      title="Activities"
      note={<span className="max-md:hidden">Enter adds a row · cells paste from a spreadsheet</span>}
      className={className}
      tools={
        <>
          <Button
            look="quiet"
            className="text-accent"
            aria-label="Add activity"
            disabled={draft.activities.length >= LIMITS.activities}
            onClick={() => appendActivity(COLUMN.name)}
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
        </>
      }
    >
      <div ref={box} {...useGridKeys(draft)} className="sheet flex min-h-0 flex-1 flex-col">
        <ScrollTable
          label="Activities"
          className="scroll-pt-14"
          rowCount={draft.activities.length}
          rowHeight={26}
          current={wantedCell && wantedCell.row >= 0 ? wantedCell.row : [...selected].at(-1)}
          head={
            <>
              <th className="w-6">
                <span className="sr-only">Selected</span>
              </th>
              <th className="w-14 min-w-14 text-left">Id</th>
              <th className="min-w-28 text-left">Name</th>
              <th className="w-16">Duration</th>
              <th className="w-28 text-left">Predecessors</th>
              {range(draft.resources.length).map((k) => (
                <ResourceHeading
                  key={k}
                  index={k}
                  resource={draft.resources[k]}
                  fault={faultsByRow.get(undefined)?.find(({ resource }) => resource === k)?.message}
                />
              ))}
              {TIMES.map(([heading, meaning]) => (
                <th key={heading} className="w-8">
                  <abbr title={meaning} className="no-underline">
                    {heading}
                  </abbr>
                </th>
              ))}
            </>
          }
          row={(row) => (
            <ActivityRow
              key={row}
              {...{ row, resourceNames }}
              activity={draft.activities[row]}
              selected={selected.has(row)}
              faults={faultsByRow.get(row)}
              times={TIMES.map(([, , field]) => times?.[field][row] ?? '·').join(' ')}
            />
          )}
        />
      </div>
    </Panel>
  );
}

function ResourceHeading({ index, resource, fault }: { index: number; resource: DraftResource; fault?: string }) {
  const column = COLUMN.firstDemand + index;
  const width = Math.min(150, Math.max(62, resource.name.length * 7.2 + 34, String(resource.capacity).length * 9 + 42));
  return (
    <th className="resource" style={{ width, minWidth: width }}>
      <div className="flex items-center">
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
        {width > String(resource.capacity).length * 9 + 72 ? 'capacity' : 'cap.'}
        <Cell
          {...cellAt(CAPACITY_ROW, column)}
          label={`Capacity of ${resource.name}`}
          value={String(resource.capacity)}
          fault={fault}
          inputMode="numeric"
          className="pl-0 text-right text-[13px] font-semibold text-ink"
          apply={(draft, text) => changeResource(draft, index, { capacity: parseAmount(text) })}
        />
      </div>
    </th>
  );
}

/** Lists are passed as text, so that a row renders again only when it has changed. */
interface ActivityRowProps {
  readonly row: number;
  readonly activity: DraftActivity;
  readonly selected: boolean;
  readonly faults?: readonly Fault[];
  readonly resourceNames: string;
  readonly times: string;
}

const ActivityRow = memo(({ row, activity, selected, faults, resourceNames, times }: ActivityRowProps) => {
  const subject = activity.id || `row ${row + 1}`;
  const headings = [
    'Id',
    'Name',
    'Duration',
    'Predecessors',
    ...(JSON.parse(resourceNames) as string[]).map((name) => `${name} demand`),
  ];
  const values = times.split(' ');
  return (
    <tr {...activityMark(row)} data-selected={selected || undefined}>
      <td>
        <input
          type="checkbox"
          {...cellAt(row, SELECT_COLUMN)}
          aria-label={`Select ${subject}`}
          tabIndex={-1}
          className="swatch"
          checked={selected}
          onChange={({ target }) => useEditor.setState(({ rows }) => ({ rows: toggled(rows, row, target.checked) }))}
        />
      </td>
      {range(headings.length).map((column) => {
        const numeric = column === COLUMN.duration || column >= COLUMN.firstDemand;
        return (
          <td key={column}>
            <Cell
              {...cellAt(row, column)}
              label={column === COLUMN.id ? `Id of row ${row + 1}` : `${headings[column]} of ${subject}`}
              value={cellText(activity, column)}
              fault={faults?.find((fault) => columnOfFault(fault) === column)?.message}
              inputMode={numeric ? 'numeric' : undefined}
              className={numeric ? 'text-right' : column === COLUMN.id ? 'font-semibold' : undefined}
              apply={(draft, text) => setCell(draft, row, column, text)}
              {...(column === COLUMN.predecessors && predecessorTyping(row))}
            />
          </td>
        );
      })}
      {TIMES.map(([heading], place) => (
        <td key={heading} className={`time ${values[4] === '0' ? 'font-semibold text-ink' : 'text-soft'}`}>
          {values[place]}
        </td>
      ))}
    </tr>
  );
});

/** A typed arc that would close a cycle is left out, and its cycle is shown. */
function predecessorTyping(row: number) {
  const outcome = (draft: Draft, text: string) => setPredecessors(draft, row, readPredecessors(draft, text));
  return {
    apply: (draft: Draft, text: string) => outcome(draft, text).draft,
    onTyped: (draft: Draft, text: string) => useEditor.setState({ refusedCycle: outcome(draft, text).cycle }),
  };
}
