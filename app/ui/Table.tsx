import clsx from 'clsx';
import { type ComponentProps, memo, type ReactNode } from 'react';

export interface Column<Row> {
  /** Left out for an empty corner cell. A table in which no column has one gets no heading row. */
  readonly heading?: ReactNode;
  readonly cell?: (row: Row, index: number) => ReactNode;
  /** Aligns the heading and the cells. By default they are aligned as the table is. */
  readonly align?: 'left';
  /** The cells of this column name their rows, for screen readers. */
  readonly rowHeader?: boolean;
  /** A second heading, above this column and its neighbours of the same group. */
  readonly group?: string;
  /** Needed only where columns change places. */
  readonly key?: string;
  /** For the cells, not for the heading. */
  readonly className?: string;
  readonly headingClass?: string;
  readonly headingProps?: ComponentProps<'th'>;
  /** A cell with `colSpan` replaces the cells that it covers. */
  readonly cellProps?: (row: Row, index: number) => ComponentProps<'td'> | false | undefined;
}

interface Section<Row> {
  readonly rows: readonly Row[];
  /** Write `condition && column` for a column that is not always shown. */
  readonly columns: readonly (Column<NoInfer<Row>> | false | undefined)[];
  /** The index of the row to highlight. */
  readonly current?: number;
  /** Needed only where rows change places. */
  readonly rowKey?: (row: Row) => string | number;
  readonly rowProps?: (row: Row, index: number) => ComponentProps<'tr'>;
  /** As with `useMemo`: all that a row's cells and handlers read. The row renders again only when one changes. */
  readonly rowDeps?: (row: Row, index: number) => readonly unknown[];
}

export interface TableProps<Row, FooterRow = never> extends Section<Row>, Omit<ComponentProps<'table'>, 'children'> {
  readonly label?: string;
  /** Leaves out the app's table style, for paper and for tables with a style of their own. */
  readonly plain?: boolean;
  readonly footer?: Section<FooterRow>;
  /** Renders only some of the rows; `ScrollTable` uses it. */
  readonly renderRows?: (renderRow: (index: number) => ReactNode) => ReactNode;
}

export function Table<Row, FooterRow = never>(props: TableProps<Row, FooterRow>) {
  const { label, plain, className, footer, renderRows, rows, columns, current, rowKey, rowProps, rowDeps, ...rest } =
    props;
  return (
    <table aria-label={label} className={clsx(!plain && 'data-table', className)} {...rest}>
      <Head columns={shownColumns(props)} />
      <tbody>{renderSection(props, renderRows)}</tbody>
      {footer && footer.rows.length > 0 && <tfoot>{renderSection(footer)}</tfoot>}
    </table>
  );
}

const shownColumns = <Row,>({ columns }: Section<Row>) => columns.filter((column) => !!column);

function Head<Row>({ columns }: { columns: readonly Column<Row>[] }) {
  if (columns.every(({ heading }) => heading === undefined)) return null;
  const grouped = columns.some(({ group }) => group);
  const heading = ({ key, heading, align, group, headingClass, headingProps }: Column<Row>, index: number) => {
    const className = clsx(align && 'text-left', group && 'static!', headingClass, headingProps?.className);
    if (heading === undefined) return <td key={key ?? index} className={className} />;
    return (
      <th
        key={key ?? index}
        scope="col"
        rowSpan={grouped && !group ? 2 : undefined}
        {...headingProps}
        className={className}
      >
        {heading}
      </th>
    );
  };
  const groupHeading = (group: string) => (
    <th
      key={group}
      scope="colgroup"
      colSpan={columns.filter((column) => column.group === group).length}
      className="static! border-b-0! border-l text-center font-semibold! text-ink!"
    >
      {group}
    </th>
  );
  return (
    <thead className={grouped ? 'sticky top-0 z-1' : undefined}>
      <tr>
        {columns.map((column, index) =>
          column.group
            ? column.group !== columns[index - 1]?.group && groupHeading(column.group)
            : heading(column, index),
        )}
      </tr>
      {grouped && <tr>{columns.filter(({ group }) => group).map(heading)}</tr>}
    </thead>
  );
}

function renderSection<Row>(section: Section<Row>, renderRows?: TableProps<Row>['renderRows']) {
  const { rows, current, rowKey, rowProps, rowDeps } = section;
  const columns = shownColumns(section);
  const renderRow = (index: number) => {
    const row = rows[index];
    const deps = rowDeps && [index === current, ...rowDeps(row, index)];
    const render = () => (
      <tr aria-current={index === current || undefined} {...rowProps?.(row, index)}>
        {renderCells(columns, row, index)}
      </tr>
    );
    return <MemoRow key={rowKey?.(row) ?? index} deps={deps} render={render} />;
  };
  return renderRows ? renderRows(renderRow) : rows.map((_, index) => renderRow(index));
}

function renderCells<Row>(columns: readonly Column<Row>[], row: Row, index: number) {
  const cells: ReactNode[] = [];
  for (let place = 0; place < columns.length; ) {
    const { key = place, cell, align, rowHeader, className, cellProps } = columns[place];
    const props = cellProps?.(row, index) || undefined;
    const Tag = rowHeader ? 'th' : 'td';
    const classes = clsx(align && 'text-left', className, props?.className) || undefined;
    cells.push(
      <Tag key={key} scope={rowHeader ? 'row' : undefined} {...props} className={classes}>
        {cell?.(row, index)}
      </Tag>,
    );
    place += props?.colSpan ?? 1;
  }
  return cells;
}

const MemoRow = memo(
  ({ render }: { render: () => ReactNode; deps?: readonly unknown[] }) => render(),
  ({ deps: before }, { deps }) =>
    deps !== undefined && before?.length === deps.length && deps.every((value, i) => Object.is(value, before[i])),
);
