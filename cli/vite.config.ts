import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here('..'),
  publicDir: false,
  resolve: { alias: { '@core': here('../src-core'), '@app': here('../app') } },
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'build/cli',
    emptyOutDir: true,
    license: { fileName: 'LICENSES.md' },
    rolldownOptions: {
      input: {
        main: here('main.ts'),
        'bench-worker': here('bench/worker.ts'),
        'simulate-worker': here('simulate-worker.ts'),
        'solve-worker': here('solve-worker.ts'),
      },
      // All in one folder, so that a path from import.meta.url means the same in every chunk.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
  plugins: [{ name: 'executable', writeBundle: ({ dir = '' }) => chmodSync(join(dir, 'main.js'), 0o755) }],
});
