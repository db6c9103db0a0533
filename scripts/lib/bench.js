// Measures dist/ in Chromium, and prints a table. docs/performance.md explains each row.

import { chromium } from "@playwright/test";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { serve } from "./serve.js";
import { CEILING_KB, siteKilobytes } from "./size.js";

/** @typedef {import("@playwright/test").Page} Page */

const STEPS = 120;
const ROUNDS = 5;
const SETTLE_MS = 700;
const MIB = 1 << 20;
const KEY = "2BD6459F82C5B300952C49104881FF48";
const TRIVIAL = `<body>${"<span>00000000</span> ".repeat(40)}<script>
  let n = 0;
  onkeydown = () => document.querySelectorAll("span").forEach((span) => (span.textContent = (++n * 2654435761 >>> 0).toString(16)));
</script>`;

const site = await serve("dist", 0);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const median = (/** @type {number[]} */ values) => [...values].sort((a, b) => a - b)[values.length >> 1];
const ms = (/** @type {number} */ time) => `${time.toFixed(time < 20 ? 1 : 0)} ms`;
const row = (/** @type {string[]} */ ...cells) => console.log(`| ${cells.join(" | ")} |`);
const gea3 = (/** @type {number} */ m) => `#/gea3?kc=${KEY.slice(16)}&input=1&direction=0&m=${m}`;
const noise = (/** @type {number} */ bytes) => createHash("shake128", { outputLength: bytes }).update("seed").digest("hex");
const f9 = (/** @type {number} */ bytes) => `#/f9?key=${KEY}&count=1&fresh=2&direction=0&data=${noise(bytes)}`;

/**
 * Opens a link with nothing cached, and measures something there.
 * @template T
 * @param {string | null} link `null` for the trivial page.
 * @param {(page: Page) => Promise<T>} measure
 */
async function at(link, measure) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (source, imports) => {
      const made = await instantiate(source, imports);
      Object.assign(window, { memory: made.instance.exports.memory });
      return made;
    };
    // A task queued from a frame's callback runs once that frame is painted.
    const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))));
    const shown = (/** @type {string} */ selector) =>
      new Promise((done) => {
        const observer = new MutationObserver(() => document.querySelector(selector) && (observer.disconnect(), done(painted())));
        observer.observe(document, { subtree: true, childList: true, attributes: true });
      });
    Object.assign(window, { painted, shown, ready: shown("main") });
  });
  // A new page starts processes and a loaded one compiles in the background, on the cores that are being measured.
  await page.waitForTimeout(SETTLE_MS);
  await (link === null ? page.setContent(TRIVIAL) : page.goto(site.url + link).then(() => page.evaluate("ready")));
  await page.waitForTimeout(SETTLE_MS);
  try {
    return await measure(page);
  } finally {
    await page.close();
  }
}

/**
 * The median of several rounds, in each of which every measure takes its turn.
 * @param {(() => Promise<number>)[]} measures
 */
async function medians(...measures) {
  const taken = measures.map(() => /** @type {number[]} */ ([]));
  for (let round = 0; round < ROUNDS; round++) for (const [k, measure] of measures.entries()) taken[k].push(await measure());
  return taken.map(median);
}

