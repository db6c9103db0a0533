// The download, for the benchmark and for the test that holds it under its ceiling.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** The most that a first load may ever be. Make room under it, and do not raise it. */
export const CEILING_KB = 1500;

/**
 * The site's files as a host sends them. The single file is an alternative to them, and is left out.
 * @param {"gzip" | "brotli"} [coding] With Brotli, the files that have no such copy count as gzipped.
 */
export function siteKilobytes(coding = "gzip") {
  const isSent = (/** @type {string} */ file) => /\.\w+$/.test(file) && !file.endsWith(".br") && file !== "kasumi-explorer.html";
  const sent = (/** @type {string} */ file) => (coding === "brotli" && existsSync(`${file}.br`) ? readFileSync(`${file}.br`) : gzipSync(readFileSync(file)));
  const files = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter(isSent);
  return files.reduce((sum, file) => sum + sent(`dist/${file}`).length, 0) / 1000;
}
