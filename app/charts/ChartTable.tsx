import { IconButton } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { ScrollTable } from '@app/ui/ScrollTable';
import { formatNumber } from '@core/text';
import { Table2 } from 'lucide-react';
import { useState } from 'react';

export interface TableData {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

interface ChartTableProps {
  /** What the chart shows, such as "schedule". */
  readonly subject: string;
  /** Called once, when the dialog opens, so that the numbers do not change while a run goes on. */
  readonly tables: () => readonly TableData[];
  readonly className?: string;
}

/** A button that opens a chart's numbers, for screen readers and for copying. */
export function ChartTable({ subject, tables, className }: ChartTableProps) {
  const [shown, setShown] = useState<readonly TableData[]>();
  return (
    <>
      <IconButton
        icon={Table2}
        label={`Show the ${subject} as a table`}
        look="quiet"
        aria-haspopup="dialog"
        className={className}
        onClick={() => setShown(tables())}
      />
      {shown && (
        <Dialog title={`The ${subject} as a table`} className="w-2xl text-sm" onClose={() => setShown(undefined)}>
          {shown.map((table) => (
            <DataTable key={table.title} {...table} />
          ))}
        </Dialog>
      )}
    </>
  );
}

function DataTable({ title, columns, rows }: TableData) {
  return (
    <section className="-mx-2.5 flex max-h-[40dvh] flex-col last:first-of-type:max-h-[75dvh]">
      <h3 className="px-4 pt-1 font-semibold">{title}</h3>
      {rows.length === 0 ? (
        <p className="px-4 py-2 text-faint">Nothing yet.</p>
      ) : (
        <ScrollTable
          label={title}
          rows={rows}
          rowHeight={24}
          columns={columns.map((heading, column) => ({
            heading,
            align: typeof rows[0][column] === 'number' ? undefined : 'left',
            cell: (row: TableData['rows'][number]) =>
              typeof row[column] === 'number' ? formatNumber(row[column]) : row[column],
          }))}
        />
      )}
    </section>
  );
}
