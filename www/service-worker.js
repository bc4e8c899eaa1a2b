// Keeps one whole release for use offline. The build puts RELEASE and FILES above this.
/* global RELEASE, FILES */
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const PAGE = worker.registration.scope;
// Several copies of Turncoat may share an origin.
const CACHE = `${PAGE} ${RELEASE}`;
const PATIENCE_MS = 3000;

/**
 * The page from the network, read to its last byte. A response that is cut short is refused, as is another page,
 * such as the one where a Wi-Fi network asks for a password.
 * @param {AbortSignal} [signal]
 */
async function fetchWholePage(signal) {
  const response = await fetch(PAGE, { cache: "no-cache", signal });
  const text = await response.text();
  const isOurs = response.ok && text.includes("data-release=") && text.includes("</html>");
  if (!isOurs) throw new Error("The response is not the whole of the page.");
  // The headers may hold a Content-Security-Policy.
  return { text, redirected: response.redirected, page: new Response(text, { headers: response.headers }) };
}

async function keepRelease() {
  const { text, page } = await fetchWholePage();
  if (!text.includes(RELEASE)) throw new Error("The page is of another release.");
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => `${RELEASE}/${file}`));
  await cache.put(PAGE, page);
  await worker.skipWaiting();
}

async function dropOthers() {
  for (const name of await caches.keys()) {
    if (name.startsWith(`${PAGE} `) && name !== CACHE) await caches.delete(name);
  }
  await worker.clients.claim();
}

/**
 * The page comes from the network if all of it arrives in time, so that a new release shows at once.
 * @param {Request} request
 */
async function answer(request) {
  const isPage = request.mode === "navigate";
  const kept = await caches.match(isPage ? PAGE : request, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true });
  if (!kept) return fetch(request);
  if (!isPage) return kept;
  const fresh = await fetchWholePage(AbortSignal.timeout(PATIENCE_MS)).catch(() => null);
  return fresh && !fresh.redirected ? fresh.page : kept;
}

worker.addEventListener("install", (event) => event.waitUntil(keepRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOthers()));
worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const ours =
    event.request.mode === "navigate"
      ? [PAGE, `${PAGE}index.html`].includes(address)
      : address.startsWith(`${PAGE}${RELEASE}/`);
  if (ours) event.respondWith(answer(event.request));
});
