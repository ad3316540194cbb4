import { describe, expect, it } from 'vitest';
import { readDelimited } from './delimited';

const cellsOf = (text) => readDelimited(text).rows.map(({ cells }) => cells.join('|'));

describe('cells parted by spaces', () => {
  it.each([
    [
      'Activity Duration Predecessors\nA 5 -\nB 2\nC 3 B, A',
      ['Activity|Duration|Predecessors', 'A|5|-', 'B|2|', 'C|3|B, A'],
    ],
    [
      'Table 1\nActivity Description Immediate Predecessors Time (weeks)\nA Dig pit 2 — 3\nB Buy pipes None 1\nC Lay pipes A, B 2',
      [
        'Table 1',
        'Activity|Description|Immediate Predecessors|Time (weeks)',
        'A|Dig pit 2|—|3',
        'B|Buy pipes|None|1',
        'C|Lay pipes|A, B|2',
      ],
    ],
    [
      'ID Task Name Duration Predecessors Crew (4)\n1 Dig the pit 3 days 2\n2 Pour 2 days 1 3',
      ['ID|Task Name|Duration|Predecessors|Crew (4)', '1|Dig the pit|3 days||2', '2|Pour|2 days|1|3'],
    ],
    [
      'Task      Depends on   Days   Crew (4)\n-------   ----------\nDig pit                3      2\nPour      Dig pit      2',
      ['Task|Depends on|Days|Crew (4)', 'Dig pit||3|2', 'Pour|Dig pit|2|'],
    ],
    [
      'Job Duration Crew\nA 5 2\nCapacity 4\nAll times are days.',
      ['Job|Duration|Crew', 'A|5|2', 'Capacity||4', 'All times are days.'],
    ],
  ])('are read from %j', (text, rows) => expect(cellsOf(text)).toEqual(rows));

  it.each([
    ['2 Phase 2 1 1', 'line 3: The words "2 Phase 2 1 1" fit the columns in more than one way'],
    ['2 Pour soon', 'line 3: The words "2 Pour soon" do not fit'],
  ])('are refused in %j', (line, message) =>
    expect(() => readDelimited(`ID Name Duration Predecessors\n1 Dig 3 -\n${line}`)).toThrow(message),
  );
});

it('reads a Markdown table without its markup and padding', () => {
  const text =
    '| **id** | name | duration |\n|:--|:-:|--:|\n| `A` |   "In" \\| out |  3 |\n| B | &nbsp;&nbsp;Pour | 2 |';
  expect(readDelimited(text).rows).toEqual([
    { place: 'line 1', cells: ['id', 'name', 'duration'] },
    { place: 'line 3', cells: ['A', '"In" | out', '3'] },
    { place: 'line 4', cells: ['B', 'Pour', '2'], indents: [0, 2, 0] },
  ]);
});

it('keeps indentation, and counts the lines of quoted cells and empty rows', () => {
  const { rows } = readDelimited('id,name,duration\nA,"Two\n\nlines",1\n"","",""\n,,\nB,"  say "hi" now",2');
  expect(rows.slice(1)).toEqual([
    { place: 'line 2', cells: ['A', 'Two\n\nlines', '1'] },
    { place: 'line 7', cells: ['B', 'say "hi" now', '2'], indents: [0, 2, 0] },
  ]);
});

it.each([['\n'], [',,,\n'], ['"",""\n'], [`${','.repeat(500_000)}\n`]])(
  'passes over megabytes of empty cells (%#)',
  (piece) =>
    expect(cellsOf(`id,duration\nA,1\n${piece.repeat(4e6 / piece.length)}B,2`)).toEqual(['id|duration', 'A|1', 'B|2']),
);
