// Presenting and embedding, and a clicker's keys.

import { createServer } from "node:http";
import { expect, KC, KEY, test } from "./app.js";

test("presenting shows one diagram, and a clicker moves one step", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#/kasumi?present=1");
  await app.press("PageDown", "PageDown", "PageDown", "PageUp");
  await app.isAt("FL1.L0");
  await expect(page.locator(".drawing:visible")).toHaveCount(1);
  await expect(page.locator(".drawing [aria-current=step]")).toBeInViewport();
  await app.press("Escape");
  await expect(app.field("key")).toBeVisible();
});

test("a presenter changes the run, its inputs, the flip and practice without leaving", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#/kasumi?present=1");
  await app.tool("Inputs and tables");
  await app.choose("f8");
  await app.sees(".overview .drawing");
  await app.tab("Block table");
  await app.sees(".table [role=gridcell]");
  await app.button("Edit inputs").click();
  await app.field("count").fill("12345678");
  await app.tab("Avalanche");
  await page.locator('[data-flip="key.0"]').click();
  await app.tool("Practice");
  await expect(page).toHaveURL(/count=12345678.*flip=key.0&practice=1&present=1/);
  await app.press("PageDown");
  await app.computes("A.initial", "1234567864000000");
});

test("a clicker steps from a list or a field, and a slip in a field does not end the presentation", async ({ app, page }) => {
  await app.open("#/kasumi?present=1");
  await app.tool("Inputs and tables");
  await app.button("Edit inputs").click();
  await app.field("set").focus();
  await app.press("PageDown");
  await app.isAt("R0");
  await app.field("key").focus();
  await app.press("PageUp", ".", "PageUp");
  await app.isAt("L0");
  await expect(app.field("key")).toHaveValue(KEY);
  await app.field("key").fill("12");
  await expect(app.alert).toBeVisible();
  await expect(page.locator("header")).toBeHidden();
});

test("a projector shows the whole width of every table", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const tables = { "#/kasumi?at=FI1.1.nine.1": ["schedule", "trace", "s7", "s9"], "#/f8?at=A.initial": ["blocks", "strings"], "#/f9?at=padded": ["blocks", "schedule", "strings"] };
  for (const [link, own] of Object.entries(tables)) {
    for (const table of [...own, "avalanche", "heatmap", "dependence"]) {
      await app.open(`${link}&present=1&table=${table}`);
      const cutOff = () => page.locator(".table .pane").evaluateAll((all) => all.map((pane) => pane.scrollWidth - pane.clientWidth));
      await expect.poll(async () => Math.max(...(await cutOff())), { message: table }).toBe(0);
    }
  }
});

test("a clicker starts, blanks and leaves a lesson without a reload, wherever the focus is", async ({ app, page }) => {
  await app.open("#/learn/1/4");
  await page.evaluate(() => (window.isSamePage = true));
  await app.press("F5", "PageDown");
  await app.isAtStop("1.5");
  await expect(page.locator("header")).toBeHidden();
  await expect(app.field("answer")).toBeFocused();
  await app.press(".");
  await app.sees(".blackout");
  await app.press("PageDown");
  await expect(page.locator(".blackout")).toHaveCount(0);
  await expect(app.field("answer")).toHaveValue("");
  await app.press("Escape");
  await expect(page.locator("header")).toBeVisible();
  await app.press("PageDown");
  await app.computes("L2", "161B54E1");
  await app.isAtStop("1.5");
  await app.press("PageDown", "PageUp", "PageUp");
  await app.isAtStop("1.4");
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
});

test("a clicker goes into a KASUMI call, through its rounds and out again, both ways", async ({ app }) => {
  await app.open("#/f8?at=block.1.in&present=1");
  for (const [keys, at] of [[["PageDown"], "block.1/L0"], [["PageUp"], "block.1.in"], [Array(4).fill("PageDown"), "block.1/L2"], [Array(8).fill("PageDown"), "block.1.out"], [["PageDown"], "block.1.data"], [["PageDown", "PageDown", "F5"], "block.2.out"], [["PageUp", "PageDown", "Escape"], "block.2.out"], [["PageDown"], "block.2.data"]]) {
    await app.press(...keys);
    await app.isAt(at);
  }
});

