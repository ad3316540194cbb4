// What the build adds to index.html, for the site and for the single file.
import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';
import { FRAME_SCRIPT } from '../app/worker/frame-script.ts';

export const SINGLE_FILE = 'makespan-lab.html';

/**
 * Writes the content security policy into the page, so that it holds on any static host. `scripts` are the texts of the
 * inline scripts that may run. The frame of an isolated worker inherits the policy, and needs its script and blob workers.
 */
export function withPolicy(html: string, scripts: readonly string[], ...more: string[]): string {
  const hashes = [...scripts, FRAME_SCRIPT].map(
    (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'wasm-unsafe-eval' ${hashes.join(' ')}`,
    // Plots bring style elements of their own, and an export draws its chart and font through data and blob URLs.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    ...more,
  ].join('; ');
  return html.replace(
    /<meta charset[^>]*>/,
    `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  );
}

/** A page on a disk or in a sandboxed frame has no origin, and may load no modules. The single file needs none. */
const GO_TO_SINGLE_FILE = `if (origin === 'null' || location.protocol === 'file:') location.replace('${SINGLE_FILE}' + location.search + location.hash);`;

/** Left out of the development server, where hot reload would not work under the policy. */
export const sitePage: Plugin = {
  name: 'site-page',
  apply: 'build',
  transformIndexHtml: (html) =>
    withPolicy(
      html.replace('</title>', `$&\n    <script>${GO_TO_SINGLE_FILE}</script>`),
      [GO_TO_SINGLE_FILE],
      "worker-src 'self' blob:",
    ),
};
