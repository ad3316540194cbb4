import { memoize } from '../memo';

/** Compiles a module that the build has embedded, once. */
export const compiled = memoize(
  (source: { readonly base64: string }) =>
    new WebAssembly.Module(Uint8Array.from(atob(source.base64), (character) => character.charCodeAt(0))),
);
