const EMBED_QUERY = 'embed';

/**
 * Whether the app is embedded in a course page, where it shows only the view. The flag is in the query, which leaves
 * the fragment free for the link.
 */
export const isEmbedded = new URLSearchParams(globalThis.location?.search).has(EMBED_QUERY);

export function withEmbedding(address: string, embedded: boolean): string {
  const url = new URL(address);
  url.search = embedded ? EMBED_QUERY : '';
  return url.href;
}
