// The lab, as a student goes through it.

import { pathToFileURL } from "node:url";
import { resolve } from "node:path";
import { expect, KEY, SITE, test } from "./app.js";

const PARTS = { sboxes: 4, difference: 4, "two-rounds": 5, sums: 2, sandwich: 4, "eight-rounds": 4, modes: 3 };
const ATTACK = `#/lab/eight-rounds?stop=result&key=${KEY}&seed=5`;
const card = (page) => page.locator(".turning .card").last();
const figures = (page, sbox) => page.locator(`[data-sbox=${sbox}]`).evaluate(({ dataset }) => [dataset.uniformity, dataset.nonlinearity, dataset.degree].map(Number));

/** Runs in the page. What of a stop is out of sight. A phone may scroll a tall picture, but not a wide one. */
function unseen(isPhone) {
  const picture = document.querySelector(".call-picture");
  const parts = [...document.querySelectorAll(`.words > *, .turning :is(p, button, a, input), .controls .next${isPhone ? "" : ", .call-picture :is(th, td, p, figure, canvas, .bracket)"}`)];
  const hidden = parts.filter((part) => /^(outside|cut off)/.test(window.whyUnseen(part) ?? ""));
  return [...hidden.map((part) => `${part.textContent.slice(0, 30)}: ${window.whyUnseen(part)}`), ...(picture.scrollWidth > picture.clientWidth ? ["too wide"] : [])];
}

