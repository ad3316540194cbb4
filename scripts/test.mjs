import { ensureBrowser } from './browser.mjs';
import { build } from './build.mjs';
import { ensureInstalled } from './install.mjs';
import { npm } from './run.mjs';

ensureInstalled();
npm(['run', 'lint']);
npm(['run', 'typecheck']);
build();
npm(['run', 'test:unit'], { NODE_ENV: 'test' });
ensureBrowser();
npm(['run', 'test:browser']);
