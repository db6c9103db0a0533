// The download, for the benchmark and for the test that holds it under its ceiling.

import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** A little over the present size, so that growth is noticed. */
export const CEILING_KB = 1350;

/** The site's files, each gzipped. The single file is an alternative to them, and is left out. */
export function siteKilobytes() {
  const files = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((file) => /\.\w+$/.test(file) && file !== "kasumi-explorer.html");
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length, 0) / 1000;
}
