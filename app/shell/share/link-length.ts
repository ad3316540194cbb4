import { formatNumber } from '@core/text';

/** Mail and chat programs start to cut links at about this length. */
const MAX_MAIL_CHARACTERS = 2000;

/** What the largest QR code holds at the lowest error correction. */
export const MAX_QR_CHARACTERS = 2953;

export function lengthWarning({ length }: string, { offersQrCode = false } = {}): string | undefined {
  if (length <= MAX_MAIL_CHARACTERS) return undefined;
  const limit = offersQrCode && length > MAX_QR_CHARACTERS ? 'for a QR code, and ' : '';
  return `At ${formatNumber(length)} characters the link is too long ${limit}for some mail and chat programs, which cut it. A file is safer.`;
}
