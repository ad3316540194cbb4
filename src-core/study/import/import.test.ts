import { describe, expect, it } from 'vitest';
import { instanceResultsOf, summarise } from '../instance-results';
import { instanceChecksum } from '../provenance';
import { isVerified, mergeImports, withImports } from './join';
import { isResultsFile, readResults } from './read-results';

// A and B share the crane, and C follows A. The optimum is 5, with the starts 0, 2 and 2.
const DATA = {
  name: '',
  resources: [{ name: 'Crane', capacity: 1 }],
  activities: [
    { id: 'A', duration: 2, demands: [1], predecessors: [] },
    { id: 'B', duration: 3, demands: [1], predecessors: [] },
    { id: 'C', duration: 1, demands: [0], predecessors: ['A'] },
  ],
};
const instances = ['j301_1.sm', 'b.rcp', 'twin.sm', 'twin.rcp'].map((name) => ({ name, criticalPath: 3 }));
const members = instances.map((instance) => ({ instance, source: JSON.stringify(DATA) }));
const plan = { methods: ['ours'], budgets: [10, 100], seeds: [1] };
const read = (text, columns) =>
  readResults(typeof text === 'string' ? Buffer.from(text) : text, 'mine.csv', { members, plan }, columns);
const runsIn = (text) =>
  read(text).methods.flatMap(({ label, runs }) =>
    runs.map(({ instance, makespan }) => `${label} ${instance} ${makespan}`),
  );

describe('reading results', () => {
  it.each([
    'instance,method,seed,makespan\nj301_1.sm,é,1,6',
    'My thesis\n\nFile name;Algorithm;Run;C_max\nC:\\data\\J301_1.RCP;é;1;6,0\n',
    'sep=;\nInstanz;Verfahren;Makespan\nj30_1_1;é;6',
    '"","instance","method","makespan"\n"1","set/j301_1","é",6.000',
    'problem,solver,instance,status,objective,lower_bound\nRCPSP,é,j301_1.txt,Optimal,5.9999999,5.0',
    '# made on Monday, at noon\ninstance  solver  makespan\nj301_1    é       6\n',
    '| instance | method | makespan |\n|---|---|--:|\n| j301_1 | é | 6 |',
    'j301_1,é,1,6',
    'instance,method,seed,makespan\nj301_1,é,1,6\ninstance,method,seed,makespan\nj301_1,é,1,6',
    '{"method": "é", "instances": [{"file": "j30/j301_1.sm", "makespan": 6}, {"file": "b", "makespan": null}]}',
    Buffer.from('\ufeffinstance\tmethod\tmakespan\r\nj301_1\té\t6\r\n', 'utf16le'),
    Buffer.from('instance,method,makespan\nj301_1,é,6', 'latin1'),
  ])('reads %j', (text) => {
    expect(read(text).faults).toEqual([]);
    expect(runsIn(text)).toEqual(['é 0 6']);
  });

  it('names a method after its file, or after its column', () => {
    expect(runsIn('name,my result,status\nb,7,ok')).toEqual(['mine 1 7']);
    expect(runsIn('file,lowerBound,GA,SA,density\nb,5,6,7,0.25')).toEqual(['GA 1 6', 'SA 1 7']);
    expect(read('file,GA,SA\nb,6,7', { instance: 0, makespans: [2] }).methods[0].runs).toMatchObject([{ makespan: 7 }]);
  });

  it.each([
    'starts\nb,5,0 2 2',
    'starts\nb,5,"[0, 0, 2, 2, 5]"',
    'schedule\nb,5,[0. 2. 2.]',
    'start times\nb,,0;2;1.9999999',
    `starts\nb,5,"{'3': 2, '1': 0, '2': 2}"`,
    'starts\nb,5,0,2,2',
    's1,s2,s3,time\nb,5,0,2,2,9',
  ])('verifies the starts in %j', (rest) => {
    expect(read(`instance,makespan,${rest}`).methods[0].runs).toMatchObject([{ makespan: 5, starts: [0, 2, 2] }]);
  });

  it.each([
    ['b,x,2,5,0 1 2', 'From 1 to 2, 2 of "Crane" are in use'],
    ['b,x,2,5,0 2 1', '"C" starts at 1, before its predecessor "A" finishes at 2'],
    ['b,x,2,4,0 2 2', 'The starts give a makespan of 5, not 4'],
    ['b,x,2,5,0 0 2 2', 'There are 4 starts, but the instance has 3 activities, or 5 with the dummies'],
    ['b,x,2,5,0 2 two', 'The start of "C" is "two"'],
    ['b,x,2,five,', 'The makespan is "five"'],
    ['b,x,2,"1,200",', 'The makespan is "1,200"'],
    ['b,,2,5,', 'The method’s name is missing'],
    ['b,x,1,7,', 'The same method and seed have the makespan 6 in line 2'],
    ['twin,x,1,5,', 'The name fits twin.sm and twin.rcp'],
  ])('names the line and the cause for %j, and keeps the other rows', (row, cause) => {
    const text = `instance,method,seed,makespan,starts\nb,x,1,6,\n\n${row}`;
    expect(read(text).faults).toEqual([expect.stringMatching(/^line 4, "\w+": /)]);
    expect(read(text).faults[0]).toContain(cause);
    expect(runsIn(text)).toEqual(['x 1 6']);
  });

  it('verifies the schedules in the JSON of bench', () => {
    const text = JSON.stringify({ instances: [{ file: 'b', activities: [0, 2, 2].map((start) => ({ start })) }] });
    expect(read(text).methods[0].runs).toMatchObject([{ place: 'entry 1', makespan: 5, starts: [0, 2, 2] }]);
  });

  it('refuses a row whose cells have slipped, or whose instance has another checksum', () => {
    expect(read('instance,method,makespan\nb,GA(20,5),6').faults[0]).toMatch(/line 2.*more cells/);
    const text = `instance,makespan,checksum\nb,6,${instanceChecksum(DATA)}\nb,7,crc32:00000000`;
    expect([runsIn(text), read(text).faults.length]).toEqual([['mine 1 6'], 1]);
  });

  it.each([
    ['time', 90],
    ['CPU time (ms)', 0.09],
    ['Runtime [min]', 5400],
  ])('takes the unit of time from the heading %j', (title, seconds) => {
    expect(read(`instance,makespan,${title}\nb,6,90`).methods[0].runs).toMatchObject([{ seconds }]);
  });

  it('says what it left out', () => {
    expect(read('instance,makespan\nb,N/A\nb,inf\nj601_1,70').notes).toEqual([
      'Left out, because the study has no such instance: "j601_1".',
      'Left out: 2 runs without a makespan.',
    ]);
  });

  it.each([
    ['', 'mine.csv: The file holds no rows'],
    ['instance,makespan\n"b,5\nb,6', 'mine.csv: line 2: A cell opens'],
    ['PK\x03\x04', 'Save the results as CSV'],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message));

  it("keeps the study's budgets apart, and makes a method of any other", () => {
    expect(read('instance,budget,makespan\nb,10,7\nb,100,6\nb,5,9').methods).toMatchObject([
      { label: 'mine', hasOurBudgets: true, runs: [{ makespan: 7 }, { makespan: 6 }] },
    ]);
    expect(runsIn('instance,time_limit,makespan\nb,10,7\nb,100,6')).toEqual([
      'mine (10 seconds) 1 7',
      'mine (100 seconds) 1 6',
    ]);
  });

  it('tells results from a list of bounds', async () => {
    const texts = ['file,method,makespan\nb,x,5', 'file,makespan\nb,5'];
    expect(await Promise.all(texts.map((text) => isResultsFile(new Blob([text]))))).toEqual([true, false]);
  });
});

