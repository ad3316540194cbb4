// Compiles the AssemblyScript sources to WebAssembly, and embeds each in a TypeScript module so that browsers and Node
// load it the same way.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const COMMON_FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];

/**
 * @param {string} folder
 * @param {string} name
 * @param {string[]} flags
 */
async function compile(folder, name, flags) {
  const base = fileURLToPath(new URL(`../src-core/${folder}`, import.meta.url));
  const { error } = await asc.main(
    [`assembly/${name}.ts`, '--baseDir', base, '--outFile', `${name}.wasm`, ...COMMON_FLAGS, ...flags],
    {
      stderr: process.stderr,
      writeFile(_name, bytes) {
        const base64 = Buffer.from(bytes).toString('base64');
        const source = `export const ${name.toUpperCase()}_WASM = { base64: '${base64}' };\n`;
        writeFileSync(`${base}/${name}-wasm.generated.ts`, source);
      },
    },
  );
  if (error) throw error;
}

await compile('kernel', 'serial', ['--importMemory', '--noExportMemory']);
// The solver's fixed arrays take under 100 MB of addresses. Only the pages that it writes take memory.
await compile('search/clause-learning', 'search', ['--uncheckedBehavior', 'always', '--initialMemory', '1600']);
