const EMBED_QUERY = 'embed';

/** In a course page's frame the app shows its view alone. The flag is in the query, so any link's fragment can follow. */
export const isEmbedded = new URLSearchParams(globalThis.location?.search).has(EMBED_QUERY);

export function withEmbedding(address: string, embedded: boolean): string {
  const url = new URL(address);
  url.search = embedded ? EMBED_QUERY : '';
  return url.href;
}
