import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Table } from './Table';

const html = (props) => renderToStaticMarkup(<Table plain rows={[1, 2]} {...props} />).replace(/ class="[^"]*"/g, '');
const double = { cell: (n) => 2 * n };

test('row headers and the current row are marked, and a table without headings has no heading row', () => {
  expect(html({ columns: [{ rowHeader: true, cell: (n) => n }, false, double], current: 1 })).toBe(
    '<table><tbody><tr><th scope="row">1</th><td>2</td></tr>' +
      '<tr aria-current="true"><th scope="row">2</th><td>4</td></tr></tbody></table>',
  );
});

test('a group heading spans its columns, and a column without a group spans both heading rows', () => {
  const columns = [{ heading: 'A' }, { heading: 'B', group: 'G' }, { heading: 'C', group: 'G' }];
  expect(html({ columns })).toContain(
    '<thead><tr><th scope="col" rowSpan="2">A</th><th scope="colgroup" colSpan="2">G</th></tr>' +
      '<tr><th scope="col">B</th><th scope="col">C</th></tr></thead>',
  );
});

test('a cell that spans columns replaces the cells it covers', () => {
  const columns = [{ cell: (n) => n, cellProps: (n) => n === 2 && { colSpan: 2 } }, double];
  expect(html({ columns })).toContain('<tr><td>1</td><td>2</td></tr><tr><td colSpan="2">2</td></tr>');
});
