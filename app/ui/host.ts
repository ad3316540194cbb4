/** Whether this is the build that holds the whole app in one HTML file. */
export const isSingleFile = import.meta.env?.MODE === 'single-file';

/** Whether the page is inside another. That page may sandbox it, and the browser does not tell how. */
export const isFramed = globalThis.top !== globalThis.window?.self;

/** Whether the page has an address on a server, and not on a disk. */
export const isServed = () => location.protocol.startsWith('http');

/** The URL of the page's main script. The hash in its name tells one version from another. */
export const mainScript = () => document.querySelector<HTMLScriptElement>('script[type=module][src]')?.src;
