import { describe, expect, it } from 'vitest';
import { readProject } from './read';

const TEXT = `n_res = 2;
rc = [4, 1];
n_tasks = 3;
d = [3, 4, 0];
rr = [| 2, 3, 0
      | 0, 1, 0 |];
suc = [{2, 3}, {}, {}];
`;
const read = (text) => readProject(Buffer.from(text), 'a.txt');

describe('MiniZinc data', () => {
  it('has no dummies, so an empty last activity stays', async () => {
    expect((await read(TEXT)).activities).toMatchObject([
      { id: '1', duration: 3, demands: [2, 0], successors: [1, 2] },
      { id: '2', duration: 4, demands: [3, 1] },
      { id: '3', duration: 0 },
    ]);
  });

  it('may have comments, any order, ranges, array2d and spare commas', async () => {
    const text = `% A note; d = 1\nsuc = array1d(Tasks, [2..3, {}, 1..0,]); /* two\nlines */ n_tasks=3;
      n_res=2;rc=[4,1,];rr=array2d(1..2,1..3,[2,3,0,0,1,0]);d=[3,4,0]`;
    expect(await read(text)).toEqual(await read(TEXT));
  });

  it.each([
    ['[3, 4, 0]', '[3, 4]', 'line 4: d has 2 values, but n_tasks is 3'],
    ['[3, 4, 0]', '[3, 4.5, 0]', 'line 4: A value of d is "4.5"'],
    ['0, 1, 0', '0, 1', 'line 6: Row 2 of rr has 2 values'],
    ['0, 1, 0', '0, 2, 0', 'line 6: "2" needs 2 of "R2"'],
    ['{2, 3}', '{2, 9}', 'line 7: Activity 1 has the successor 9'],
    ['{2, 3}', '2..999999999', 'more than 200,000 arcs'],
    ['{}];', '{}', 'line 7: The file ends too early, inside suc'],
    ['rc = [4, 1];', '', 'ends without rc'],
    ['rc = [4, 1];', 'n_res = 2;', 'line 2: n_res already stands on line 1'],
    ['n_tasks = 3', 'n_tasks = 6000', 'the limit is 5,000'],
    ['rc =', 'horizon =', '"horizon" is not a parameter'],
    ['rc =', 'rtype =', 'multi-mode'],
    ['rc =', 'dcons =', 'time lags'],
  ])('refuses %s changed to %s', (from, to, message) => expect(read(TEXT.replace(from, to))).rejects.toThrow(message));
});
