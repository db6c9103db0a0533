// A static file server on loopback, for scripts/serve, the tests and the benchmark.
// Usage: node serve.js FOLDER PORT [SUB-PATH]

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/**
 * @param {string} folder
 * @param {number} port 0 takes any that is free.
 * @param {string} [base] The sub-path to serve under, with both its slashes.
 * @returns {Promise<{url: string, close: () => void}>}
 */
export function serve(folder, port, base = "/") {
  const server = createServer(async (request, response) => {
    try {
      // Parsing has resolved every "..", and nothing is decoded afterwards, so no path leaves the folder.
      const { pathname } = new URL(request.url ?? "/", "http://localhost");
      if (!pathname.startsWith(base)) throw new Error("outside the site");
      const file = path.join(folder, pathname.slice(base.length) || "index.html");
      const body = await readFile(file);
      response.writeHead(200, { "content-type": TYPES[path.extname(file)] ?? "text/plain" }).end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://127.0.0.1:${address.port}${base}`, close: () => server.close().closeAllConnections() });
    });
  });
}

if (path.basename(process.argv[1] ?? "") === "serve.js") {
  const [folder, port, base] = process.argv.slice(2);
  try {
    console.log(`KASUMI Explorer is at ${(await serve(folder, Number(port), base)).url} (Ctrl-C stops it)`);
  } catch (error) {
    console.error(`error: cannot serve on port ${port}. Give another: scripts/serve PORT\n${String(error)}`);
    process.exit(1);
  }
}
