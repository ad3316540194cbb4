// The service worker. Workbox's precache does not fit: it keeps nothing if one file is missing, and it deletes the old
// version's files while other tabs still need them.

declare const self: ServiceWorkerGlobalScope & {
  /** Filled in by the build. A file with a hash in its name has no revision. */
  readonly __WB_MANIFEST: readonly { url: string; revision: string | null }[];
};

const MANIFEST = self.__WB_MANIFEST;
const { scope } = self.registration;
const FILES = new Set(MANIFEST.map(({ url }) => scope + url));
const PARALLEL_REQUESTS = 6;

/** Each version has its own cache. The name ends in the scope, since one host may serve several copies of the app. */
const cacheName = crypto.subtle
  .digest('SHA-256', new TextEncoder().encode(JSON.stringify(MANIFEST)))
  .then((hash) => `makespan-lab-${new BigUint64Array(hash)[0].toString(36)}-${scope}`);
const openCache = async () => caches.open(await cacheName);

const isHashed = (url: string) => url.startsWith(`${scope}assets/`);

/** A hashed name means the same content in every version, so any cache may answer for it. */
async function findKept(url: string): Promise<Response | undefined> {
  return (isHashed(url) ? caches : await openCache()).match(url, { ignoreVary: true });
}

async function keep(cache: Cache, url: string): Promise<void> {
  const response = (await findKept(url)) ?? (await fetch(url, { cache: isHashed(url) ? 'default' : 'reload' }));
  // Some hosts answer for a missing file with their start page or a login page.
  const isWrongPage = !url.endsWith('.html') && response.headers.get('Content-Type')?.includes('text/html');
  if (!response.ok || isWrongPage) throw new Error(`${url} is missing.`);
  // A copy, because a browser refuses a redirected response as a page.
  await cache.put(url, new Response(await response.blob(), response));
}

/** Fetches the files that the cache lacks, and returns those that it still lacks. */
async function fillCache(): Promise<string[]> {
  const cache = await openCache();
  const kept = new Set((await cache.keys()).map(({ url }) => url));
  const wanted = [...FILES].filter((url) => !kept.has(url)).values();
  const missing: string[] = [];
  const work = async () => {
    for (const url of wanted) await keep(cache, url).catch(() => missing.push(url));
  };
  await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, work));
  return missing.sort();
}

async function install(): Promise<void> {
  const missing = await fillCache();
  // Part of the app is better than nothing, but must not replace a version that works.
  if (self.registration.active && missing.some((url) => /(\.js|\.css|\/index\.html)$/.test(url))) {
    throw new Error(`The new version lacks ${missing.join(', ')}.`);
  }
}

/** Deletes the other versions' files, if the only open tab runs this version. `script` is that tab's main script. */
async function deleteOldVersions(script: string): Promise<void> {
  const tabs = await self.clients.matchAll();
  if (tabs.length > 1 || !FILES.has(script) || self.registration.installing || self.registration.waiting) return;
  const own = await cacheName;
  const others = (await caches.keys()).filter((name) => name !== own && name.endsWith(`-${scope}`));
  await Promise.all(others.map((name) => caches.delete(name)));
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  if (event.data?.type === 'SKIP_WAITING') self.skipWaiting();
  if (event.data?.type !== 'FILL_CACHE') return;
  const answer = async () => {
    event.ports[0].postMessage((await fillCache()).map((url) => url.slice(scope.length)));
    await deleteOldVersions(event.data.script);
  };
  event.waitUntil(answer());
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const [path] = request.url.split(/[?#]/);
  const url = path === scope ? `${scope}index.html` : path;
  if (request.method !== 'GET' || !(FILES.has(url) || isHashed(url))) return;
  const kept = findKept(url).catch(() => undefined);
  event.respondWith(kept.then((response) => response ?? fetch(request)));
});

export {};