for (const [width, height, options] of [[1366, 650, ""], [1280, 720, "&present=1"], [1440, 900, ""], [390, 844, ""]]) {
  test(`at ${width}×${height} a clicker leads through the whole lab, with every stop in sight`, async ({ app, page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await app.open(`#/lab?seed=5${options}`);
    const faults = [];
    for (const [part, stops] of Object.entries(PARTS)) {
      for (let stop = 1; stop <= stops; stop++) {
        await app.isAtStop(`${part}.${stop}`);
        const look = async () => faults.push(...(await page.evaluate(unseen, width < 760)).map((fault) => `${part} ${stop}: ${fault}`));
        await look();
        if (await page.locator(".predict").count()) {
          await expect(page.locator(".marking .card")).toHaveCount(0);
          await app.press("PageDown");
          await expect(page.locator(".marking .card")).toBeVisible();
          await look();
        }
        await app.press("PageDown");
      }
    }
    await expect(app.button("Next")).toHaveAttribute("aria-disabled", "true");
    expect(faults).toEqual([]);
  });
}

test("an S-box's figures follow its edits, a cell shows its pairs, and all of it outlasts a visit elsewhere", async ({ app, page }) => {
  await app.open("");
  await app.fromHeader("Lab");
  expect([await figures(page, "s7"), await figures(page, "s9")]).toEqual([[2, 56, 3], [2, 240, 2]]);
  await app.says("(40→75 with 41→74)");
  await page.locator(".of-close-up tbody tr").nth(2).locator(".clickable").first().click();
  await app.says("No two inputs that differ by 02 have outputs that differ by 00.");
  await app.press("ArrowDown", "ArrowRight");
  await expect(page).toHaveURL(/cell=03:01/);

  await app.field("stop").selectOption("damage");
  await app.button("It stays 2").click();
  await expect(card(page)).toContainText("The answer is “It is 4 or 6”");
  await app.field("entry").fill("0");
  await app.field("held").fill("80");
  await app.press("Enter");
  await expect(app.alert).toContainText("New value: “80”");
  await app.field("held").fill("32");
  await app.press("Enter");
  await app.says("no permutation");
  const damaged = await figures(page, "s7");
  expect(damaged).toEqual([4, 55, 7]);
  await page.getByRole("link", { name: /^2 rounds/ }).click();
  await app.fromHeader("Explore");
  await app.fromHeader("Lab");
  await page.getByRole("link", { name: /^The S-boxes/ }).click();
  await app.isAtStop("sboxes.4");
  await page.reload();
  await expect.poll(() => figures(page, "s7")).toEqual(damaged);
  await app.button("Restore S7").click();
  await expect.poll(() => figures(page, "s7")).toEqual([2, 56, 3]);
});

test("lesson 2 and an edited S-box lead to the lab", async ({ app, page }) => {
  await app.open("#/learn/2/2");
  await page.getByRole("link", { name: "Measure both S-boxes in the lab" }).click();
  await app.isAtStop("sboxes.1");
  await app.open("#/kasumi?s9=000:001&rounds=3&table=s9");
  await page.getByRole("link", { name: "Measure it in the lab" }).click();
  await expect(page.locator("[data-sbox=s9]")).toHaveAttribute("data-degree", "9");
});

test("several bits are flipped, in the lab and in the explorer", async ({ app, page }) => {
  await app.open("#/lab/difference?stop=own");
  await app.field("flip").fill("input.44,key.128");
  await expect(app.alert).toContainText("key.0 to key.127");
  await app.field("flip").clear();
  await app.field("flip").pressSequentially("input.44, key.33");
  await expect(page.locator(".of-counts tbody tr").nth(2)).toContainText("00080000 0000000001 in 44,096");
  await page.getByRole("link", { name: "See it on every wire" }).click();
  await app.isAt("L3");
  const [computed, flipped] = await app.value("L3").evaluate(({ dataset }) => [dataset.computed, dataset.flipped].map((digits) => parseInt(digits, 16)));
  expect(computed ^ flipped).toBe(0x80000);
  await app.tab("Avalanche");
  await app.says("from round 1 on: 0, 0, 0,");
  await page.locator('[data-flip="key.0"]').click();
  await expect(page).toHaveURL(/flip=input.44,key.33,key.0&/);
  await page.getByText("Flip several at once").click();
  await expect(page).toHaveURL(/flip=key.0&/);
});

test("key bits are read off the square by hand, and two rounds give up the whole key", async ({ app, page }) => {
  await app.open(`#/lab/two-rounds?stop=square&key=${KEY}&seed=5`);
  const rows = page.locator(".of-reading tbody tr");
  const [gate, under] = [await rows.nth(0).locator("td").allTextContents(), await rows.nth(1).locator("td").allTextContents()];
  const blanks = gate.flatMap((bit, place) => (bit === "1" ? [{ blank: rows.nth(2).locator("td").nth(place).getByRole("button"), isOne: under[place] === "0" }] : []));
  for (const { blank } of blanks) await blank.click();
  await expect(card(page)).toContainText("Wrong in");
  for (const { blank } of blanks.filter(({ isOne }) => isOne)) await blank.click();
  await expect(card(page)).toContainText(`That is ${blanks.length} bits of the secret`);

  await app.button("Next").click();
  await app.button("About 500").click();
  while (await app.button("Ask for one more pair").count()) await app.button("Ask for one more pair").click();
  await expect(card(page)).toContainText("One guess is left");
  await app.field("stop").selectOption("result");
  await expect(page.locator("[data-recovered]")).toHaveAttribute("data-recovered", KEY);
  expect(Number(await page.locator("[data-recovered]").getAttribute("data-blocks"))).toBeLessThan(100);
  await app.button("Break another secret").click();
  await expect(page.locator("[data-recovered]")).not.toHaveAttribute("data-recovered", KEY);
  await expect(card(page)).toContainText("All 128 bits are right");
});

test("a link with no key has a new secret, which a reload keeps", async ({ app, page }) => {
  const found = () => page.locator("[data-recovered]").getAttribute("data-recovered");
  await app.open("#/lab/two-rounds?stop=result");
  const first = await found();
  await expect(page).toHaveURL(/seed=/);
  await page.reload();
  expect(await found()).toBe(first);
  await app.open("#/lab/two-rounds?stop=result");
  expect(await found()).not.toBe(first);
});

test("a quartet that came back opens in the explorer, and none comes back through eight rounds", async ({ app, page }) => {
  await app.open(`#/lab/sandwich?stop=result&key=${KEY}&seed=5`);
  const [pa, pb, pc, pd] = (await page.locator("[data-quartet]").first().getAttribute("data-quartet")).split(" ");
  expect([BigInt(`0x${pa}`) ^ BigInt(`0x${pb}`), BigInt(`0x${pc}`) ^ BigInt(`0x${pd}`)]).toEqual([0x100000n, 0x100000n]);
  const outputs = [];
  for (const pair of ["Pa and Pb", "Pc and Pd"]) {
    await page.getByRole("link", { name: `Step into ${pair}` }).click();
    await app.says("Flipped: bit 43 of Input and bit 32 of Key");
    await app.says("from round 1 on: 0, 0, 0,");
    outputs.push(await app.value("output").evaluate(({ dataset }) => [dataset.computed, dataset.flipped]));
    await page.getByRole("link", { name: "Back to the lab" }).click();
  }
  expect([0, 1].map((k) => BigInt(`0x${outputs[0][k]}`) ^ BigInt(`0x${outputs[1][k]}`))).toEqual(Array(2).fill(0x100000n << 32n));
  await app.button("Next").click();
  await app.button("None").click();
  await expect(page.locator(".of-tally td").last()).toHaveText("0");
});

test("the eight-round attack loads when asked, stops, goes on behind other pages, and finds the key", async ({ app, page }) => {
  test.setTimeout(600_000);
  const loaded = [];
  page.on("request", (request) => /attack/.test(request.url()) && loaded.push(request.url()));
  await app.open(ATTACK);
  await app.sees(".turning .primary");
  expect([loaded, page.workers()]).toEqual([[], []]);
  await app.button("Start").click();
  await expect(page.getByText(/about \d+ (s|min) to go/)).toBeVisible();
  await app.button("Stop").click();
  await expect(card(page)).toContainText("memory is given back");
  await expect.poll(() => page.workers().length).toBe(0);

  await app.button("Start").click();
  await app.fromHeader("Learn");
  await page.evaluate(() => (location.hash = "#/lab/eight-rounds?stop=result"));
  const recovered = await page.locator("[data-recovered]").getAttribute("data-recovered", { timeout: 540_000 });
  const right = recovered.split(" ").find((candidate) => new RegExp(candidate.replaceAll("?", ".")).test(KEY));
  expect(right.replaceAll("?", "").length).toBeGreaterThanOrEqual(20);
  for (const part of [".of-key-words", ".of-phases", ".turning button"]) await app.sees(part);
  await expect.poll(() => page.workers().length).toBe(0);

  await page.getByRole("button", { name: /^Search the rest: up to \d+ (min|h)$/ }).click();
  await expect(page.getByText(/at most \d+ (min|h) to go/)).toBeVisible();
  await app.button("Stop").click();
  await expect(page.locator("[data-recovered]")).toHaveAttribute("data-recovered", recovered);
});

test("the attack runs from the single file, with no network", async ({ app, page, context }) => {
  await context.setOffline(true);
  app.url = pathToFileURL(resolve(SITE, "kasumi-explorer.html")).href;
  await app.open(ATTACK);
  await app.button("Start").click();
  await expect(page.getByText(/to go\./)).toBeVisible();
});

test("a worker that cannot be loaded, or cannot have its memory, says so", async ({ app, page, context }) => {
  await context.route("**/attack-*.wasm", (route) => route.fulfill({ status: 404 }), { times: 1 });
  await app.open(ATTACK);
  await app.button("Start").click();
  await expect(card(page)).toContainText("could not be loaded");
  app.errors.length = 0;

  // The module's memory is given an upper limit of 100 pages.
  await context.route("**/attack-*.wasm", async (route) => {
    const wasm = await (await route.fetch()).body();
    const start = wasm.indexOf(Buffer.from([5, 3, 1, 0]));
    await route.fulfill({ contentType: "application/wasm", body: Buffer.concat([wasm.subarray(0, start), Buffer.from([5, 4, 1, 1, wasm[start + 4], 100]), wasm.subarray(start + 5)]) });
  });
  await app.button("Start").click();
  await expect(card(page)).toContainText("would not give the memory");
});

test("lesson 9 ends with the modes and the two forgeries, and leaves one's own lab alone", async ({ app, page }) => {
  await app.open("#/lab/sums?stop=four");
  await page.evaluate(() => (location.hash = "#/learn/9/8"));
  await app.button("ECB").click();
  await expect(page.locator(".chart b")).toHaveText(["The message", "ECB", "CBC", "OFB", "CTR", "f8"]);
  await page.getByRole("link", { name: "Next stop" }).click();
  await app.button("Message 2’s").click();
  await expect(card(page)).toContainText("The receiver accepts");
  await page.getByRole("link", { name: "Next stop" }).click();
  await app.button("No").click();
  await app.button("Give her A").click();
  await expect(page.locator(".of-ends td:last-child")).toHaveText(["the same", "differs", "differs"]);
  await app.isAtStop("9.10");
  await app.fromHeader("Lab");
  await app.isAtStop("sums.2");
});
