import { ensureBuilt, PROGRAM } from './build.mjs';
import { ensureInstalled } from './install.mjs';

ensureInstalled();
ensureBuilt();

// The program runs in this process, so whatever stops `npm start` stops the server too.
process.argv.splice(2, 0, 'serve');
await import(new URL(`../${PROGRAM}`, import.meta.url).href);
