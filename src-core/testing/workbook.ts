import { strToU8, zipSync } from 'fflate';
import { columnLetter } from '../formats/table/sheet';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/**
 * An xlsx file of `{ sheet name: rows }`. A cell is a number, a text, or a function from its address to XML.
 * `styles` and `strings` are the XML inside those parts, and `merges` holds for every sheet.
 */
export function workbookOf(sheets, { merges = [], hidden = [], styles = '', strings = '' } = {}) {
  const cellXml = (value, address) => {
    if (typeof value === 'function') return value(address);
    if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
    return value ? `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>` : '';
  };
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((value, column) => cellXml(value, columnLetter(column) + (row + 1))).join('')}</row>`;
  const each = (xml) => Object.keys(sheets).map(xml).join('');
  const parts = [
    [
      'xl/workbook.xml',
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>${each((name, k) => `<sheet name="${name}" sheetId="${k + 1}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="r${k}"/>`)}</sheets></workbook>`,
    ],
    [
      'xl/_rels/workbook.xml.rels',
      `<Relationships>${each((_, k) => `<Relationship Id="r${k}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${k + 1}.xml"/>`)}${['styles', 'sharedStrings'].map((type) => `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="/xl/${type}.xml"/>`).join('')}</Relationships>`,
    ],
    ['xl/styles.xml', `<styleSheet>${styles}</styleSheet>`],
    ['xl/sharedStrings.xml', `<sst>${strings}</sst>`],
    ...Object.values(sheets).map((rows, k) => [
      `xl/worksheets/sheet${k + 1}.xml`,
      `<worksheet xmlns="${MAIN}"><sheetData>${rows.map(rowXml).join('')}</sheetData><mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)])));
}

/** An ods file of one sheet, from the XML of its rows. */
export function odsOf(rows) {
  const table = `<table:table table:name="Plan">${rows.join('')}</table:table>`;
  return zipSync({ 'content.xml': strToU8(`<office:spreadsheet>${table}</office:spreadsheet>`) });
}
