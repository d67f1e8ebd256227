// Serves what offline.js has kept. The build puts Workbox before this, in one file.

const { registerRoute } = workbox.routing;
const { CacheFirst, NetworkFirst } = workbox.strategies;

const scope = self.registration.scope;
const cacheName = `demolab offline ${scope}`; // another course on this host has a cache of its own
const matchOptions = { ignoreVary: true };
const PYODIDE_CDN = "https://cdn.jsdelivr.net/pyodide/";

const isWithin = (address, ...folders) => folders.some((folder) => address.startsWith(new URL(folder, scope).href));
const isOurs = (url) => isWithin(url.href, "./", PYODIDE_CDN) && !isWithin(url.href, "lite/", "offline.json");

// A page comes from the host if that answers in time, so a rebuilt site is seen at the next visit.
// offline.js stores it, once the files that it needs are stored.
const asPage = {
  requestWillFetch: ({ request }) => new Request(request.url, { cache: "no-cache", redirect: request.redirect }),
  fetchDidSucceed: async ({ request, response }) =>
    (response.status >= 500 && (await caches.match(keyOf(request), { cacheName }))) || response,
  cacheKeyWillBeUsed: ({ request }) => keyOf(request),
  cacheWillUpdate: () => null,
};

// Some hosts leave ".html" out of a page's address.
function keyOf(request) {
  const { origin, pathname } = new URL(request.url);
  return origin + pathname.replace(/\/$/, "/index").replace(/(\.html)?$/, ".html");
}

registerRoute(
  ({ url, request }) => isOurs(url) && (request.mode === "navigate" || url.pathname.endsWith(".html")),
  new NetworkFirst({ cacheName, matchOptions, networkTimeoutSeconds: 5, plugins: [asPage] }),
);

// Any other file that is kept is named for its content, and so is never out of date.
// The large ones are stored as they pass, so that they are not downloaded twice.
const LARGE = /^((pictures|wheels)\/[0-9a-f]{16}\b|pyodide\/v\d)/;
const isLarge = (address) => address.startsWith(PYODIDE_CDN) || LARGE.test(address.slice(scope.length));
const asLargeFile = {
  cacheWillUpdate: ({ request, response }) => (response.status === 200 && isLarge(request.url) ? response : null),
};

registerRoute(({ url }) => isOurs(url), new CacheFirst({ cacheName, matchOptions, plugins: [asLargeFile] }));

self.addEventListener("install", () => self.skipWaiting());
workbox.core.clientsClaim();
