import { encode } from 'uqr';
import { expect, test } from 'vitest';
import { lengthWarning, MAX_QR_CHARACTERS } from './link-length';

const warningAt = (length, offersQrCode = true) => lengthWarning('a'.repeat(length), { offersQrCode });

test('a link is too long for mail before it is too long for a QR code', () => {
  expect(warningAt(2000)).toBeUndefined();
  expect(warningAt(2001)).toContain('2,001 characters the link is too long for some mail');
  expect(warningAt(2953)).not.toContain('QR');
  expect(warningAt(2954)).toContain('too long for a QR code, and for some mail');
  expect(warningAt(2954, false)).not.toContain('QR');
});

test('the limit for QR codes is that of the encoder', () => {
  expect(encode('a'.repeat(MAX_QR_CHARACTERS), { ecc: 'L' }).version).toBe(40);
  expect(() => encode('a'.repeat(MAX_QR_CHARACTERS + 1), { ecc: 'L' })).toThrow();
});