/** Runs in the page. Goes through a chain with Next, and lists what is out of sight on the way. */
async function watch(parts) {
  const frame = () => new Promise(requestAnimationFrame);
  const [faults, next] = [[], document.querySelector(".controls .next")];
  for (let isLast = false; !isLast; next.click()) {
    await frame().then(frame);
    isLast = next.ariaDisabled === "true";
    const at = document.querySelector(".inspector [aria-current=step]").dataset.name;
    faults.push(...[...document.querySelectorAll(parts)].map(window.whyUnseen).filter(Boolean).map((reason) => `${at}: ${reason}`));
    if (![...document.querySelectorAll(".drawing [aria-current=step] rect")].some((value) => !window.whyUnseen(value))) faults.push(`${at} is not drawn`);
  }
  return faults;
}

const CHAINS = ["#/set/35.203-f8-3?at=A.initial", "#/f9?at=padded", `#/a53-gsm?kc=${KC}&fn=7&burst=${"A5".repeat(19)}`, "#/a53-ecsd?at=CK", "#/gea3?at=CK", "#/kgcore?at=A.initial"];
for (const [option, width, height, parts] of [["present=1", 1280, 720, ".inspector :is(.sentence, .card, .bits > *)"], ["embed=1", 800, 500, ".sentence, .current"]]) {
  test.describe(`with ${option} at ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, contextOptions: { reducedMotion: "reduce" } });
    for (const link of CHAINS) {
      test(`every step of ${link.slice(0, 20)} is in sight, with only Back, Next and a way out`, async ({ app, page }) => {
        await app.open(`${link}&${option}`);
        await expect(page.locator(":is(a, button:not(.term)):not(.folded *):visible")).toHaveText(["Back", "Next", ...(option === "embed=1" ? ["Open in KASUMI Explorer"] : ["Tools", "Leave"])]);
        expect(await page.evaluate(watch, `${parts}, .controls .next`)).toEqual([]);
      });
    }
  });
}

test("the code that Share offers works in another site's page, and leads to the whole app", async ({ app, page }) => {
  await app.open("#/kasumi?at=FL1.and");
  await app.button("Share").click();
  const code = await page.getByLabel("Code for a frame").inputValue();
  const host = createServer((_, response) => response.writeHead(200, { "content-type": "text/html" }).end(`<link rel="icon" href="data:,">${code}`));
  await new Promise((done) => host.listen(0, "127.0.0.1", done));
  const course = await page.context().newPage();
  await course.goto(`http://127.0.0.1:${host.address().port}/`).finally(() => host.close().closeAllConnections());
  const frame = course.frameLocator("iframe");
  await expect(frame.getByRole("button", { name: "Next" })).toBeInViewport({ ratio: 1 });
  await frame.getByRole("button", { name: "Next" }).click();
  await expect(frame.getByRole("link", { name: "Open in KASUMI Explorer" })).toHaveAttribute("href", "#/set/35.203-kasumi-1?at=FL1.and.rotated");
});

test("in a frame, a table has the whole width", async ({ app, page }) => {
  await page.setViewportSize({ width: 800, height: 500 });
  for (const link of ["#/kasumi?table=schedule", "#/f9?table=blocks"]) {
    await app.open(`${link}&embed=1`);
    await app.sees("[data-sentence]");
    await expect.poll(() => page.locator(".table .pane").evaluate((pane) => pane.scrollWidth - pane.clientWidth), { message: link }).toBe(0);
  }
});

test("a frame stays bare through a lesson and through the map's links", async ({ app, page }) => {
  await page.setViewportSize({ width: 800, height: 500 });
  await app.open("#/learn/1/4?embed=1");
  await app.button("Next").click();
  await app.isAtStop("1.5");
  await app.sees("[name=answer]");
  await expect(page).toHaveURL(/embed=1/);
  await app.open("#/map?embed=1");
  await app.sees(".whole-app");
  await page.locator(".family a").first().click();
  await app.sees(".controls .whole-app");
  await expect(page.locator("header")).toHaveCount(0);
});

test("a tour has one way on, and the trainer's note is larger than the step's own words", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const text = encodeURIComponent("format: kasumi-explorer-lesson 1\nstop: One\nrun: #/f8\nnote: Look.\nstop: Two\nrun: #/f9");
  for (const [option, label] of [["", "Next stop"], ["&present=1", "Next"]]) {
    await app.open(`#/tour/1?text=${text}${option}`);
    const [note, own] = await page.locator(".words p, .sentence p").evaluateAll((all) => all.map((words) => parseFloat(getComputedStyle(words).fontSize)));
    expect(note).toBeGreaterThan(1.25 * own);
    const ways = page.locator("a, button").filter({ hasText: /^Next/ });
    await expect(ways).toHaveText([label]);
    await ways.click();
    await app.isAtStop("tour.2");
  }
});
