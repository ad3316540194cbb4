// Builds the whole app as one HTML file. It runs after the site's build, whose list of licences it takes in.
import { readFileSync } from 'node:fs';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { SINGLE_FILE, withPolicy } from './scripts/page.ts';
import { scriptText } from './scripts/script-text.ts';
import { alias } from './vite.config.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

const finishPage: Plugin = {
  name: 'finish-single-file',
  enforce: 'post',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html
        .replace(/<link rel="apple-touch-icon".*/, '')
        .replace('./icon.svg', `data:image/svg+xml;base64,${btoa(read('public/icon.svg'))}`),
  },
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const page = bundle['index.html'];
      if (page.type !== 'asset') return;
      delete bundle['index.html'];
      // The minifier writes a null character as it is. An HTML parser would replace it, and the script's hash would fail.
      const html = String(page.source).replaceAll('\0', '\\x00');
      const scripts = [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(([, script]) => script);
      const licenses = read('dist/licenses.html').match(/<section>.*<\/section>/s)?.[0];
      const end = html.lastIndexOf('</body>');
      const whole = `${html.slice(0, end)}<template id="licenses">${licenses}</template>${html.slice(end)}`;
      this.emitFile({
        type: 'asset',
        fileName: SINGLE_FILE,
        source: withPolicy(whole, scripts, 'worker-src blob: data:'),
      });
    },
  },
};

export default defineConfig({
  mode: 'single-file',
  plugins: [react(), tailwindcss(), scriptText(alias), viteSingleFile(), finishPage],
  resolve: { alias: { './start-worker': './start-inline-worker', ...alias } },
  publicDir: false,
  logLevel: 'warn',
  // A page without an origin may start a classic worker from a blob, but not a module worker.
  worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
  build: { emptyOutDir: false, reportCompressedSize: false, modulePreload: false },
});
