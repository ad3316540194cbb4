import { checkJsonSize } from '@core/formats/json-size';
import { InputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { formatNumber } from '@core/text';

export const DAMAGED_LINK = 'The link is damaged or was cut short. Copy all of it, or ask for it again.';

/** Encodes a value as JSON, compressed with zlib, in base64url. The zlib checksum detects a damaged link. */
export async function pack(value: unknown): Promise<string> {
  const stream = new Blob([JSON.stringify(value)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let binary = '';
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Input is inflated in slices so that the size limit is checked early: one slice grows to about 1 MB at most. */
const SLICE_BYTES = 1024;

export async function unpack(packed: string): Promise<unknown> {
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
    let offset = 0;
    const slices = new ReadableStream<BufferSource>({
      pull(controller) {
        if (offset >= bytes.length) return controller.close();
        controller.enqueue(bytes.subarray(offset, offset + SLICE_BYTES));
        offset += SLICE_BYTES;
      },
    });
    const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
    const decoder = new TextDecoder();
    let text = '';
    let size = 0;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      if (size > LIMITS.fileBytes) {
        await reader.cancel();
        throw new InputError(
          `The link unpacks to more than the limit of ${formatNumber(LIMITS.fileBytes / 2 ** 20)} MB.`,
        );
      }
      text += decoder.decode(chunk.value, { stream: true });
    }
    checkJsonSize(text);
    return JSON.parse(text);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED_LINK);
  }
}
