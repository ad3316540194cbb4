import { Zip, ZipDeflate, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { isInputError } from '../input-error';
import { withOneBitChanged } from '../testing/fuzz';
import { readArchive } from './archive';

const contents = (archive) =>
  Promise.all(
    readArchive('a.zip', archive).map(async ({ file, load }) => [file, Buffer.from(await load()).toString()]),
  );

function declaring(size, bytes, level) {
  const archive = Buffer.from(zipSync({ 'a.rcp': [bytes, { level }] }));
  archive.writeUInt32LE(size, archive.indexOf('PK\x01\x02') + 24);
  return archive;
}

it('reads stored, packed and empty files in natural order, without hidden ones', async () => {
  const long = Array.from({ length: 100_000 }, (_, index) => index).join(' ');
  const archive = zipSync({
    set: { p10: Buffer.from(long), p9: [Buffer.from('stored'), { level: 0 }], '.DS_Store': Buffer.from('x') },
    __MACOSX: { p9: Buffer.from('x') },
    empty: new Uint8Array(),
  });
  expect(await contents(archive)).toEqual([
    ['a.zip/empty', ''],
    ['a.zip/set/p9', 'stored'],
    ['a.zip/set/p10', long],
  ]);
});

it('reads an archive that was written as a stream', async () => {
  const pieces = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  const file = new ZipDeflate('p');
  zip.add(file);
  file.push(Buffer.from('streamed'), true);
  zip.end();
  expect(await contents(Buffer.concat(pieces))).toEqual([['a.zip/p', 'streamed']]);
});

it('refuses an archive that declares too much, or less than it holds', () => {
  expect(() => readArchive('a.zip', declaring(2 ** 30, new Uint8Array(9), 0))).toThrow('more than 500 MB');
  expect(() => readArchive('a.zip', declaring(10, new Uint8Array(2 ** 20), 1))).toThrow(
    'a.zip: a.rcp is larger than the archive declares',
  );
});

it.each([0, 6])('gives the same files or a refusal after any change of one bit, at level %i', async (level) => {
  const archive = zipSync({ 'a.rcp': Buffer.from('3 1 4 1 5 '.repeat(5)), 'b/c.rcp': Buffer.from('2 7') }, { level });
  const expected = await contents(archive);
  for (const changed of withOneBitChanged(archive)) {
    const outcome = await (async () => contents(changed))().catch((error) => error);
    if (!isInputError(outcome)) expect(outcome).toEqual(expected);
  }
});
