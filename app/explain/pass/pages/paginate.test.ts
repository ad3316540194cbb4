import { expect, test } from 'vitest';
import { paginate } from './paginate';

const block = (top, bottom, isHeading = false) => ({ top, bottom, isHeading });

test.each([
  ['cuts no block', [block(0, 60), block(60, 110), block(110, 150)], [[0], [1, 2]]],
  ['keeps a heading with its text', [block(0, 60), block(60, 80, true), block(80, 130)], [[0], [1, 2]]],
  ['shows a block taller than a page', [block(0, 150), block(150, 160)], [[0], [1]]],
  [
    'pages two columns together',
    [block(0, 90), block(90, 140), block(0, 50), block(50, 120)],
    [
      [0, 2],
      [1, 3],
    ],
  ],
])('%s', (_, blocks, pages) => expect(paginate(blocks, 100).map((page) => [...page.blocks])).toEqual(pages));
