// Builds build/lib: the core as one module with its dependencies inside, and its type declarations.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { npm, ROOT } from './run.mjs';

const outDir = join(ROOT, 'build/lib');

await build({
  configFile: false,
  root: ROOT,
  publicDir: false,
  logLevel: 'warn',
  build: {
    outDir,
    emptyOutDir: true,
    minify: false,
    license: { fileName: 'LICENSES.md' },
    target: 'es2023',
    lib: { entry: 'src-core/index.ts', formats: ['es'], fileName: 'index' },
  },
});
npm(['exec', '--', 'tsc', '-p', 'src-core/tsconfig.library.json']);

// Adds `.js` to the relative imports in the declarations, as projects with `nodenext` module resolution require.
for (const name of readdirSync(outDir, { recursive: true, encoding: 'utf8' }).filter((path) =>
  path.endsWith('.d.ts'),
)) {
  const path = join(outDir, name);
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(from |import\()(['"])(\.[^'"]+)\2/g, '$1$2$3.js$2'));
}
