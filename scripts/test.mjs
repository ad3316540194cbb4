import { ensureBrowser } from './browser.mjs';
import { ensureBuilt } from './build.mjs';
import { ensureInstalled } from './install.mjs';
import { checkNodeVersion } from './node-version.mjs';
import { npm } from './run.mjs';

checkNodeVersion();
ensureInstalled();
npm(['run', 'lint']);
// The build generates the kernel's module, which the type check and the tests import.
ensureBuilt();
npm(['run', 'typecheck']);
npm(['run', 'test:unit'], { NODE_ENV: 'test' });
ensureBrowser();
npm(['run', 'test:browser']);
