import { ensureBrowser } from './browser.mjs';
import { ensureBuilt } from './build.mjs';
import { ensureInstalled } from './install.mjs';
import { npm } from './run.mjs';

ensureInstalled();
npm(['run', 'lint']);
// The build comes first, because it generates the kernel's module.
ensureBuilt();
npm(['run', 'typecheck']);
npm(['run', 'test:unit'], { NODE_ENV: 'test' });
ensureBrowser();
npm(['run', 'test:browser']);
