import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasInstances, instancePath } from '../testing/instances';
import { CHAPTER_RCP } from '../testing/sample-files';
import { boundsFor, isBoundsFile, readBounds } from './bounds';
import { contradiction } from './bounds-check';

const bytes = (text) => new TextEncoder().encode(text);
const read = (text, name = 'b.csv') => readBounds(bytes(text), name);

describe('readBounds', () => {
  it('takes a list of optima for both bounds, and a heuristic list for the upper one', () => {
    const optima = read('Instance Set : j30\nParamter Instance Makespan CPU-Time\n---\n1 1 7 0.3\n10 1 9 0.1', 'a.sm');
    expect(boundsFor([optima], 'set\\J301_1.SM')).toEqual({ lowerBound: 7, bestKnown: 7 });
    expect(boundsFor([optima], 'x.zip/j3010_1.rcp')).toEqual({ lowerBound: 9, bestKnown: 9 });
    expect(boundsFor([optima], 'j301_10.sm')).toBeUndefined();
    const heuristic = read('Par\tInst\tMakespan\tDate\n2\t3\t50\tMon', 'j60hrs.sm');
    expect(boundsFor([heuristic], 'j602_3')).toEqual({ bestKnown: 50 });
  });

  it.each([
    ['Instance;LB;UB\r\na;3;5\r\n', 3],
    ['A title\n\nname, Best known, Lower bound\n"a.sm", "5,0", 3', 3],
    ['problem\toptimum\na\t5', 5],
    ['file,makespan,optimal\na,5,true', 5],
  ])('reads the table %j', (text, lowerBound) => {
    expect(boundsFor([read(text)], 'a.sm')).toEqual({ lowerBound, bestKnown: 5 });
  });

  it.each([
    ['file,ub\na,x', 'b.csv: line 2: The best known makespan is "x"'],
    ['file,lb,ub\na,6,5', 'line 2: The lower bound of "a", 6, is above'],
    ['file,ub\na,5\nA.sm,6', 'line 3: "A.sm" has other values on line 2'],
    ['file,ub\n"a,5\nb,6', 'line 2: A cell opens'],
    ['file,ub\n', 'holds no bounds'],
    ['Par Inst Makespan\n1 1 5', 'which set'],
    ['Type : mm\nPar Inst Makespan\n1 1 5', 'several modes'],
    [CHAPTER_RCP, 'not a list of bounds'],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message));

  it("leaves out a row of totals and a terminal's colour codes", () => {
    expect(read('\u001b[32mfile,ub\u001b[0m\na,5\nTotal,5').entries).toEqual([{ key: 'a', bestKnown: 5 }]);
  });

  it('takes the tightest values of several lists', () => {
    const lists = [read('file,lb,ub\n__proto__,3,9'), read('file,lb,ub\n__proto__,2,8')];
    expect(boundsFor(JSON.parse(JSON.stringify(lists)), '__proto__')).toEqual({ lowerBound: 3, bestKnown: 8 });
  });

  it.skipIf(!hasInstances('other', 'bounds.csv'))("agrees between PSPLIB's optima and the table of bounds", () => {
    const [optima, heuristic, table] = ['other/j30opt.sm', 'other/j120hrs.sm', 'bounds.csv'].map((file) =>
      readBounds(readFileSync(instancePath(file)), file),
    );
    expect([optima.entries.length, heuristic.entries.length]).toEqual([480, 600]);
    for (const { key, ...bounds } of optima.entries) expect(boundsFor([table], key)).toEqual(bounds);
  });
});

it('tells lists of bounds from projects', () => {
  const texts = ['file,optimum\na,1', CHAPTER_RCP, 'name,duration,best\nA,3,2', '\0\0\0'];
  expect(texts.map((text) => isBoundsFile(bytes(text)))).toEqual([true, false, false, false]);
});

it('finds contradictions, but not in a new record', () => {
  expect(contradiction({ lowerBound: 8, bestKnown: 10 }, 9, 7)).toBeUndefined();
  expect(contradiction({ lowerBound: 8 }, 7, 7)).toMatch(/below the listed lower bound/);
  expect(contradiction({ bestKnown: 6 }, 9, 7)).toMatch(/below the proven bound/);
});
