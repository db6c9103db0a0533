// Measures dist/ in Chromium, and prints a table. docs/performance.md explains each row.

import { chromium } from "@playwright/test";
import { createHash, randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { serve } from "./serve.js";
import { siteKilobytes } from "./size.js";

/** @typedef {import("@playwright/test").Page} Page */

const WARM_UP = 20;
const STEPS = 120;
const PACED_STEPS = 9;
const PACE_MS = 600;
const ROUNDS = 5;
const SETTLE_MS = 700;
const MIB = 1 << 20;
const KEY = "2BD6459F82C5B300952C49104881FF48";
const TIME_KEYS = `addEventListener("keydown", (event) => (window.took = painted().then((end) => end - event.timeStamp)), true)`;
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

/**
 * Slows the page's processor, and gives a reader of the milliseconds for which its main thread has been busy.
 * @param {Page} page
 * @param {number} slowdown
 */
async function processor(page, slowdown) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  return async () => 1000 * ((await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
}

/** A call has few stops, so it is gone through and back. */
async function press(/** @type {Page} */ page, /** @type {number} */ times) {
  const stops = await page.locator("[name=stop] option").count();
  for (let k = 0; k < times; k++) {
    await page.keyboard.press(stops && Math.floor(k / (stops - 1)) % 2 ? "ArrowLeft" : "ArrowRight");
    await page.evaluate("new Promise(requestAnimationFrame)");
  }
}

/** Steps in a hurry, which have no motion. */
const step = (/** @type {string | null} */ link, slowdown = 1) => () =>
  at(link, async (page) => {
    const busy = await processor(page, slowdown);
    await press(page, WARM_UP);
    if (link?.startsWith("#/call")) await page.selectOption("[name=stop]", "parties");
    const before = await busy();
    await press(page, STEPS);
    return ((await busy()) - before) / STEPS;
  });

/** Steps at a reader's pace, each with its motion: from the key to the first paint. */
const pacedStep = (/** @type {string} */ link, /** @type {number} */ slowdown) => () =>
  at(link, async (page) => {
    await processor(page, slowdown);
    await press(page, WARM_UP);
    await page.evaluate(TIME_KEYS);
    const times = [];
    for (let k = 0; k < PACED_STEPS; k++) {
      await page.waitForTimeout(PACE_MS);
      await page.keyboard.press("ArrowRight");
      times.push(Number(await page.evaluate("took")));
    }
    return median(times);
  });

const opening = (/** @type {string} */ link) => () => at(link, async (page) => Number(await page.evaluate("ready")));
const memory = (/** @type {Page} */ page) => page.evaluate("memory.buffer.byteLength").then((bytes) => `${(Number(bytes) / MIB).toFixed(1)} MiB`);

/** The slower of the two kinds of keystroke: one that changes a digit, and one that makes the key valid again. */
const keystroke = () =>
  at("#/kasumi", async (page) => {
    await page.evaluate(TIME_KEYS);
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

/** From the key that traces a bit of the cursor's value to the paint. */
const tracing = (/** @type {string} */ link) => () =>
  at(link, async (page) => {
    await page.evaluate(TIME_KEYS);
    await page.keyboard.press("Shift+ArrowRight");
    return Number(await page.evaluate("took"));
  });

const conformance = () =>
  at("#/learn", async (page) => Number(await page.evaluate(`{ const start = performance.now(), end = shown("[data-set]"); location.hash = "#/conformance"; end.then((end) => end - start); }`)));

/**
 * Opens a file, and gives the time until `selector` matches, or else the longest task on the way there.
 * @param {Page} page
 * @param {string} text
 * @param {string} selector
 * @param {"took" | "longest"} figure
 */
async function reading(page, text, selector, figure) {
  await page.evaluate(`addEventListener("change", (event) => {
    window.longest = 0;
    // The task that hands the file over is the test driver's.
    const own = (tasks) => tasks.getEntries().filter((task) => task.startTime > event.timeStamp);
    new PerformanceObserver((tasks) => (longest = Math.max(longest, ...own(tasks).map((task) => task.duration)))).observe({ type: "longtask" });
    window.took = shown("${selector}").then((end) => end - event.timeStamp);
  }, true)`);
  await page.setInputFiles("input[type=file]", { name: "log.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  return Number(await page.evaluate(`took.then(() => ${figure})`));
}

/**
 * @param {string} text Repeated up to that size.
 * @param {"took" | "longest"} figure
 */
const judging = (text, figure = "took", mebibytes = 8) => () =>
  at("#/check", (page) => reading(page, text.repeat(Math.floor((mebibytes * MIB) / Buffer.byteLength(text))), "[data-sets]", figure));

/**
 * The example's eight bursts, repeated to 10,000.
 * @param {"took" | "longest"} figure
 */
const deciphering = (figure, wrongKey = "") => () =>
  at("#/decipher", async (page) => {
    await page.getByRole("button", { name: "Try an example" }).click();
    await page.locator("[data-sound]").first().waitFor();
    const text = await page.inputValue("[name=capture]");
    if (wrongKey) await page.fill("[name=kc]", wrongKey);
    return reading(page, text.repeat(1250), ".batch:nth-of-type(50)", figure);
  });

/** From a click on a button of the lab to the paint. */
const pressing = (/** @type {string} */ link, /** @type {string} */ name) => () =>
  at(`#/lab/${link}`, async (page) => {
    await page.evaluate(TIME_KEYS.replace("keydown", "click"));
    await page.getByRole("button", { name }).click();
    return Number(await page.evaluate("took"));
  });

/** What all the browser's processes have in memory, in MB. Linux only. */
async function residentMegabytes() {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const resident = (/** @type {{id: number}} */ { id }) => Number(readFileSync(`/proc/${id}/status`, "utf8").match(/VmRSS:\s*(\d+)/)?.[1] ?? 0);
  return processInfo.map(resident).reduce((sum, kilobytes) => sum + kilobytes) * 0.001024;
}

/** The whole eight-round attack on a random key. It fails if no candidate is that key. */
const eightRounds = (key = randomBytes(16).toString("hex").toUpperCase()) =>
  at(`#/lab/eight-rounds?stop=result&key=${key}`, async (page) => {
    const [outcome, before, start] = [page.locator("[data-recovered]"), await residentMegabytes(), performance.now()];
    await page.getByRole("button", { name: "Start" }).click();
    let most = before;
    for (; !(await outcome.count()); await page.waitForTimeout(500)) most = Math.max(most, await residentMegabytes());
    const [seconds, tries] = [(performance.now() - start) / 1000, Math.round(Number(await outcome.getAttribute("data-blocks")) / 2 ** 26)];
    const candidates = String(await outcome.getAttribute("data-recovered")).split(" ");
    if (!candidates.some((candidate) => new RegExp(candidate.replaceAll("?", ".")).test(key))) throw new Error(`no candidate is ${key}`);
    const [bits, search] = [(await page.getByText(/\d+ bits of the secret/).innerText()).match(/\d+ bits/), await page.getByRole("button", { name: "Search" }).innerText()];
    await page.waitForTimeout(5000);
    const [used, kept] = [most - before, (await residentMegabytes()) - before].map(Math.round);
    return `${seconds.toFixed(0)} s in ${tries} tries; ${used} MB, and ${kept} MB afterwards; ${bits} in ${candidates.length} candidates. ${search}`;
  });

const trace = await at("#/kasumi", async (page) => {
  await page.getByRole("button", { name: "Share" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Text" }).click()]);
  return readFileSync(await download.path(), "utf8");
});

row("Measure", "Result", "Target");
row("---", "---", "---");
const RUNS = { KASUMI: "#/kasumi?at=L0", "a short GEA3 run": `${gea3(800)}&at=block.0.in`, "a short f9 run": `${f9(800)}&at=padded` };
const VIEWS = [
  { view: "All levels", option: "&view=levels", target: "2.5× at most" },
  { view: "Focus", option: "&view=focus", target: "2.0× at most" },
];
const cases = VIEWS.flatMap(({ view, option, target }) => Object.entries(RUNS).map(([run, link]) => ({ name: `${run}, ${view}`, link: link + option, target })));
const longRuns = [gea3(65536), f9(65536)].map((link) => `${link}&at=block.8000.in`);
const calls = ["gsm", "gprs", "umts"].map((system) => `#/call?system=${system}`);
const [trivial, long, longMac, gsm, gprs, umts, ...steps] = await medians(...[null, ...longRuns, ...calls, ...cases.map(({ link }) => link)].map((link) => step(link)));
const [, short, shortMac] = steps;
row("A step on the trivial page", ms(trivial), "");
for (const [k, { name, target }] of cases.entries()) row(`A step in ${name}`, `${ms(steps[k])}, ${(steps[k] / trivial).toFixed(2)}× trivial`, target);
row("A step of a call: GSM; GPRS; UMTS", [gsm, gprs, umts].map(ms).join("; "), "KASUMI's at most");
row("A step at block 8,000 of the largest GEA3 run", `${ms(long)}, ${(long / short).toFixed(2)}× short`, "1.2× at most");
row("A step at block 8,000 of the largest f9 run", `${ms(longMac)}, ${(longMac / shortMac).toFixed(2)}× short`, "1.2× at most");
for (const { view, option } of VIEWS) {
  const link = RUNS.KASUMI + option;
  const [slowed, paced] = await medians(step(link, 4), pacedStep(link, 4));
  row(`A step in KASUMI, ${view}, CPU slowed 4×`, ms(slowed), "under 50 ms");
  row("The same with its motion, to the first paint", ms(paced), "under 50 ms");
}
const [typed, opened, report] = await medians(keystroke, opening("#/kasumi"), conformance);
row("A keystroke in the key field, to the paint", ms(typed), "under 50 ms");
row("Navigation to a steppable page", ms(opened), "under 500 ms");
row("The conformance report", ms(report), "under 100 ms");
for (const bytes of [16384, 32768, 65536]) {
  const [time] = await medians(opening(f9(bytes)));
  row(`Opening f9 on ${bytes / 8} blocks; wasm memory`, `${ms(time)}; ${await at(f9(bytes), memory)}`, bytes === 65536 ? "under 1 s; 64 MiB" : "");
}
const [back, forward, altered] = await medians(tracing(`${f9(65536)}&at=output`), tracing(`${gea3(65536)}&at=kc`), opening(`${f9(65536)}&without=s7`));
row("Tracing MAC-I back through the largest f9 run", ms(back), "");
row("Tracing Kc on through the largest GEA3 run", ms(forward), "");
row("Opening the largest f9 run with a changed cipher", ms(altered), "");
const threeLines = `key = ${KEY}\ninput = EA024714AD5C4D84\noutput = DF1F9B251C0BF45F\n`;
const [traces, results, counts, longest] = await medians(judging(trace), judging(threeLines), judging("count = 1\ncount = 2\n"), judging(threeLines, "longest"));
row("Judging 8 MiB of full KASUMI traces", ms(traces), "under 3 s");
row("Judging 8 MiB of three-line KASUMI sets", ms(results), "under 3 s");
const [quarter, half] = await medians(judging(threeLines, "took", 2), judging(threeLines, "took", 4));
row("The same with 2 MiB; 4 MiB", `${ms(quarter)}; ${ms(half)}`, "");
row("The longest task while judging those sets", ms(longest), "");
row("Judging 8 MiB of `count = …` lines", ms(counts), "");
const [right, wrong, pause] = await medians(deciphering("took"), deciphering("took", KEY.slice(16)), deciphering("longest"));
row("Deciphering 10,000 bursts: with their key; with another", `${ms(right)}; ${ms(wrong)}`, "");
row("The longest task while deciphering them", ms(pause), "");
const edits = ["s7", "s9"].map((box) => pressing(`sboxes?stop=damage&guess=0&box=${box}`, "Swap two entries"));
const [seven, nine, twoRounds, sandwich] = await medians(...edits, pressing("two-rounds?stop=result", "Break another secret"), pressing("sandwich?stop=result", "Try another"));
row("An edit of S7; of S9, to the paint of its tables", `${ms(seven)}; ${ms(nine)}`, "under 100 ms");
row("The whole key of two rounds", ms(twoRounds), "under 2 s");
row("65,536 tries of the sandwich", ms(sandwich), "under 1 s");
for (let run = 1; run <= 3; run++) row(`The eight-round attack, key ${run}`, await eightRounds(), "under 3 min a try; 400 MB");
row("The site, gzipped, without the single file", `${siteKilobytes().toFixed(1)} kB`, "1,150 kB at most");
row("The same with Brotli", `${siteKilobytes("brotli").toFixed(1)} kB`, "");
console.log(`\nChromium ${browser.version()}\n`);
await browser.close();
site.close();
