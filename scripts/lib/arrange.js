// Puts a wasm file's functions in an order that compresses well. The code itself does not change.
// Gzip looks back only 32 kB, and Leptos makes many functions that are nearly alike, so like must stand beside like.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

const CODE_SECTION = 10;
/** Functions are compared by the runs of this many bytes that they share. */
const RUN = 6;
/** How far back the functions already placed count, in bytes. */
const WINDOW = 16_000;
/** A run that is in more functions than this is always near, and says nothing of likeness. */
const COMMON = 1000;

/** @type {(number: number) => number[]} */
const leb = (number) => (number < 128 ? [number] : [(number % 128) + 128, ...leb(number >> 7)]);
const sized = (/** @type {number[]} */ bytes) => [...leb(bytes.length), ...bytes];
const text = (/** @type {string} */ words) => sized([...Buffer.from(words)]);

const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "reference-types", "multivalue"].map((feature) => `--enable-${feature}`);

/** @param {Buffer} wasm */
function bodiesOf(wasm) {
  let at = 8;
  const number = () => {
    let [value, scale] = [0, 1];
    for (let more = true; more; scale *= 128) [value, more] = [value + (wasm[at] % 128) * scale, wasm[at++] >= 128];
    return value;
  };
  const part = () => {
    const length = number();
    return wasm.subarray(at, (at += length));
  };
  while (wasm[at++] !== CODE_SECTION) part();
  number();
  return Array.from({ length: number() }, part);
}

/**
 * Each next function is the one that has the largest share of its runs in those just before it.
 * @param {Buffer[]} bodies
 */
function likeOrder(bodies) {
  /** @type {Map<string, {holders: number[], near: number}>} */
  const index = new Map();
  const runs = bodies.map((body, holder) => {
    const own = new Set(Array.from(body.subarray(RUN - 1), (_, start) => body.toString("latin1", start, start + RUN)));
    return [...own].map((key) => {
      const run = index.get(key) ?? { holders: [], near: 0 };
      index.set(key, run);
      run.holders.push(holder);
      return run;
    });
  });
  const shared = new Float64Array(bodies.length);
  const count = (/** @type {number} */ placed, /** @type {1 | -1} */ change) => {
    for (const run of runs[placed].filter(({ holders }) => holders.length <= COMMON)) {
      const wasNear = run.near > 0;
      run.near += change;
      if (wasNear !== run.near > 0) for (const holder of run.holders) shared[holder] += change / runs[holder].length;
    }
  };
  const order = [];
  for (let oldest = 0, bytes = 0; order.length < bodies.length; ) {
    let best = 0;
    for (let k = 1; k < shared.length; k++) if (shared[k] > shared[best]) best = k;
    shared[best] = -Infinity;
    order.push(best);
    count(best, 1);
    for (bytes += bodies[best].length; bytes > WINDOW && oldest < order.length - 1; bytes -= bodies[order[oldest++]].length) count(order[oldest], -1);
  }
  return order;
}

/**
 * Names each function by its place, and has wasm-opt sort by name, which renumbers the calls.
 * @param {string} file
 */
export function arrange(file) {
  const wasm = readFileSync(file);
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(wasm)).filter(({ kind }) => kind === "function").length;
  /** @type {number[][]} */
  const names = [];
  for (const [place, body] of likeOrder(bodiesOf(wasm)).entries()) names[body] = [...leb(imported + body), ...text(`f${String(place).padStart(6, "0")}`)];
  const section = [0, ...sized([...text("name"), 1, ...sized([...leb(names.length), ...names.flat()])])];
  writeFileSync(file, Buffer.concat([wasm, Buffer.from(section)]));
  execFileSync("wasm-opt", [...FEATURES, "--reorder-functions-by-name", file, "-o", file]);
}
