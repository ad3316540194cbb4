import fc from 'fast-check';
import { expect } from 'vitest';
import { isInputError } from '../input-error';

/** `npm run fuzz` sets the mode. */
const RUNS = import.meta.env.MODE === 'long' ? 30_000 : 300;

const bytesOf = (text) => [...new TextEncoder().encode(text)];
const isDigit = (byte) => byte >= 48 && byte <= 57;

const NUMBERS = ['0', '-1', '4999', '5001', '999999', '2147483648', '9'.repeat(30), '1e999', '0.5', 'NaN', ''];
const MARKS = [...'"\',;|\t\n\r\0[]{}():=%-\uFEFF', '..', '/*', '__proto__', 'constructor', 'null', '<script>'];

const place = fc.nat(9999).map((share) => (bytes) => Math.floor((bytes.length * share) / 10_000));
const splice = (bytes, at, length, inserted) => bytes.slice(0, at).concat(inserted, bytes.slice(at + length));
const mutation = (arbitraries, apply) =>
  fc.tuple(place, ...arbitraries).map(
    ([at, ...values]) =>
      (bytes) =>
        apply(bytes, at(bytes), ...values),
  );

const MUTATIONS = {
  truncation: mutation([], (bytes, at) => bytes.slice(0, at)),
  swappedBytes: mutation([place], (bytes, at, other) =>
    bytes.map((byte, index) => (index === at ? bytes[other(bytes)] : index === other(bytes) ? bytes[at] : byte)),
  ),
  anyByte: mutation([fc.nat(255)], (bytes, at, byte) => splice(bytes, at, 1, [byte])),
  hugeBinaryCount: mutation([], (bytes, at) => splice(bytes, at, 4, [255, 255, 255, 127])),
  gap: mutation([fc.nat(40)], (bytes, at, length) => splice(bytes, at, length, [])),
  repetition: mutation([fc.nat(60)], (bytes, at, length) => splice(bytes, at, 0, bytes.slice(at, at + length))),
  strayMark: mutation([fc.constantFrom(...MARKS)], (bytes, at, mark) => splice(bytes, at, 0, bytesOf(mark))),
  oddNumber: mutation([fc.constantFrom(...NUMBERS)], (bytes, at, number) => {
    const digit = bytes.findIndex((byte, index) => index >= at && isDigit(byte));
    return splice(bytes, Math.max(0, digit), 1, bytesOf(number));
  }),
  deepNesting: mutation(
    [fc.constantFrom('[', '{', '(', '{"a":', '-', '"', '<a>', ' '), fc.constantFrom(40, 20_000)],
    (bytes, at, opening, depth) => splice(bytes, at, 0, bytesOf(opening.repeat(depth))),
  ),
};

const damaged = (samples) =>
  fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.oneof(...Object.values(MUTATIONS)), { minLength: 1, maxLength: 3 }))
    .map(([sample, mutations]) =>
      Uint8Array.from(
        mutations.reduce((bytes, apply) => apply(bytes), typeof sample === 'string' ? bytesOf(sample) : [...sample]),
      ),
    );

function expectPlainRefusal(error) {
  if (!isInputError(error)) throw error;
  expect(error.message).not.toMatch(/undefined|\[object /);
  expect(error.message.length).toBeLessThan(1500);
}

/** Gives `read` damaged copies of the samples. It must come to a result that passes `check`, or refuse in plain words. */
export function fuzz(samples, read, check) {
  const attempt = async (bytes) => read(bytes, new TextDecoder().decode(bytes));
  const property = fc.asyncProperty(damaged(samples), async (bytes) => {
    await attempt(bytes).then(check, expectPlainRefusal);
  });
  return fc.assert(property, { numRuns: RUNS, endOnFailure: true });
}

export function* withOneBitChanged(bytes) {
  for (let bit = 0; bit < 8 * bytes.length; bit++) yield bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7)));
}