describe('a study with imports', () => {
  const trials = [0, 1].flatMap((instance) =>
    plan.budgets.map((budget) => ({ instance, method: 'ours', budget, seed: 1, makespan: 6, lowerBound: 4 })),
  );
  const joined = (rows, bounds = []) =>
    withImports({ instances, plan, trials, bounds }, read(`instance,seed,makespan,starts\n${rows}`).methods);

  it('averages its own seeds, at every budget, on the instances that it has', () => {
    const results = instanceResultsOf(joined('b,7,6\nb,8,9'));
    expect(results.map(({ index }) => index)).toEqual([1]);
    expect([0, 1].map((budget) => summarise(results, { method: 1, budget }, 'best').mean)).toEqual([25, 25]);
  });

  it('flags a makespan under a proven or listed bound, and does not count it', () => {
    const study = joined('j301_1,1,3\nb,1,4', [undefined, { lowerBound: 5 }]);
    expect(study.impossible).toEqual([
      'mine.csv, line 2: The makespan of "mine" on j301_1.sm, 3, is below the lower bound, 4.',
      'mine.csv, line 3: The makespan of "mine" on b.rcp, 4, is below the lower bound, 5.',
    ]);
    expect(instanceResultsOf(study)).toEqual([]);
  });

  it('believes a verified schedule more than a list', () => {
    const study = joined('b,1,5,0 2 2', [undefined, { lowerBound: 6 }]);
    expect(study.imports.map(isVerified)).toEqual([true]);
    expect(instanceResultsOf(study)).toMatchObject([{ best: 5, contradiction: expect.stringContaining('listed') }]);
  });

  it('keeps labels apart, and replaces a file that comes again', () => {
    const first = mergeImports(
      ['ours'],
      [],
      [
        { label: 'ours', file: 'a.csv' },
        { label: 'x', file: 'a.csv' },
      ],
    );
    expect(first.map(({ label }) => label)).toEqual(['ours (a.csv)', 'x']);
    expect(mergeImports(['ours'], first, [{ label: 'x', file: 'a.csv' }])).toEqual([{ label: 'x', file: 'a.csv' }]);
  });
});
