import { build, type Plugin, type Rolldown } from 'vite';

const SUFFIX = '?script-text';

/**
 * Imports `FILE?script-text` as the text of one classic script that holds the file and all its imports. An isolated
 * worker can load nothing, so it is handed its code as text.
 */
export const scriptText = (alias: Record<string, string>): Plugin => ({
  name: 'script-text',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith(SUFFIX)) return undefined;
    const [{ output }] = (await build({
      configFile: false,
      publicDir: false,
      logLevel: 'warn',
      resolve: { alias },
      build: { write: false, lib: { entry: id.slice(0, -SUFFIX.length), formats: ['iife'], name: 'script' } },
    })) as Rolldown.RolldownOutput[];
    const [{ code, moduleIds }] = output;
    for (const file of moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file);
    return { code: `export default ${JSON.stringify(code)};`, moduleType: 'js', map: { mappings: '' } };
  },
});
