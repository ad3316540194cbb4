import { range } from '../numbers';
import { projectOfRows, type Row } from './example';

const FLOORS = 6;

const CAPACITIES = { Builders: 10, Installers: 6, Finishers: 8, Crane: 1 };

const GROUNDWORK: readonly Row[] = [
  ['G1', 'Set up the site', 4, [4, 1, 0, 0], ''],
  ['G2', 'Connect site power', 3, [0, 3, 0, 0], 'G1'],
  ['G3', 'Excavate', 8, [5, 0, 0, 0], 'G1'],
  ['G4', 'Erect the crane', 2, [4, 1, 0, 1], 'G2'],
  ['G5', 'Lay the drains', 5, [3, 3, 0, 0], 'G3'],
  ['G6', 'Pour the foundations', 7, [8, 0, 0, 1], 'G3 G4'],
  ['G7', 'Build the basement', 9, [7, 0, 0, 1], 'G5 G6'],
  ['G8', 'Waterproof the basement', 4, [2, 0, 3, 0], 'G7'],
  ['G9', 'Backfill', 3, [4, 0, 0, 0], 'G8'],
  ['G10', 'Connect the mains', 5, [2, 4, 0, 0], 'G7'],
  ['G11', 'Install the heat pump', 8, [0, 4, 0, 0], 'G10'],
  ['G12', 'Put up the scaffold', 4, [4, 0, 0, 0], 'G9'],
];

/** The activities of one floor, with letters as ids. The walls follow the slab of the floor below. */
const FLOOR_WORK: readonly Row[] = [
  ['a', 'Raise the walls', 5, [6, 0, 0, 1], ''],
  ['b', 'Set the stairs', 1, [3, 0, 0, 1], 'a'],
  ['c', 'Cast the slab', 4, [7, 1, 0, 1], 'a'],
  ['d', 'Hang the balconies', 2, [3, 0, 0, 1], 'c G12'],
  ['e', 'Fit the windows', 3, [2, 0, 3, 0], 'c G12'],
  ['f', 'Build the partitions', 5, [4, 0, 0, 0], 'b c'],
  ['g', 'Run the pipes', 5, [0, 3, 0, 0], 'f'],
  ['h', 'Pull the cables', 4, [0, 3, 0, 0], 'f'],
  ['i', 'Mount the air ducts', 3, [0, 2, 0, 0], 'f'],
  ['j', 'Plaster', 5, [0, 0, 4, 0], 'e g h i'],
  ['k', 'Pour the screed', 2, [3, 0, 2, 0], 'j'],
  ['m', 'Tile the bathrooms', 5, [0, 0, 3, 0], 'k'],
  ['n', 'Paint', 4, [0, 0, 3, 0], 'k'],
  ['p', 'Fit bathrooms and kitchens', 4, [0, 4, 1, 0], 'm n'],
  ['q', 'Lay floors and hang doors', 4, [0, 0, 4, 0], 'n'],
  ['r', 'Clad the facade', 4, [3, 0, 2, 0], 'd e'],
];

function floorRows(floor: number): Row[] {
  const below = floor === 1 ? 'G7' : `${floor - 1}c`;
  return FLOOR_WORK.map(([letter, name, duration, demands, predecessors]) => [
    `${floor}${letter}`,
    `${name}, floor ${floor}`,
    duration,
    demands,
    predecessors.replace(/[a-z]/g, (own) => `${floor}${own}`) || below,
  ]);
}

const floors = range(FLOORS).map((index) => index + 1);
const onEveryFloor = (letter: string) => floors.map((floor) => `${floor}${letter}`).join(' ');

const COMPLETION: readonly Row[] = [
  ['C1', 'Build the roof', 7, [6, 0, 0, 1], `${FLOORS}c`],
  ['C2', 'Seal the roof', 4, [2, 0, 3, 0], 'C1'],
  ['C3', 'Mount the solar panels', 4, [1, 3, 0, 1], 'C2'],
  ['C4', 'Install the lift', 12, [1, 3, 0, 0], 'C2'],
  ['C5', 'Take down the crane', 2, [4, 1, 0, 1], `C3 ${onEveryFloor('b')} ${onEveryFloor('d')}`],
  ['C6', 'Take down the scaffold', 3, [4, 0, 0, 0], `C3 ${onEveryFloor('r')}`],
  ['C7', 'Pave the yard', 6, [5, 0, 0, 0], 'C5 C6'],
  ['C8', 'Plant the garden', 5, [3, 0, 2, 0], 'C7'],
  ['C9', 'Finish the stairwell', 6, [0, 1, 4, 0], `C4 ${onEveryFloor('k')}`],
  ['C10', 'Commission the services', 5, [0, 5, 0, 0], `G11 ${onEveryFloor('p')}`],
  ['C11', 'Clean the building', 4, [0, 0, 6, 0], `C9 C10 ${onEveryFloor('q')}`],
  ['C12', 'Hand over', 1, [1, 1, 1, 0], 'C8 C11'],
];

export const apartments = projectOfRows('Apartment block', CAPACITIES, [
  ...GROUNDWORK,
  ...floors.flatMap(floorRows),
  ...COMPLETION,
]);
