import { explainDownload } from './sandbox';

/** Long enough for the slowest browser to have started the download. */
const KEEP_MILLISECONDS = 60_000;

/** Saves `blob` as a file. `name` may hold a user's text: what file systems refuse is replaced. */
export function download(name: string, blob: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name.replace(/[\p{Cc}\\/:*?"<>|]/gu, '-');
  link.click();
  explainDownload();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
}