const step = (/** @type {string | null} */ link) => () =>
  at(link, async (page) => {
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable");
    const busy = async () => (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN;
    const press = async (/** @type {number} */ times) => {
      for (let k = 0; k < times; k++) {
        await page.keyboard.press("ArrowRight");
        await page.evaluate("new Promise(requestAnimationFrame)");
      }
    };
    await press(20);
    const before = await busy();
    await press(STEPS);
    return (1000 * ((await busy()) - before)) / STEPS;
  });
const opening = (/** @type {string} */ link) => () => at(link, async (page) => Number(await page.evaluate("ready")));
const memory = (/** @type {Page} */ page) => page.evaluate("memory.buffer.byteLength").then((bytes) => `${(Number(bytes) / MIB).toFixed(1)} MiB`);

/** The slower of the two kinds of keystroke: one that changes a digit, and one that makes the key valid again. */
const keystroke = () =>
  at("#/kasumi", async (page) => {
    await page.evaluate(`addEventListener("keydown", (event) => (window.took = painted().then((end) => end - event.timeStamp)), true)`);
    const times = [];
    for (const keys of [["Shift+ArrowLeft"], ["Backspace"]]) {
      const kind = [];
      for (const digit of "1234567") {
        await page.focus("[name=key]");
        for (const key of ["End", ...keys, digit]) await page.keyboard.press(key).then(() => page.evaluate("took"));
        kind.push(Number(await page.evaluate("took")));
      }
      times.push(median(kind));
    }
    return Math.max(...times);
  });

const conformance = () =>
  at("#/learn", async (page) => Number(await page.evaluate(`{ const start = performance.now(), end = shown("[data-set]"); location.hash = "#/conformance"; end.then((end) => end - start); }`)));

/** @param {string} text Repeated up to 8 MiB. */
const judging = (text) => () =>
  at("#/check", async (page) => {
    await page.evaluate(`addEventListener("change", (event) => (window.took = shown("[data-verdict=agrees]").then((end) => end - event.timeStamp)), true)`);
    const buffer = Buffer.from(text.repeat(Math.floor((8 * MIB) / Buffer.byteLength(text))));
    await page.setInputFiles("input[type=file]", { name: "log.txt", mimeType: "text/plain", buffer });
    return Number(await page.evaluate("took"));
  });

const trace = await at("#/kasumi", async (page) => {
  await page.getByRole("button", { name: "Share" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Text" }).click()]);
  return readFileSync(await download.path(), "utf8");
});

row("Measure", "Result", "Target");
row("---", "---", "---");
const [trivial, kasumi, short, long, shortMac, longMac] = await medians(
  ...[null, "#/kasumi", `${gea3(800)}&at=block.0.in`, `${gea3(65536)}&at=block.8000.in`, f9(800), `${f9(65536)}&at=block.8000.in`].map(step),
);
row("A step on the trivial page", ms(trivial), "");
row("A step in KASUMI", `${ms(kasumi)}, ${(kasumi / trivial).toFixed(2)}× trivial`, "1.5× at most");
row("A step in a short GEA3 run", `${ms(short)}, ${(short / trivial).toFixed(2)}× trivial`, "1.5× at most");
row("A step in a short f9 run", `${ms(shortMac)}, ${(shortMac / trivial).toFixed(2)}× trivial`, "1.5× at most");
row("A step at block 8,000 of the largest GEA3 run", `${ms(long)}, ${(long / short).toFixed(2)}× short`, "1.2× at most");
row("A step at block 8,000 of the largest f9 run", `${ms(longMac)}, ${(longMac / shortMac).toFixed(2)}× short`, "1.2× at most");
const [typed, opened, report] = await medians(keystroke, opening("#/kasumi"), conformance);
row("A keystroke in the key field, to the paint", ms(typed), "under 50 ms");
row("Navigation to a steppable page", ms(opened), "under 500 ms");
row("The conformance report", ms(report), "under 100 ms");
for (const bytes of [16384, 32768, 65536]) {
  const [time] = await medians(opening(f9(bytes)));
  row(`Opening f9 on ${bytes / 8} blocks; wasm memory`, `${ms(time)}; ${await at(f9(bytes), memory)}`, bytes === 65536 ? "under 1 s; 64 MiB" : "");
}
const [traces, results] = await medians(judging(trace), judging(`key = ${KEY}\ninput = EA024714AD5C4D84\noutput = DF1F9B251C0BF45F\n`));
row("Judging 8 MiB of full KASUMI traces", ms(traces), "under 2 s");
row("Judging 8 MiB of three-line KASUMI sets", ms(results), "under 2 s");
row("The site, gzipped, without the single file", `${siteKilobytes().toFixed(1)} kB`, `${CEILING_KB} kB at most`);
console.log(`\nChromium ${browser.version()}\n`);
await browser.close();
site.close();
