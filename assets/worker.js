// Keeps the site working offline. The page always comes from the network first, so a new release shows on the
// next load; it names its code by hash, so it never meets an older release's.

/** @type {{version: string, assets: string[], singleFile: string}} Filled in by the build. */
const RELEASE = { version: "", assets: [], singleFile: "" };
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies of the site may share an origin, and with it their caches.
const PREFIX = `kasumi-explorer ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE.version;
/** How long a network that neither answers nor fails may hold the page up. */
const PATIENCE_MS = 4000;

/** Both forms of the app have this, and a host's error or sign-in page has not. */
const SIGNATURE = '<meta name="application-name" content="KASUMI Explorer">';

/** @param {Response} response */
const isTheApp = async (response) => response.ok && (await response.clone().text()).includes(SIGNATURE);

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll(["./", RELEASE.singleFile, ...RELEASE.assets].map((file) => new Request(file, { cache: "no-cache" })));
  for (const file of ["./", RELEASE.singleFile]) {
    const kept = await cache.match(file);
    // Failing leaves the release before this one in place.
    if (!kept || !(await isTheApp(kept))) throw new Error(`${file} is not the app`);
  }
  await worker.skipWaiting();
}

async function activate() {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} file Its name in the cache.
 */
async function page(request, file) {
  const kept = await caches.match(file, { cacheName: CACHE });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) return fresh;
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh.then(async (response) => ((await isTheApp(response)) ? response : kept)).catch(() => kept), late]);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const file = new URL(request.url).pathname.slice(new URL(worker.registration.scope).pathname.length);
  if (file === "" || file === "index.html") {
    event.respondWith(page(request, "./"));
  } else if (file === RELEASE.singleFile) {
    event.respondWith(page(request, file));
  } else if (RELEASE.assets.includes(file)) {
    event.respondWith(caches.match(request, { cacheName: CACHE, ignoreVary: true }).then((kept) => kept ?? fetch(request)));
  }
});
