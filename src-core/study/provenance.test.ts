import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { CHAPTER_STUDY } from './design';
import { designText, readDesign } from './design-text';
import { experimentOf, instanceChecksum, repeatCommand, seedsText, shellWord, textChecksum } from './provenance';

it('writes the command of a study, without its imported methods', () => {
  const plan = {
    methods: ['serial:min(LF)', 'Mine', 'Theirs'],
    definitions: [
      { label: 'Mine', method: 'my.mjs', code: '', parameters: { size: 2 }, justify: true },
      { label: 'Theirs', method: 'Theirs', imported: true },
    ],
    budgets: [0.5, 2],
    unit: 'seconds',
    seeds: [1, 2, 3],
  };
  expect(repeatCommand(experimentOf(plan), { paths: ['my set.zip', '-x.sm'] })).toBe(
    'makespan-lab bench "my set.zip" ./-x.sm --method "serial:min(LF)" --method ./my.mjs --set size=2 --justify ' +
      '--label Mine --seconds 0.5,2 --seed 1-3',
  );
});

it.skipIf(process.platform === 'win32')('quotes words so that a shell hands them on unchanged', () => {
  const words = [
    '',
    'a b',
    "it's",
    'max("Crane 1")',
    '$HOME',
    '`x`',
    'a\\b',
    '*.sm',
    '~',
    '#1',
    'a;b&c',
    "'!'",
    'é{1,2}',
  ];
  const printed = execFileSync('sh', ['-c', `printf '%s\\n' ${words.map(shellWord).join(' ')}`], { encoding: 'utf8' });
  expect(printed).toBe(`${words.join('\n')}\n`);
});

it('writes seeds as ranges, in their order', () => {
  expect(seedsText([7, 1, 2, 3, 5, 0])).toBe('7,1-3,5,0');
});

it('has the standard CRC-32 as its checksum, whatever the line ends', () => {
  expect(textChecksum('123456789')).toBe('crc32:cbf43926');
  expect(textChecksum('a\r\nb')).toBe(textChecksum('a\nb'));
});

it('changes an instance’s checksum with its data, but not with its names', () => {
  const checksum = (change, capacity = 2) =>
    instanceChecksum({
      name: '',
      resources: [{ name: 'R', capacity }],
      activities: [{ id: 'b', duration: 1, demands: [1], predecessors: [], ...change }],
    });
  const links = [{ predecessor: 'a', type: 'SS', lag: 1 }];
  const changes = [{}, { duration: 2 }, { demands: [2] }, { predecessors: ['a'] }, { links }, { release: 1 }];
  expect(new Set([...changes.map((change) => checksum(change)), checksum({}, 3)]).size).toBe(7);
  expect(checksum({ name: 'Dig', position: { x: 1, y: 1 } })).toBe(checksum({}));
});

it('reads the design that it writes', () => {
  const design = { ...CHAPTER_STUDY.design, activities: 20, resourceStrength: [0, 0.25], seed: 0 };
  expect(readDesign(designText(design))).toEqual(design);
  expect(readDesign(' rs=0, 0.25  activities=20 seed=0')).toEqual(design);
  expect(() => readDesign('rs=0.2 rs=0.5')).toThrow('rs is given twice.');
  expect(() => readDesign('replications=0')).toThrow('replications is "0"');
});
