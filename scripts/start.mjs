import { checkNodeVersion } from './node-version.mjs';

checkNodeVersion();
// Imported only after the check, because an old Node.js would stop at its syntax.
import('./serve.mjs');
