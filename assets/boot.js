// Starts the app, and says what went wrong if it cannot start or cannot go on.

/**
 * @param {string} message
 * @param {unknown} [cause]
 */
function stop(message, cause) {
  if (document.querySelector(".boot[role=alert]")) return;
  const notice = document.createElement("p");
  notice.className = "boot";
  notice.role = "alert";
  notice.textContent = cause ? `${message} (${String(cause)})` : message;
  const reload = document.createElement("button");
  reload.textContent = "Reload";
  reload.addEventListener("click", () => location.reload());
  notice.append(reload);
  document.querySelector(".splash progress")?.remove();
  document.body.prepend(notice);
}

/** @param {unknown} error */
function stopIfTrapped(error) {
  if (!(error instanceof WebAssembly.RuntimeError)) return;
  // What is on the screen may be half updated, so it must not pass for a result.
  document.querySelector(".stage")?.remove();
  stop("KASUMI Explorer met an internal error and has stopped. Reloading reopens the run in the address bar.", error);
}

/**
 * Moves the progress bar as the body of `response` comes in.
 * @param {Response} response
 * @param {number} bytes Its size when unpacked, which a compressing host's headers do not give.
 */
async function showProgress(response, bytes) {
  const [bar, reader] = [document.querySelector("progress"), response.body?.getReader()];
  if (!bar || !reader || !bytes) return;
  bar.max = bytes;
  for (let part = await reader.read(); !part.done; part = await reader.read()) bar.value += part.value.length;
}

/**
 * The single file replaces this function with one that returns what the file itself holds.
 * @returns {Promise<[(options: object) => Promise<unknown>, Response | Uint8Array]>}
 */
async function load() {
  const app = /** @type {HTMLMetaElement} */ (document.querySelector("meta[name=app]"));
  const [glue, wasm] = await Promise.all([import(new URL(app.content, location.href).href), fetch(app.dataset.wasm ?? "")]);
  if (!wasm.ok) throw new Error(`HTTP status ${wasm.status}`);
  // A download that breaks off is reported by the one that starts the app.
  showProgress(wasm.clone(), Number(app.dataset.bytes)).catch(() => {});
  return [glue.default, wasm];
}

async function start() {
  addEventListener("error", (event) => stopIfTrapped(event.error));
  addEventListener("unhandledrejection", (event) => stopIfTrapped(event.reason));
  // Fonts that came after the first paint would have the whole page laid out twice.
  document.fonts.forEach((font) => void font.load().catch(() => {}));
  try {
    const [init, wasm] = await load();
    await init({ module_or_path: wasm });
    document.querySelector(".splash")?.remove();
  } catch (error) {
    stopIfTrapped(error);
    return stop("KASUMI Explorer’s WebAssembly could not be downloaded or started. Check the connection, then reload.", error);
  }
  const worker = /** @type {HTMLMetaElement | null} */ (document.querySelector("meta[name=service-worker]"));
  // Without a worker the site still runs, only not offline.
  if (worker) await Promise.resolve().then(() => navigator.serviceWorker.register(worker.content)).catch(() => {});
}

if (typeof WebAssembly === "object") void start();
else stop("KASUMI Explorer needs WebAssembly, which this browser lacks or has switched off.");
