import { activityTitle, textWidth } from '@app/charts/activity-mark';
import type { Drawing } from '@app/charts/drawing';
import { FONT_SIZE, type Mark } from '@app/charts/mark';
import { isSmall, type NodeStyle } from '@app/charts/network/node-style';
import type { Size } from '@app/ui/use-size';
import { memoize } from '@core/memo';
import { maxOf, sumOf } from '@core/numbers';
import type { Position, Project } from '@core/project/model';
import { shorten } from '@core/text';
import { type Cell, FIELDS, type Field, valueOfField, written } from './frame';

type Grid = readonly (readonly (Field | 'id')[])[];

/** The textbook's box, and smaller ones for a network that would not fit otherwise. */
const GRIDS = {
  full: [['earliestStart', 'duration', 'earliestFinish'], ['id'], ['latestStart', 'slack', 'latestFinish']],
  low: [
    ['earliestStart', 'id', 'earliestFinish'],
    ['latestStart', 'slack', 'latestFinish'],
  ],
  narrow: [
    ['earliestStart', 'earliestFinish'],
    ['id', 'slack'],
    ['latestStart', 'latestFinish'],
  ],
  strip: [['earliestStart', 'earliestFinish', 'id', 'latestStart', 'latestFinish', 'slack']],
} as const;

export const isTextbookBox = ({ grid }: Pick<BoxStyle, 'grid'>) => grid === GRIDS.full;

export interface BoxStyle extends NodeStyle {
  readonly box: Size;
  readonly grid: Grid;
  readonly fontSize: number;
  readonly showsNames: boolean;
  /** The least width of the cell with the id. */
  readonly labelWidth: number;
}

export function labelOf(project: Project, j: number, showsNames: boolean): string {
  const activity = project.activities[j];
  const label = showsNames ? activityTitle(activity) : activity.id;
  return isSmall(project) ? label : shorten(label, showsNames ? 24 : 12);
}

/** Boxes are as wide as their longest number at the end, so nothing moves while they fill in. */
export const boxStyles = memoize((project: Project): BoxStyle[] => {
  const all = [...project.activities.keys()];
  const fields = (Object.keys(FIELDS) as Field[]).filter((field) => field !== 'freeFloat');
  const lengthAt = (j: number, field: Field) => {
    const value = valueOfField({ project, fromDayOne: false }, field, j);
    return (
      written(value + Number(field.endsWith('Start'))).replace(/[.,]/g, '').length +
      (Number.isInteger(value) && value < 1000 ? 0 : 0.5)
    );
  };
  const digits = maxOf(all, (j) => maxOf(fields, (field) => lengthAt(j, field)), 1.5);
  const labelWidths = [false, true].map((names) => maxOf(all, (j) => textWidth(labelOf(project, j, names), 1)));
  const style = (shape: keyof typeof GRIDS, fontSize: number, padding: number, showsNames = false): BoxStyle => {
    const grid = GRIDS[shape];
    const number = digits * 0.64 * fontSize + 2 * padding;
    const label = labelWidths[Number(showsNames)] * fontSize + 2 * padding;
    const width = maxOf<Grid[number]>(grid, (fields) =>
      sumOf<string>(fields, (field) => (field === 'id' ? Math.max(number, label) : number)),
    );
    const box = { width, height: grid.length * (fontSize + 1 + padding) };
    return {
      radius: fontSize > 13 ? 14 : 9,
      captions: padding > 2 ? 'dummies' : 'none',
      box,
      grid,
      fontSize,
      showsNames,
      labelWidth: label,
    };
  };
  const named = project.activities.some(({ name }) => name) ? [17, 14, 12] : [];
  return [
    ...named.map((size) => style('full', size, size / 3, true)),
    ...[20, 17, 15, 13].map((size) => style('full', size, size / 2.5)),
    style('full', FONT_SIZE, 3),
    style('full', FONT_SIZE, 2),
    ...(isSmall(project) ? (['narrow', 'low', 'strip'] as const).map((shape) => style(shape, FONT_SIZE, 2)) : []),
    // If none fits, the last is drawn and the network is panned.
    style('full', FONT_SIZE, 3),
  ];
});

/** A box at its top left corner. `label` holds what is special about the cell with the id. */
export function boxMarks(
  id: string,
  corner: Position,
  { box, grid, fontSize, labelWidth }: Pick<BoxStyle, 'box' | 'grid' | 'fontSize' | 'labelWidth'>,
  cellAt: (field: Field) => Cell,
  label: Partial<Mark>,
): Mark[] {
  const height = box.height / grid.length;
  const lines = [`M0 0H${box.width}V${box.height}H0Z`];
  const cells = grid.flatMap((fields, row) => {
    const idWidth = Math.max(box.width / fields.length, fields.includes('id') ? labelWidth : 0);
    const widths = fields.map((field) => (field === 'id' ? idWidth : (box.width - idWidth) / (fields.length - 1)));
    if (row > 0) lines.push(`M0 ${row * height}H${box.width}`);
    return fields.flatMap((field, column): Mark[] => {
      const width = widths[column];
      const left = sumOf(widths.slice(0, column), (before) => before);
      if (column > 0) lines.push(`M${left} ${row * height}V${(row + 1) * height}`);
      const place = {
        id: `${id} ${field}`,
        x: corner.x + left,
        y: corner.y + row * height,
        textX: width / 2,
        textY: height / 2,
        fontSize,
        motion: 'still',
      } as const;
      if (field === 'id') return [{ ...place, role: 'shape', width, height, ...label }];
      const { text, role } = cellAt(field);
      if (role) return [{ ...place, role: `box-${role}`, width, height, text }];
      return text ? [{ ...place, role: 'box-value', text }] : [];
    });
  });
  return [{ ...corner, id, role: 'box', path: lines.join(''), motion: 'still' }, ...cells];
}

const KEY_CELL = { width: 27, height: 17 };

/** A box with the symbols in place of the numbers. */
export function keyDrawing({ grid }: Pick<BoxStyle, 'grid'>, corner = { x: 1, y: 1 }): Drawing {
  const box = { width: grid[0].length * KEY_CELL.width, height: grid.length * KEY_CELL.height };
  const label = { role: 'dummy', text: isTextbookBox({ grid }) ? 'activity' : 'id' } as const;
  const marks = boxMarks(
    'key',
    corner,
    { box, grid, fontSize: FONT_SIZE, labelWidth: 0 },
    (field) => ({ text: FIELDS[field].symbol }),
    label,
  );
  return { marks, width: box.width + 2, height: box.height + 2 };
}

export const KEY_WORDS = [
  'ES, EF: earliest start, finish',
  'p: duration, TF: total float',
  'LS, LF: latest start, finish',
];
