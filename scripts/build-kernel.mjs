// Compiles the AssemblyScript decoder to WebAssembly, and embeds it in a TypeScript module so that browsers and Node
// load it the same way.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const kernel = fileURLToPath(new URL('../src-core/kernel', import.meta.url));
const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory', '--noAssert'];

const { error } = await asc.main(['assembly/serial.ts', '--baseDir', kernel, '--outFile', 'serial.wasm', ...flags], {
  stderr: process.stderr,
  writeFile(_name, bytes) {
    const base64 = Buffer.from(bytes).toString('base64');
    writeFileSync(`${kernel}/serial-wasm.generated.ts`, `export const SERIAL_WASM = { base64: '${base64}' };\n`);
  },
});
if (error) throw error;
